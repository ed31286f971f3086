package notnot.systems;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import notnot.kernel.Condition;
import notnot.kernel.Conditions;
import notnot.kernel.Letters;
import notnot.kernel.Pattern;
import notnot.kernel.Schema;
import notnot.syntax.Binding;
import notnot.syntax.Category;
import notnot.syntax.Expr;
import notnot.syntax.Form;
import notnot.syntax.Notation;
import notnot.syntax.Parser;
import notnot.syntax.Sort;
import notnot.syntax.Subcategory;
import notnot.syntax.SyntaxError;
import notnot.syntax.Zone;
import notnot.text.JsonValue;
import notnot.text.Words;

/** Reads the side conditions of one rule. */
final class ConditionText {
    /** Each relation with its spellings. The first that occurs is the condition's, so {@code s = t ∈ Γ} is a ∈. */
    private static final List<List<String>> RELATIONS = List.of(
            List.of("∉", "\\notin", " not free in ", " not in "),
            List.of("∈", "\\in ", " in "),
            List.of("⊆", "\\subseteq"),
            List.of("≠", "!=", "\\neq"),
            List.of("≤", "<=", "\\leq"),
            List.of("="));

    private static final String FRESH = "\\s*(\\S+)\\s+(?:is\\s+)?(?:fresh|new)\\s*";

    private final JsonValue file;
    private final Notation notation;
    private final Letters letters;
    private final List<Schema> premises;
    private final Schema conclusion;

    ConditionText(JsonValue file, Notation notation, Letters letters, List<Schema> premises, Schema conclusion) {
        this.file = file;
        this.notation = notation;
        this.letters = letters;
        this.premises = premises;
        this.conclusion = conclusion;
    }

    Condition read(String text) {
        Condition typed = TypeConditions.read(text, this);
        if (typed != null) {
            return typed;
        }
        if (text.matches(FRESH)) {
            Pattern variable = variable(text.replaceFirst(FRESH, "$1"));
            Stream<Pattern> below = conclusion.patterns().flatMap(place -> around(variable, place));
            return new Conditions.NotFree(
                    text, variable, Stream.concat(below, openedWith(variable)).toList());
        }
        for (List<String> spellings : RELATIONS) {
            for (String spelling : spellings) {
                int at = text.lastIndexOf(spelling);
                if (at > 0) {
                    String left = text.substring(0, at).strip();
                    String right = text.substring(at + spelling.length()).strip();
                    return related(
                            text, left, spellings.get(0), spelling.contains("free") ? "fv(" + right + ")" : right);
                }
            }
        }
        throw new SyntaxError(
                "expected a side condition such as x fresh, x ∉ fv(Γ, A), x ∉ dom(Γ), x:A ∈ Γ, Γ ⊆ Δ, A ≠ B or a ≤ b",
                0);
    }

    /** Whether the text has the looks of a side condition. */
    static boolean mayBeOne(String text) {
        return text.matches(FRESH) || RELATIONS.stream().flatMap(List::stream).anyMatch(text::contains);
    }

    /** The parts of the pattern but those where the rule itself shows the variable. */
    private static Stream<Pattern> around(Pattern variable, Pattern place) {
        if (place instanceof Pattern.Node node && node.all().anyMatch(variable::equals)) {
            return node.args().stream().flatMap(arg -> around(variable, arg));
        }
        return place.equals(variable) ? Stream.empty() : Stream.of(place);
    }

    /** Each {@code A} of an {@code A[y/x]}, with {@code x} bound. That of ∃E is nowhere in the conclusion. */
    private Stream<Pattern> openedWith(Pattern variable) {
        return Stream.concat(premises.stream(), Stream.of(conclusion))
                .flatMap(Schema::patterns)
                .filter(place -> !(place instanceof Pattern.Entries))
                .flatMap(Pattern::all)
                .flatMap(part -> part instanceof Pattern.Substitution put
                                && put.value().all().anyMatch(variable::equals)
                                && put.target().all().noneMatch(variable::equals)
                        ? Stream.of(new Pattern.Binder(put.variable(), put.target()))
                        : Stream.empty());
    }

    /** A letter that the rule's judgments use. */
    Pattern letter(String word) {
        if (!letters.has(word)) {
            throw new SyntaxError(Words.quote(word) + " is not a letter of this rule's premises or conclusion", 0);
        }
        return letters.entry(Expr.name(word));
    }

    Pattern.Entries entries(String word) {
        if (letter(word) instanceof Pattern.Entries entries) {
            return entries;
        }
        throw new SyntaxError(word + " is not a context", 0);
    }

    /** An expression of the category, written with the rule's letters. */
    Pattern expression(Category category, String text) {
        Expr written = letters.has(text) ? Expr.name(text) : parsed(category, text);
        Binding.subexpressions(written, new HashSet<>(), part -> {
            Sort sort = part.kind() == Expr.Kind.NODE ? null : notation.sortOf(part.text());
            if (sort != null && letter(part.text()) instanceof Pattern.Entries) {
                throw new SyntaxError(part.text() + " is a context, but " + Words.a(category.name()) + " is needed", 0);
            }
        });
        return letters.pattern(written);
    }

    Notation notation() {
        return notation;
    }

    private Expr parsed(Category category, String text) {
        try {
            return Parser.ofRules(notation).expression(category, text);
        } catch (SyntaxError e) {
            throw new SyntaxError("in " + Words.quote(text) + ": " + e.reason(), 0);
        }
    }

    private Condition related(String text, String left, String relation, String right) {
        return switch (relation) {
            case "∈", "∉" -> membership(text, left, right, relation.equals("∈"));
            case "⊆" -> inclusion(text, left, right);
            case "≤" -> atMost(text, left, right);
            default -> {
                Conditions.Equal equal = new Conditions.Equal(
                        text, anyExpression(left), anyExpression(right), unfolded(categoryOf(left)));
                yield affirmed(equal, relation.equals("="), List.of(equal.left(), equal.right()));
            }
        };
    }

    private static Condition affirmed(Condition condition, boolean wanted, List<? extends Pattern> operands) {
        return wanted ? condition : new Conditions.Not(condition, List.copyOf(operands));
    }

    private Condition membership(String text, String left, String right, boolean member) {
        if (isApplied(right, "dom")) {
            List<Pattern.Entries> contexts =
                    listed(right, "dom").stream().map(this::entries).toList();
            Condition undeclared = new Conditions.Undeclared(
                    text, variable(left), contexts.stream().map(this::declaring).toList());
            return affirmed(undeclared, !member, with(variable(left), contexts));
        }
        // In print, x ∉ Γ says that x does not occur there.
        boolean occurrence = !member
                && Sort.VARIABLE.equals(notation.sortOf(left))
                && listed(right, "").stream().allMatch(letters::has);
        if (occurrence || isApplied(right, "fv")) {
            List<Pattern> places = listed(right, "fv").stream()
                    .map(place -> notation.sortOf(place) != null ? letter(place) : anyExpression(place))
                    .toList();
            return affirmed(
                    new Conditions.NotFree(text, variable(left), places), !member, with(variable(left), places));
        }
        if (notation.sortOf(right) instanceof Zone zone) {
            Pattern entry = entry(zone.entries(), left);
            return affirmed(
                    new Conditions.InContext(text, entry, entries(right), zone),
                    member,
                    List.of(entry, entries(right)));
        }
        JsonValue table = file.fields("tables").get(right);
        if (table == null) {
            Subcategory range = subcategory(text, right, "context, table or subcategory");
            Pattern subject = expression(range.category(), left);
            return affirmed(new Conditions.Member(text, subject, range), member, List.of(subject));
        }
        Category category = NotationFile.category(notation.categories(), table.get("of"));
        List<Pattern> row = listed(left, "").stream()
                .map(cell -> expression(category, cell))
                .toList();
        for (JsonValue listedRow : table.items("rows")) {
            if (listedRow.items().size() != row.size()) {
                throw listedRow.error(text + " needs rows of " + row.size());
            }
        }
        return affirmed(new Conditions.InTable(text, row, right), member, row);
    }

    private Conditions.Zoned declaring(Pattern.Entries letter) {
        if (notation.sortOf(letter.text()) instanceof Zone zone && zone.canDeclare()) {
            return new Conditions.Zoned(zone, List.of(letter));
        }
        throw new SyntaxError(
                "the entries of " + letter.text()
                        + " declare no names; for a name that does not occur in them, write fv in place of dom",
                0);
    }

    /** A lone variable is an entry only through its category's form for one. */
    private Pattern entry(Category category, String text) {
        Pattern checked = expression(category, text);
        return letters.has(text) ? letters.pattern(parsed(category, text)) : checked;
    }

    private Condition inclusion(String text, String left, String right) {
        if (notation.sortOf(right) instanceof Zone zone) {
            return new Conditions.Within(text, entries(left), entries(right), zone);
        }
        return new Conditions.Member(text, entries(left), subcategory(text, right, "context or subcategory"));
    }

    private Subcategory subcategory(String text, String name, String wanted) {
        return notation.subcategory(name).orElseThrow(() -> {
            List<String> known = new ArrayList<>(file.fields("tables").keySet());
            file.get("syntax").fields().keySet().stream()
                    .filter(other -> notation.subcategory(other).isPresent())
                    .forEach(known::add);
            return new SyntaxError(Words.unknown(wanted, name, known), Math.max(0, text.lastIndexOf(name)));
        });
    }

    private Pattern anyExpression(String text) {
        return expression(categoryOf(text), text);
    }

    /** That of a letter, or else the first in which the text can be read. */
    private Category categoryOf(String text) {
        if (notation.sortOf(text) instanceof Category own) {
            return own;
        }
        SyntaxError first = null;
        for (Category category : notation.categories()) {
            try {
                expression(category, text);
                return category;
            } catch (SyntaxError e) {
                first = first == null ? e : first;
            }
        }
        throw first == null ? new SyntaxError("this system has no expressions", 0) : first;
    }

    private Pattern variable(String word) {
        if (!Sort.VARIABLE.equals(notation.sortOf(word))) {
            throw new SyntaxError(Words.quote(word) + " is not one of the system's \"variables\"", 0);
        }
        return letter(word);
    }

    /** The operators that equal their unfolding wherever they can stand in an expression of this category. */
    private Set<String> unfolded(Category compared) {
        Set<String> unfolding = new HashSet<>();
        Set<String> rigid = new HashSet<>();
        for (Category category : compared.reachable()) {
            List<JsonValue> forms = file.get("syntax").get(category.name()).items("forms");
            for (int i = 0; i < forms.size(); i++) {
                Form form = category.forms().get(i);
                boolean unfolds = forms.get(i) instanceof JsonValue.Fields written && written.flag("unfolds");
                if (form.arity() == 1 && form.meaning() == null) {
                    (unfolds ? unfolding : rigid).add(form.operator());
                }
            }
        }
        unfolding.removeAll(rigid);
        return unfolding;
    }

    private Condition atMost(String text, String left, String right) {
        for (Category category : notation.categories()) {
            List<JsonValue> constants = file.get("syntax").get(category.name()).items("order");
            boolean own = category.equals(notation.sortOf(left))
                    || constants.stream().anyMatch(constant -> constant.text().equals(left));
            if (own && !constants.isEmpty()) {
                Parser parser = new Parser(notation);
                List<Expr> order = constants.stream()
                        .map(constant -> SystemFile.parsed(constant, written -> parser.expression(category, written)))
                        .toList();
                List<Pattern> bounds = listed(right, "min").stream()
                        .map(bound -> expression(category, bound))
                        .toList();
                return new Conditions.AtMost(text, expression(category, left), bounds, order);
            }
        }
        throw new SyntaxError(Words.quote(left) + " is not of a category that has an \"order\"", 0);
    }

    private static List<Pattern> with(Pattern first, List<? extends Pattern> others) {
        List<Pattern> all = new ArrayList<>(others);
        all.add(first);
        return all;
    }

    private static boolean isApplied(String text, String function) {
        return text.regionMatches(true, 0, function + "(", 0, function.length() + 1) && text.endsWith(")");
    }

    /** The items of {@code f(a, b)}, or of {@code a, b}. A comma in brackets separates nothing. */
    private static List<String> listed(String text, String function) {
        String inside = isApplied(text, function) ? text.substring(function.length() + 1, text.length() - 1) : text;
        List<String> items = new ArrayList<>();
        int start = 0;
        for (int at = 0, depth = 0; at < inside.length(); at++) {
            char c = inside.charAt(at);
            depth += "([{⟨".indexOf(c) >= 0 ? 1 : ")]}⟩".indexOf(c) >= 0 ? -1 : 0;
            if (c == ',' && depth == 0) {
                items.add(inside.substring(start, at).strip());
                start = at + 1;
            }
        }
        items.add(inside.substring(start).strip());
        return items;
    }
}
