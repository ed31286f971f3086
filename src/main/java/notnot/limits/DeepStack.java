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
        if (Thread.currentThread() instanceof DeepThread) {
            return guarded(work);
        }
        CompletableFuture<T> result = new CompletableFuture<>();
        thread(() -> {
                    try {
                        result.complete(guarded(work));
                    } catch (RuntimeException | Error e) {
                        result.completeExceptionally(e);
                    }
                })
                .start();
        return await(result);
    }

    /** Runs the work, on a new thread, with some limits replaced. */
    public static <T> T call(Map<Limit, Long> limits, Supplier<T> work) {
        Supplier<T> limited = () -> {
            Limit.choose(limits);
            return guarded(work);
        };
        return await(CompletableFuture.supplyAsync(limited, task -> thread(task).start()));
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

    private static final class DeepThread extends Thread {
        DeepThread(Runnable task) {
            super(null, task, "notnot", STACK_BYTES);
            setDaemon(true);
        }
    }
}
