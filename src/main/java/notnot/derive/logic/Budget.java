package notnot.derive.logic;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import notnot.limits.Limit;

/** The time that a search may take. Optional work is rationed by count, so that it stops alike on every machine. */
final class Budget {
    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super(null, null, false, false);
        }
    }

    private static final long UNLIMITED = Long.MAX_VALUE;
    private static final int WORK_BETWEEN_CLOCKS = 1 << 14;

    private final long start = System.nanoTime();
    private final long nanoseconds = TimeUnit.SECONDS.toNanos(Limit.SEARCH_SECONDS.value());
    private long work;
    private long nextClock;
    private long ration = UNLIMITED;

    void spend(int amount) {
        work += amount;
        if (work > ration) {
            throw new Spent();
        }
        if (work >= nextClock) {
            if (System.nanoTime() - start >= nanoseconds) {
                throw ration == UNLIMITED ? Limit.SEARCH_SECONDS.reached() : new Spent();
            }
            nextClock = work + WORK_BETWEEN_CLOCKS;
        }
    }

    long work() {
        return work;
    }

    /** The result, unless it takes more than this much work or the time runs out. */
    <T> Optional<T> attempt(long amount, Supplier<T> optional) {
        long outer = ration;
        ration = Math.min(outer, work + amount);
        try {
            return Optional.of(optional.get());
        } catch (Spent e) {
            return Optional.empty();
        } finally {
            ration = outer;
        }
    }
}
