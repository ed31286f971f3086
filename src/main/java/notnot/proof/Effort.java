package notnot.proof;

import notnot.limits.Limit;

/** Counts the work of removing detours. The limit stops growth and endless rounds, not a source that is merely large. */
final class Effort {
    private static final int FREE_FOR_EACH_STEP = 20;

    private final long limit = Limit.DETOURS.value();
    private long free;

    Effort(Theory source) {
        source.forEachStep(step -> free += FREE_FOR_EACH_STEP);
    }

    void spend(long steps) {
        free -= steps;
        if (-free > limit) {
            throw Limit.DETOURS.reached();
        }
    }
}
