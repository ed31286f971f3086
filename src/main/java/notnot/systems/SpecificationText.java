package notnot.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import notnot.syntax.Spellings;
import notnot.text.JsonValue;
import notnot.text.Words;

/** Reads the specification that a derivation file gives in place of a system's name. */
final class SpecificationText {
    static final String DOMAIN_FREE = "domainFree";
    static final List<String> USUAL_SORTS = List.of("*", "□", "△");

    private static final List<String> KEYS = List.of("sorts", "axioms", "rules", "prop", DOMAIN_FREE);
    private static final Pattern SORT = Pattern.compile(
            "[\\p{L}\\p{N}&&[^λΠ]][\\p{L}\\p{N}_'&&[^λΠ]]*|[*#@$%+!?\\p{S}&&[^\\^`|=<>~]][\\p{L}\\p{N}_']*");
    private static final List<String> NOTATION = List.of("fun", "forall", "Pi", "↦");
    private static final List<String> NOTATION_GROUPS = List.of("⊃", "¬", "⊥", "⊢", "·", "λ", "Π", "∀", ":");

    private SpecificationText() {}

    static Specification read(JsonValue written) {
        List<String> sorts = new ArrayList<>();
        for (JsonValue item : written.only(KEYS).get("sorts").items()) {
            String sort = canonical(item.text());
            if (!SORT.matcher(sort).matches() || isNotation(sort)) {
                throw item.error(Words.quote(sort) + " cannot name a sort; use a name or a symbol, such as Type or ◇");
            }
            if (sorts.contains(sort)) {
                throw item.error("the sort " + sort + " is listed twice");
            }
            sorts.add(sort);
        }
        if (sorts.isEmpty()) {
            throw written.get("sorts").error("a specification needs at least one sort");
        }
        List<List<String>> axioms = written.items("axioms").stream()
                .map(axiom -> row(axiom, sorts, 2, "an axiom is a list of two sorts, as in [\"*\", \"□\"]"))
                .distinct()
                .toList();
        List<List<String>> rules = written.items("rules").stream()
                .map(rule -> row(rule, sorts, 3, "a rule is a list of two or three sorts, as in [\"□\", \"*\"]"))
                .distinct()
                .toList();
        String prop = written.find("prop")
                .map(sort -> known(sort, sorts))
                .orElse(sorts.contains("*") ? "*" : sorts.contains("Prop") ? "Prop" : null);
        return new Specification(sorts, axioms, rules, prop);
    }

    /** A pair stands for the triple that repeats its second sort. */
    private static List<String> row(JsonValue written, List<String> sorts, int width, String shape) {
        if (!(written instanceof JsonValue.Array cells)
                || cells.values().size() < 2
                || cells.values().size() > width) {
            throw written.error(shape);
        }
        List<String> row =
                cells.values().stream().map(cell -> known(cell, sorts)).toList();
        return row.size() == width ? row : List.of(row.get(0), row.get(1), row.get(1));
    }

    private static String known(JsonValue written, List<String> sorts) {
        String sort = canonical(written.text());
        if (!sorts.contains(sort)) {
            throw written.error(Words.quote(sort) + " is not among the sorts, which are " + Words.and(sorts));
        }
        return sort;
    }

    private static String canonical(String written) {
        String sort = written.strip().equals("Box") ? "□" : written.strip();
        return groupOf(sort).stream().filter(USUAL_SORTS::contains).findFirst().orElse(sort);
    }

    private static boolean isNotation(String sort) {
        String first = sort.substring(0, sort.offsetByCodePoints(0, 1));
        return NOTATION.contains(sort) || groupOf(first).stream().anyMatch(NOTATION_GROUPS::contains);
    }

    private static List<String> groupOf(String symbol) {
        return Spellings.groups().stream()
                .filter(group -> group.contains(symbol))
                .findFirst()
                .orElse(List.of());
    }
}
