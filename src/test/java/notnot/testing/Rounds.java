package notnot.testing;

/** How many random inputs a test tries. */
public final class Rounds {
    /** The long run goes with the outside cases, as in {@code .ci/run}. */
    public static final boolean LONG = !System.getProperty("notnot.cases", "").isEmpty();

    private Rounds() {}

    /** The value of the system property if it is set, else the count for this kind of run. */
    public static int of(String property, int inShortRun, int inLongRun) {
        return Integer.getInteger(property, LONG ? inLongRun : inShortRun);
    }
}
