package notnot.formats.latex;

import notnot.limits.Limit;

/** Counts the tokens that the macros of one file produce. */
final class ExpansionBudget {
    private final long limit = Limit.MACRO_EXPANSION.value();
    private long spent;

    void spend(int tokens) {
        spent += tokens;
        if (spent > limit) {
            throw Limit.MACRO_EXPANSION.reached();
        }
    }
}
