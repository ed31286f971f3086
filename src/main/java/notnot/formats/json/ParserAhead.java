package notnot.formats.json;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import notnot.limits.DeepStack;
import org.jspecify.annotations.Nullable;

/**
 * Parses the conclusions of a large file on a second core while its JSON is still being read. It reports nothing: after
 * any failure the reader starts afresh, so that errors come in the same order as for a small file.
 */
final class ParserAhead {
    private static final int BATCH = 2048;

    private final BlockingQueue<List<String>> batches = new LinkedBlockingQueue<>();
    private final CompletableFuture<@Nullable StepParser> result = new CompletableFuture<>();
    private List<String> batch = new ArrayList<>(BATCH);

    ParserAhead(Supplier<StepParser> parser) {
        DeepStack.thread(() -> {
                    try {
                        result.complete(parseAll(parser.get()));
                    } catch (RuntimeException | Error | InterruptedException metAgainByTheReader) {
                        result.complete(null);
                    }
                })
                .start();
    }

    void offer(String conclusion) {
        batch.add(conclusion);
        if (batch.size() == BATCH) {
            handOver();
        }
    }

    /** The parser, which has by now seen all that was offered; null if it failed. */
    @Nullable
    StepParser finished() {
        close();
        return result.join();
    }

    /** An empty batch is the last. */
    void close() {
        handOver();
        handOver();
    }

    private void handOver() {
        batches.add(batch);
        batch = new ArrayList<>(BATCH);
    }

    private StepParser parseAll(StepParser parser) throws InterruptedException {
        for (List<String> texts = batches.take(); !texts.isEmpty(); texts = batches.take()) {
            texts.forEach(parser::judgment);
        }
        return parser;
    }
}
