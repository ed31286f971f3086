package notnot.systems;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import notnot.kernel.ProofSystem;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.Source;

/** The built-in systems, each loaded once, when it is first asked for. */
public final class Systems {
    private static final List<String> LOGICS = List.of("cpl", "ipl", "cpl-annotated", "nj", "nk", "nk-annotated");

    /** The calculi of the other papers, each a system file among the resources. */
    static final List<String> CALCULI = List.of(
            "lk",
            "lj",
            "nj-contradiction",
            "nk-multiple",
            "here-go-static",
            "here-go-dynamic",
            "here-go-return",
            "landin-ji",
            "catch-throw",
            "lambda-mu-mutilde",
            "call-by-need",
            "system-f",
            "reflect-reify",
            "dill",
            "untyped");

    private static final Map<String, ProofSystem> LOADED = new ConcurrentHashMap<>();

    private Systems() {}

    public static List<String> names() {
        return Stream.of(LOGICS, PureTypeSystems.names(), TermSystems.NAMES, CALCULI)
                .flatMap(List::stream)
                .toList();
    }

    /** A system that is known to exist. */
    public static ProofSystem named(String name) {
        ProofSystem system = LOADED.get(name);
        return system != null ? system : load(name);
    }

    // Not computeIfAbsent: loading one system may load another.
    private static synchronized ProofSystem load(String name) {
        ProofSystem system = LOADED.get(name);
        if (system == null) {
            system = SystemFile.load(definition(name), text(name));
            LOADED.put(name, system);
        }
        return system;
    }

    /** The system of this name, in any letter case. A pure type system also goes by its symbol. */
    public static Optional<ProofSystem> find(String name) {
        return spelt(name).map(Systems::named);
    }

    static Optional<String> spelt(String name) {
        return LOGICS.contains(name)
                ? Optional.of(name)
                : names().stream()
                        .filter(JsonTokens.plainKey(name)::equalsIgnoreCase)
                        .findFirst()
                        .or(() -> NamedSpecification.systemWritten(JsonTokens.plainKey(name)));
    }

    /** The system file of a built-in system. */
    static JsonValue definition(String name) {
        return LOGICS.contains(name)
                ? resource(name)
                : PureTypeSystems.definition(name).orElseGet(() -> resource(name));
    }

    static JsonValue resource(String name) {
        // Through the module, so that the JDK's own image is not searched first.
        try (InputStream in = Objects.requireNonNull(
                Systems.class.getModule().getResourceAsStream("notnot/systems/" + name + ".json"), name)) {
            return JsonTokens.parse(new Source(name + ".json", new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonValue text(String name) {
        return new JsonValue.Text(new Source(name, "").at(0), name);
    }
}
