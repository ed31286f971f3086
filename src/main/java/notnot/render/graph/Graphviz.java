package notnot.render.graph;

import guru.nidi.graphviz.engine.Engine;
import guru.nidi.graphviz.engine.Format;
import guru.nidi.graphviz.engine.GraphvizCmdLineEngine;
import guru.nidi.graphviz.engine.GraphvizEngine;
import guru.nidi.graphviz.engine.GraphvizV8Engine;
import guru.nidi.graphviz.engine.Options;
import guru.nidi.graphviz.engine.Rasterizer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import notnot.text.Unreadable;

/** Lays a graph out with the installed dot, or else with the engine that graphviz-java embeds. */
final class Graphviz {
    private static final int PATIENCE_SECONDS = 120;
    private static final int EMBEDDED_MEMORY = 1 << 27;

    private Graphviz() {}

    /** The layout, in Graphviz's format "plain". */
    static synchronized String layout(String dot) {
        Options options = Options.create().engine(Engine.DOT).format(Format.PLAIN);
        return run(() -> new GraphvizCmdLineEngine().timeout(PATIENCE_SECONDS, TimeUnit.SECONDS), dot, options)
                .or(() -> embedded(dot, options.totalMemory(EMBEDDED_MEMORY)))
                .orElseThrow(
                        () -> new Unreadable(
                                "cannot lay the graph out here; install Graphviz, so that `dot` is on the PATH, or write a .dot file"));
    }

    /** The engine unpacks a native library, by default into the home folder. */
    private static Optional<String> embedded(String dot, Options options) {
        try {
            Path folder = Files.createTempDirectory("notnot-graphviz");
            try {
                return run(() -> new GraphvizV8Engine(folder.toString()), dot, options);
            } finally {
                Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                        .forEach(File::delete);
                folder.toFile().delete();
            }
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> run(Supplier<GraphvizEngine> maker, String dot, Options options) {
        try (GraphvizEngine engine = maker.get()) {
            List<GraphvizEngine> ready = new ArrayList<>();
            engine.init(ready::add, failed -> {});
            return ready.isEmpty()
                    ? Optional.empty()
                    : Optional.of(engine.execute(dot, options, Rasterizer.NONE).asString())
                            .filter(plain -> plain.startsWith("graph "));
        } catch (Exception | LinkageError e) {
            // Each engine has its own ways to fail, and the remedy is the same for all.
            return Optional.empty();
        }
    }
}
