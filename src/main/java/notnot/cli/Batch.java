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

/** Works on many files on all cores, and hands the results over in order. */
final class Batch {
    private static final int AHEAD_PER_CORE = 16;

    private Batch() {}

    static <R> void run(List<String> files, Function<String, R> work, Consumer<R> inOrder) {
        if (files.size() == 1) {
            inOrder.accept(work.apply(files.get(0)));
            return;
        }
        int cores = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(cores, DeepStack::thread);
        try {
            Deque<CompletableFuture<R>> pending = new ArrayDeque<>();
            for (String file : files) {
                pending.add(CompletableFuture.supplyAsync(() -> work.apply(file), pool));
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
