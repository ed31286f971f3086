package notnot.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads judgments and expressions in one notation, under one file's definitions. For one thread at a time. */
public final class Parser {
    enum Mode {
        /** What users write in derivations. */
        PLAIN,
        /** Rules: every name is a letter, and substitution can be written. */
        RULES,
        /** The meanings of abbreviations: letters and ordinary names. */
        TEMPLATES
    }

    private enum Progress {
        BEING_READ
    }

    private final Notation notation;
    private final Mode mode;
    private final Map<String, String> definitions = new HashMap<>();
    /** What each definition was read as, by sort and name. */
    private final Map<Sort, Map<String, Object>> read = new HashMap<>();

    public Parser(Notation notation) {
        this(notation, Mode.PLAIN);
    }

    /** A defined name stands for its text in brackets, read in whatever category it is used. */
    public Parser(Notation notation, Map<String, String> definitions) {
        this(notation, Mode.PLAIN);
        definitions.forEach((name, text) -> this.definitions.put(Lexicon.normalized(name), text));
    }

    private Parser(Notation notation, Mode mode) {
        this.notation = notation;
        this.mode = mode;
    }

    /** Reads rules. Letters become names; a context letter becomes an entry that is its name. */
    public static Parser ofRules(Notation notation) {
        return new Parser(notation, Mode.RULES);
    }

    static Parser ofTemplates(Notation notation) {
        return new Parser(notation, Mode.TEMPLATES);
    }

    public Judgment judgment(String text) {
        return whole(text, cursor -> new JudgmentParser(this, cursor).judgment(notation.judgments()));
    }

    /** A judgment, or one of the forms that only a goal may take. */
    public Judgment goal(String text) {
        List<JudgmentForm> forms = Stream.concat(notation.judgments().stream(), notation.goals().stream())
                .toList();
        return whole(text, cursor -> new JudgmentParser(this, cursor).judgment(forms));
    }

    public Expr expression(Category category, String text) {
        return whole(text, cursor -> new ExprParser(this, cursor).expression(category, 0));
    }

    public Context context(Zone zone, String text) {
        return whole(text, cursor -> new JudgmentParser(this, cursor).context(zone, ""));
    }

    /** Checks that a definition can be read as something, though nothing may have used it. */
    public void requireReadable(String written) {
        String name = Lexicon.normalized(written);
        for (Map<String, Object> ofSort : read.values()) {
            if (ofSort.get(name) instanceof Expr) {
                return;
            }
        }
        Stream<Sort> sorts = Stream.concat(
                notation.categories().stream(), notation.judgments().stream().flatMap(form -> form.zones().stream()));
        SyntaxError farthest = null;
        for (Sort sort : sorts.toList()) {
            if (!(defined(name, sort) instanceof SyntaxError error)) {
                return;
            }
            if (farthest == null || error.offset() > farthest.offset()) {
                farthest = error;
            }
        }
        if (farthest != null) {
            throw farthest;
        }
    }

    Notation notation() {
        return notation;
    }

    Mode mode() {
        return mode;
    }

    boolean defines(String name) {
        return definitions.containsKey(name);
    }

    /** The expression or context that a defined name stands for, or the error that its text has as one. */
    Object defined(String name, Sort sort) {
        Map<String, Object> ofSort = read.computeIfAbsent(sort, first -> new HashMap<>());
        Object known = ofSort.putIfAbsent(name, Progress.BEING_READ);
        if (known != null) {
            return known instanceof Progress
                    ? new SyntaxError("the definition of " + name + " uses itself", 0, name)
                    : known;
        }
        String text = definitions.getOrDefault(name, "");
        try {
            known = sort instanceof Zone zone ? context(zone, text) : expression((Category) sort, text);
        } catch (SyntaxError e) {
            known = e.definition() == null ? new SyntaxError(e.reason(), e.offset(), name) : e;
        }
        ofSort.put(name, known);
        return known;
    }

    private <T> T whole(String text, Function<Cursor, @Nullable T> grammar) {
        Cursor cursor = new Cursor(notation, text);
        T result = grammar.apply(cursor);
        if (result == null || !cursor.expectEnd()) {
            throw cursor.error();
        }
        return result;
    }
}
