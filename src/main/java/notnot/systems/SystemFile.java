package notnot.systems;

import com.fasterxml.jackson.core.JsonToken;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import notnot.kernel.Condition;
import notnot.kernel.Letters;
import notnot.kernel.ProofSystem;
import notnot.kernel.Rule;
import notnot.kernel.Schema;
import notnot.syntax.Category;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.Notation;
import notnot.syntax.Parser;
import notnot.syntax.SyntaxError;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.Place;
import notnot.text.Source;
import notnot.text.Unreadable;
import notnot.text.Words;

/** Loads a system file. The built-in systems are such files too. */
public final class SystemFile {
    private static final List<String> KEYS = List.of(
            "$schema",
            "name",
            "title",
            "source",
            "note",
            "extends",
            "without",
            "syntax",
            "variables",
            "contexts",
            "judgments",
            "goals",
            "spellings",
            "absent",
            "latex",
            "tables",
            "rules");
    private static final List<String> RULE_KEYS =
            List.of("name", "also", "premises", "conclusion", "if", "classical", "derived", "note");

    private final JsonValue file;
    private final Notation notation;

    private SystemFile(JsonValue file) {
        this.file = file;
        this.notation = NotationFile.read(file);
    }

    /** {@code reference} is what a derivation file writes after {@code "system"} to get this system. */
    public static ProofSystem load(JsonValue written, JsonValue reference) {
        return new SystemFile(Extension.flatten(written).only(KEYS)).system(reference);
    }

    /** Loads a user's file, and looks it over for the mistakes that tests rule out in the built-in ones. */
    static ProofSystem loadOwn(JsonValue written, Path path, JsonValue reference) {
        JsonValue.Fields file = Extension.flatten(shaped(written), path).object();
        Map<String, JsonValue> values = new LinkedHashMap<>();
        String stem = String.valueOf(path.getFileName()).replaceFirst("(?i)(\\.json|\\.gz)+$", "");
        values.put("name", new JsonValue.Text(file.place(), stem));
        values.putAll(file.values());
        JsonValue name = Objects.requireNonNull(values.get("name"));
        if (name.text().isBlank() || SystemReference.isPath(name.text())) {
            throw name.error("a system's name can be neither empty nor a path");
        }
        SystemFile loader = new SystemFile(new JsonValue.Fields(file.place(), values, file.keys()));
        SystemReview review = new SystemReview(loader.notation, loader.file);
        review.notation();
        ProofSystem system = loader.system(reference);
        review.rules(system.rules());
        return system;
    }

    /** Whether the text is a system file and not a derivation, as far as its keys show. It reads little of a large one. */
    public static boolean isOne(Source source) {
        try {
            return JsonTokens.read(source, SystemFile::startsLikeOne);
        } catch (Unreadable e) {
            return false;
        }
    }

    private static boolean startsLikeOne(JsonTokens tokens) {
        boolean object = tokens.next() == JsonToken.START_OBJECT;
        while (object && tokens.next() == JsonToken.FIELD_NAME) {
            String key = JsonTokens.plainKey(tokens.text());
            if (List.of("extends", "syntax", "judgments").contains(key)) {
                return true;
            }
            if (!KEYS.contains(key)) {
                return false;
            }
            tokens.next();
            tokens.value();
        }
        return false;
    }

    /** The value, if it has the keys of a system file, each in its plain spelling. */
    static JsonValue shaped(JsonValue written) {
        if (!(written instanceof JsonValue.Fields)) {
            throw written.error("a system file is an object in { }, with \"syntax\" or \"extends\", and \"rules\"");
        }
        if (written.find("system").isPresent()) {
            throw written.error("this is a derivation file, but a system file is needed");
        }
        JsonValue.Fields file = written.only(KEYS).object();
        Map<String, JsonValue> values = new LinkedHashMap<>();
        Map<String, Place> keys = new LinkedHashMap<>();
        file.values().forEach((key, value) -> values.put(JsonTokens.plainKey(key), value));
        file.keys().forEach((key, place) -> keys.put(JsonTokens.plainKey(key), place));
        return new JsonValue.Fields(file.place(), values, keys);
    }

    /** Parses a text of the file, with an error at its own character. */
    static <T> T parsed(JsonValue text, Function<String, T> parse) {
        try {
            return parse.apply(text.text());
        } catch (SyntaxError e) {
            throw new Unreadable(e.reason(), text.placeOf(e.offset()));
        }
    }

    private ProofSystem system(JsonValue reference) {
        ProofSystem.Description description = new ProofSystem.Description(
                file.get("name").text(), optional("title"), optional("source"), reference, file);
        return new ProofSystem(description, notation, rules(), tables());
    }

    private String optional(String key) {
        return file.find(key).map(JsonValue::text).orElse("");
    }

    private List<Rule> rules() {
        Map<String, Rule> rules = new LinkedHashMap<>();
        for (JsonValue written : file.get("rules").items()) {
            Rule rule = rule(written.only(RULE_KEYS));
            if (rules.put(rule.name(), rule) != null) {
                throw written.error("there is already a rule " + Words.quote(rule.name()));
            }
        }
        return List.copyOf(rules.values());
    }

    private Rule rule(JsonValue written) {
        Letters letters = new Letters(notation);
        Parser parser = Parser.ofRules(notation);
        List<Schema> premises = written.items("premises").stream()
                .map(premise -> letters.schema(parsed(premise, text -> premise(parser, text))))
                .toList();
        Schema conclusion = letters.schema(parsed(written.get("conclusion"), parser::judgment));
        ConditionText conditionText = new ConditionText(file, notation, letters, premises, conclusion);
        List<Condition> conditions = written.items("if").stream()
                .map(text -> parsed(text, conditionText::read))
                .toList();
        Rule.Heading heading = new Rule.Heading(
                written.get("name").text(), written.texts("also"), written.flag("classical"), written.flag("derived"));
        return new Rule(heading, letters, premises, conclusion, conditions);
    }

    /** Papers print side conditions among the premises. */
    private static Judgment premise(Parser parser, String text) {
        try {
            return parser.judgment(text);
        } catch (SyntaxError e) {
            throw ConditionText.mayBeOne(text) && !text.contains("⊢")
                    ? new SyntaxError(e.reason() + "; a side condition goes under \"if\"", e.offset())
                    : e;
        }
    }

    private Map<String, Set<List<Expr>>> tables() {
        Map<String, Set<List<Expr>>> tables = new LinkedHashMap<>();
        Parser parser = new Parser(notation);
        file.fields("tables").forEach((name, table) -> {
            Category category = NotationFile.category(
                    notation.categories(), table.only(List.of("of", "rows")).get("of"));
            Set<List<Expr>> rows = new LinkedHashSet<>();
            for (JsonValue row : table.items("rows")) {
                List<Expr> cells = new ArrayList<>();
                row.items().forEach(cell -> cells.add(parsed(cell, text -> parser.expression(category, text))));
                rows.add(List.copyOf(cells));
            }
            tables.put(name, rows);
        });
        return tables;
    }
}
