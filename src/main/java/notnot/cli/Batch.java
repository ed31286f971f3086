package notnot.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import notnot.limits.DeepStack;

/** Works on many files or translations on all cores, and hands the results over in order. */
final class Batch {
    private static final int AHEAD_PER_CORE = 16;

    private Batch() {}

    static <R> void run(List<String> files, Function<String, R> work, Consumer<R> inOrder) {
        run(files, Integer.MAX_VALUE, work, inOrder);
    }

    static <T, R> void run(List<T> items, int mostAtOnce, Function<T, R> work, Consumer<R> inOrder) {
        if (items.size() == 1 || mostAtOnce <= 1) {
            for (T item : items) {
                inOrder.accept(work.apply(item));
            }
            return;
        }
        int cores = Math.min(mostAtOnce, Runtime.getRuntime().availableProcessors());
        ExecutorService pool = Executors.newFixedThreadPool(cores, DeepStack::thread);
        try {
            Deque<CompletableFuture<R>> pending = new ArrayDeque<>();
            for (T item : items) {
                pending.add(CompletableFuture.supplyAsync(() -> work.apply(item), pool));
                if (pending.size() > cores * AHEAD_PER_CORE) {
                    inOrder.accept(DeepStack.await(pending.remove()));
                }
            }
            while (!pending.isEmpty()) {
                inOrder.accept(DeepStack.await(pending.remove()));
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
