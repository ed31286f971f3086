package notnot.limits;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs recursive work on a thread with a large stack, and turns exhaustion into {@link LimitReached}. */
public final class DeepStack {
    // Address space only: pages are touched as the recursion reaches them.
    private static final long STACK_BYTES = 2L << 30;

    private DeepStack() {}

    /** Runs the work within the limits already in force. */
    public static <T> T call(Supplier<T> work) {
        return Thread.currentThread() instanceof DeepThread ? guarded(work) : new Call<>(work).result();
    }

    /** Runs the work, on a new thread, with some limits replaced. */
    public static <T> T call(Map<Limit, Long> limits, Supplier<T> work) {
        return new Call<>(() -> {
                    Limit.choose(limits);
                    return work.get();
                })
                .result();
    }

    /** A daemon thread with a large stack, for thread pools. */
    public static Thread thread(Runnable task) {
        return new DeepThread(task);
    }

    /** Waits for the result, and throws what the work threw. */
    public static <T> T await(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw e;
        }
    }

    private static <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (StackOverflowError e) {
            throw new LimitReached("reached the limit of nesting that a stack of 2 GB holds");
        } catch (OutOfMemoryError e) {
            throw new LimitReached(
                    "ran out of memory at " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; raise the limit with java's -Xmx flag, as in NOTNOT_JAVA_OPTS=-Xmx8g");
        }
    }

    /** Work on a thread of its own. A future would do, but its classes are slow to load for a run of one small file. */
    private static final class Call<T> implements Runnable {
        private final Supplier<T> work;
        private Supplier<T> outcome;

        Call(Supplier<T> work) {
            this.work = work;
            this.outcome = () -> {
                throw new IllegalStateException("the work ended with no result");
            };
        }

        @Override
        public void run() {
            try {
                T value = guarded(work);
                outcome = () -> value;
            } catch (RuntimeException | Error e) {
                outcome = () -> {
                    throw e;
                };
            }
        }

        T result() {
            Thread thread = thread(this);
            thread.start();
            boolean interrupted = false;
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            return outcome.get();
        }
    }

    private static final class DeepThread extends Thread {
        DeepThread(Runnable task) {
            super(null, task, "notnot", STACK_BYTES);
            setDaemon(true);
        }
    }
}
