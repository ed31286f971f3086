package notnot.render.tree;

/**
 * How a step is drawn, apart from its text.
 *
 * @param discharge the number of the hypotheses that it discharges, or the number that discharges it; or empty
 * @param remark what is wrong with it; or empty
 */
public record Look(Bar bar, Tone tone, String discharge, String remark) {
    static final Look BARE = new Look(Bar.NONE, Tone.PLAIN, "", "");
    static final Look RULE = new Look(Bar.SINGLE, Tone.PLAIN, "", "");

    public enum Bar {
        NONE,
        SINGLE,
        /** Several steps in one. */
        DOUBLE
    }

    public enum Tone {
        PLAIN,
        /** Classical, or with the effect N. */
        MARKED,
        /** Added by a translation. */
        ADDED,
        WRONG
    }
}
