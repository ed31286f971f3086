package notnot.systems;

import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import notnot.kernel.Condition;
import notnot.kernel.Conditions;
import notnot.kernel.Letters;
import notnot.kernel.Pattern;
import notnot.syntax.Category;
import notnot.syntax.Expr;
import notnot.syntax.Notation;
import notnot.syntax.Parser;
import notnot.syntax.Sort;
import notnot.syntax.SyntaxError;
import notnot.syntax.Zone;
import notnot.text.JsonValue;
import notnot.text.Words;

/** Reads the side conditions of one rule. */
final class ConditionText {
    private static final java.util.regex.Pattern RELATION =
            java.util.regex.Pattern.compile("\\s*(.+?)\\s*(≤|<=|∉|∈)\\s*(.+?)\\s*");

    private final JsonValue file;
    private final Notation notation;
    private final Letters letters;

    ConditionText(JsonValue file, Notation notation, Letters letters) {
        this.file = file;
        this.notation = notation;
        this.letters = letters;
    }

    Condition read(String text) {
        Condition typed = TypeConditions.read(text, this);
        if (typed != null) {
            return typed;
        }
        Matcher relation = RELATION.matcher(text);
        if (!relation.matches()) {
            throw new SyntaxError(
                    "expected a side condition such as a ≤ b, x ∉ dom(Γ), x ∉ fv(Γ, A), x:A ∈ Γ or (A, B) ∈ Table", 0);
        }
        String left = relation.group(1);
        String right = relation.group(3);
        return switch (relation.group(2)) {
            case "∉" ->
                right.startsWith("dom")
                        ? new Conditions.Undeclared(
                                text,
                                variable(left),
                                listed(right, "dom").map(this::entries).toList())
                        : new Conditions.NotFree(
                                text,
                                variable(left),
                                listed(right, "fv").map(this::letter).toList());
            case "∈" -> membership(text, left, right);
            default -> atMost(text, left, right);
        };
    }

    /** A letter that the rule's judgments use. */
    Pattern letter(String word) {
        if (!letters.has(word)) {
            throw new SyntaxError(Words.quote(word) + " is not a letter of this rule's premises or conclusion", 0);
        }
        return letters.pattern(Expr.name(word));
    }

    Pattern.Entries entries(String word) {
        if (letter(word) instanceof Pattern.Entries entries) {
            return entries;
        }
        throw new SyntaxError(word + " is not a context", 0);
    }

    /** An expression of the category, written with the rule's letters. */
    Pattern expression(Category category, String text) {
        return letters.has(text)
                ? letter(text)
                : letters.pattern(Parser.ofRules(notation).expression(category, text));
    }

    Notation notation() {
        return notation;
    }

    private Pattern variable(String word) {
        if (!Sort.VARIABLE.equals(notation.sortOf(word))) {
            throw new SyntaxError(word + " is not one of the system's \"variables\"", 0);
        }
        return letter(word);
    }

    private Condition membership(String text, String left, String right) {
        if (notation.sortOf(right) instanceof Zone zone) {
            return new Conditions.InContext(text, expression(zone.entries(), left), entries(right));
        }
        JsonValue table = file.fields("tables").get(right);
        if (table == null) {
            throw new SyntaxError(
                    Words.unknown("table", right, file.fields("tables").keySet()), text.indexOf(right));
        }
        Category category = NotationFile.category(notation.categories(), table.get("of"));
        return new Conditions.InTable(
                text, listed(left, "").map(cell -> expression(category, cell)).toList(), right);
    }

    private Condition atMost(String text, String left, String right) {
        if (notation.sortOf(left) instanceof Category category) {
            Parser parser = new Parser(notation);
            List<Expr> order = file.get("syntax").get(category.name()).items("order").stream()
                    .map(constant -> SystemFile.parsed(constant, written -> parser.expression(category, written)))
                    .toList();
            if (!order.isEmpty()) {
                List<Pattern> bounds = listed(right, "min")
                        .map(bound -> expression(category, bound))
                        .toList();
                return new Conditions.AtMost(text, letter(left), bounds, order);
            }
        }
        throw new SyntaxError(left + " is not a letter of a category that has an \"order\"", 0);
    }

    /** The items of {@code f(a, b)}, or of {@code a, b}. */
    private static Stream<String> listed(String text, String function) {
        boolean applied = text.startsWith(function + "(") && text.endsWith(")");
        String inside = applied ? text.substring(function.length() + 1, text.length() - 1) : text;
        return Stream.of(inside.split(",", -1)).map(String::strip);
    }
}
