package notnot.render.graph;

import guru.nidi.graphviz.engine.Engine;
import guru.nidi.graphviz.engine.Format;
import guru.nidi.graphviz.engine.GraphvizEngine;
import guru.nidi.graphviz.engine.GraphvizV8Engine;
import guru.nidi.graphviz.engine.Options;
import guru.nidi.graphviz.engine.Rasterizer;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import notnot.text.Unreadable;

/** Lays a graph out with the installed dot, or else with the engine that graphviz-java embeds. */
final class Graphviz {
    private static final int PATIENCE_SECONDS = 120;
    private static final int EMBEDDED_MEMORY = 1 << 27;

    private Graphviz() {}

    /** The layout, in Graphviz's format "plain". */
    static synchronized String layout(String dot) {
        return installed(dot)
                .filter(Graphviz::isLayout)
                .or(() -> embedded(dot))
                .filter(Graphviz::isLayout)
                .orElseThrow(
                        () -> new Unreadable(
                                "cannot lay the graph out here; install Graphviz, so that `dot` is on the PATH, or write a .dot file"));
    }

    private static boolean isLayout(String plain) {
        return plain.startsWith("graph ") && plain.stripTrailing().endsWith("stop");
    }

    /** Through pipes: graphviz-java's own way to call dot leaves each graph behind in the temporary folder. */
    private static Optional<String> installed(String dot) {
        try {
            Process process = new ProcessBuilder("dot", "-Tplain")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            CompletableFuture<Process> ended = process.onExit().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS);
            CompletableFuture<Process> unused = ended.exceptionally(timeout -> process.destroyForcibly());
            try (OutputStream input = process.getOutputStream()) {
                input.write(dot.getBytes(StandardCharsets.UTF_8));
            }
            String plain = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (ended.isCompletedExceptionally()) {
                throw new Unreadable("dot did not lay the graph out in " + PATIENCE_SECONDS
                        + " seconds; write a .dot file, or draw the tree");
            }
            return Optional.of(plain.replace("\r", ""));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** The engine unpacks a native library, by default into the home folder. */
    private static Optional<String> embedded(String dot) {
        try {
            Path folder = Files.createTempDirectory("notnot-graphviz");
            try {
                return run(folder, dot);
            } finally {
                Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                        .forEach(File::delete);
                folder.toFile().delete();
            }
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> run(Path folder, String dot) {
        Options options =
                Options.create().engine(Engine.DOT).format(Format.PLAIN).totalMemory(EMBEDDED_MEMORY);
        try (GraphvizEngine engine = new GraphvizV8Engine(folder.toString())) {
            List<GraphvizEngine> ready = new ArrayList<>();
            engine.init(ready::add, failed -> {});
            return ready.isEmpty()
                    ? Optional.empty()
                    : Optional.of(engine.execute(dot, options, Rasterizer.NONE).asString());
        } catch (Exception | LinkageError e) {
            // It is native code for x86-64 alone. However it fails, the remedy is the same.
            return Optional.empty();
        }
    }
}
