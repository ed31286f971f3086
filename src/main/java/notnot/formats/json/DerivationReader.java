package notnot.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import notnot.formats.Document;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.kernel.StepPath;
import notnot.limits.DeepStack;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.systems.SystemFile;
import notnot.systems.SystemReference;
import notnot.text.Accents;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.Place;
import notnot.text.Source;
import notnot.text.Unreadable;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a derivation file. */
public final class DerivationReader {
    private static final int FORMAT = 1;
    private static final int LARGE_TEXT = 1 << 20;
    private static final List<String> KEYS = List.of(
            "system",
            "derivation",
            "goal",
            "define",
            "lemmas",
            "weakening",
            "constants",
            "title",
            "note",
            "$schema",
            "format");

    private final Source source;
    private final JsonTokens tokens;
    private final RawSteps steps;
    private final Map<String, JsonValue> header = new LinkedHashMap<>();
    private final Map<String, Place> keys = new LinkedHashMap<>();
    private final Map<String, Integer> lemmas = new LinkedHashMap<>();
    private final Path folder;
    private @Nullable Integer root;
    private @Nullable ParserAhead ahead;

    private DerivationReader(Source source, Path folder, JsonTokens tokens) {
        this.source = source;
        this.folder = folder;
        this.tokens = tokens;
        this.steps = new RawSteps(tokens, this::parseAhead);
    }

    /** The path of a system file is relative to the folder. */
    public static Document read(Source source, Path folder) {
        return DeepStack.call(() -> JsonTokens.read(source, tokens -> {
            DerivationReader reader = new DerivationReader(source, folder, tokens);
            try {
                return reader.document(reader.scan());
            } finally {
                reader.stopParsingAhead();
            }
        }));
    }

    private void parseAhead(String conclusion) {
        if (ahead == null && source.text().length() >= LARGE_TEXT && header.containsKey("system")) {
            Map<String, JsonValue> soFar = Map.copyOf(header);
            ahead = new ParserAhead(() -> parser(soFar));
        }
        if (ahead != null) {
            ahead.offer(conclusion);
        }
    }

    private void stopParsingAhead() {
        if (ahead != null) {
            ahead.close();
            ahead = null;
        }
    }

    private StepParser parser(Map<String, JsonValue> fields) {
        ProofSystem system = SystemReference.resolve(Objects.requireNonNull(fields.get("system")), folder);
        return new StepParser(source, system, fields.get("define"), steps, lemmas);
    }

    private JsonValue scan() {
        if (tokens.next() != JsonToken.START_OBJECT) {
            throw tokens.error("a derivation file is an object in { }, with \"system\" and \"derivation\"");
        }
        Place start = tokens.place();
        // A later format may have more keys, so its number is reported first.
        Unreadable unknown = null;
        while (tokens.next() != JsonToken.END_OBJECT) {
            String written = tokens.text();
            String key = JsonTokens.plainKey(written);
            if (keys.put(KEYS.contains(key) ? key : written, tokens.place()) != null) {
                throw tokens.repeatedKey(written);
            }
            if (unknown == null && !KEYS.contains(key)) {
                unknown = tokens.error(KeyAdvice.inFile(written, KEYS));
            }
            if (tokens.next() == JsonToken.VALUE_NULL) {
                continue;
            }
            switch (key) {
                case "derivation" -> root = steps.read(StepPath.ROOT, 1);
                case "lemmas" -> scanLemmas();
                case "format" -> requireFormat(tokens.value());
                case "define" -> {
                    // What was parsed so far did not know these names.
                    stopParsingAhead();
                    header.put(key, tokens.value());
                }
                default -> header.put(key, tokens.value());
            }
        }
        tokens.end();
        if (unknown != null) {
            throw SystemFile.isOne(source)
                    ? new Unreadable("this is a system file; `notnot rules FILE` checks and shows it", start)
                    : unknown;
        }
        return new JsonValue.Fields(start, header, keys);
    }

    private void scanLemmas() {
        if (tokens.current() != JsonToken.START_OBJECT) {
            throw tokens.error("\"lemmas\" takes an object in { }, from names to steps");
        }
        while (tokens.next() != JsonToken.END_OBJECT) {
            String name = RawSteps.name(tokens.text());
            if (lemmas.containsKey(name)) {
                throw tokens.repeatedKey(name);
            }
            tokens.next();
            lemmas.put(name, steps.read(StepPath.lemma(name), 1));
        }
    }

    private static void requireFormat(JsonValue format) {
        if (format.number() != FORMAT) {
            throw format.error(
                    "this file is in format " + format.number() + ", but this notnot reads format " + FORMAT);
        }
    }

    private Document document(JsonValue file) {
        if (!header.containsKey("system")) {
            throw file.error(
                    "this file names no \"system\", such as cpl, ipl, nj or nk; `notnot rules` lists them all");
        }
        StepParser prepared = ahead == null ? null : ahead.finished();
        StepParser parser = prepared == null ? parser(header) : prepared;
        ProofSystem named = parser.system();
        ProofSystem system =
                header.containsKey("constants") ? withConstants(named, file.get("constants"), parser) : named;
        String title = prose(file, "title");
        String note = prose(file, "note");
        boolean weakening = header.containsKey("weakening") && isImplicit(file.get("weakening"));
        Integer written = root;
        Judgment goal = header.containsKey("goal") ? parser.goal(file.get("goal"), written == null) : null;
        Map<String, Step> parsedLemmas = parser.lemmas();
        if (written == null && goal == null) {
            throw file.error("this file has neither a \"derivation\" nor a \"goal\"");
        }
        Derivation derivation = written == null
                ? null
                : new Derivation(
                        system, parser.step(written, StepPath.ROOT), parsedLemmas, goal, weakening, title, note);
        parser.requireDefinitionsReadable();
        return new Document(
                (derivation == null ? file.get("goal") : file).place(), system, derivation, goal, title, note);
    }

    private @Nullable String prose(JsonValue file, String key) {
        return header.containsKey(key) ? Accents.composed(file.get(key).text()) : null;
    }

    private static boolean isImplicit(JsonValue weakening) {
        if (!JsonTokens.plainKey(weakening.text()).equals("implicit")) {
            throw weakening.error("\"weakening\" can only be \"implicit\"; leave it out for exact contexts");
        }
        return true;
    }

    private static ProofSystem withConstants(ProofSystem system, JsonValue constants, StepParser parser) {
        JsonValue table = system.description().definition().fields("tables").get(ProofSystem.CONSTANTS);
        if (table == null) {
            throw constants.error(system.name() + " has no constants");
        }
        Set<List<Expr>> rows = new LinkedHashSet<>(system.table(ProofSystem.CONSTANTS));
        constants.fields().forEach((name, type) -> {
            Expr constant = parser.constant(name);
            if (constant == null) {
                throw new Unreadable(
                        Words.quote(name) + " is not a name",
                        constants.object().keys().get(name));
            }
            rows.add(List.of(constant, parser.expression(table.get("of").text(), type)));
        });
        return system.withTable(ProofSystem.CONSTANTS, rows);
    }
}
