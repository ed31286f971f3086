package notnot.systems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import notnot.kernel.ProofSystem;
import org.jspecify.annotations.Nullable;

/**
 * The sorts, axioms and rules of a pure type system, with the properties of Definitions 11 and 12 of Barthe, Hatcliff
 * and Sørensen. Each property is asked for by its obstacle: empty if the property holds.
 *
 * @param rules triples
 * @param prop the sort of propositions, if there is one
 */
public record Specification(
        List<String> sorts,
        List<List<String>> axioms,
        List<List<String>> rules,
        @Nullable String prop) {
    public static final String SORTS = "Sorts";
    public static final String AXIOMS = "Axioms";
    public static final String RULES = "Rules";
    static final String PROP = "Prop";

    /** What a system's tables specify, if it has the tables of a pure type system. */
    public static Optional<Specification> inTables(ProofSystem system) {
        List<List<String>> sorts = rows(system, SORTS, 1);
        if (sorts.isEmpty() || !system.tables().keySet().containsAll(List.of(AXIOMS, RULES))) {
            return Optional.empty();
        }
        List<List<String>> prop = rows(system, PROP, 1);
        return Optional.of(new Specification(
                sorts.stream().map(row -> row.get(0)).toList(),
                rows(system, AXIOMS, 2),
                rows(system, RULES, 3),
                prop.isEmpty() ? null : prop.get(0).get(0)));
    }

    /** As the literature writes an axiom or a rule: {@code * : □}, {@code (□, *)} or {@code (□, *, □)}. */
    public static String text(List<String> row) {
        if (row.size() == 2) {
            return String.join(" : ", row);
        }
        return "(" + String.join(", ", row.get(1).equals(row.get(2)) ? row.subList(0, 2) : row) + ")";
    }

    public static String texts(List<List<String>> rows) {
        return rows.isEmpty() ? "none" : rows.stream().map(Specification::text).collect(Collectors.joining(", "));
    }

    /** The sorts that the axioms give a sort. */
    public List<String> typesOf(String sort) {
        return completions(axioms, List.of(sort));
    }

    /** The sorts that the rules give a product over these two. */
    public List<String> productSorts(String domain, String body) {
        return completions(rules, List.of(domain, body));
    }

    public boolean includes(Specification other) {
        return sorts.containsAll(other.sorts) && axioms.containsAll(other.axioms) && rules.containsAll(other.rules);
    }

    public Optional<String> notFunctional() {
        return twoThatDifferAt(axioms, 1).or(() -> twoThatDifferAt(rules, 2));
    }

    public Optional<String> notInjective() {
        return notFunctional()
                .map(why -> "it is not functional")
                .or(() -> twoThatDifferAt(axioms, 0))
                .or(() -> twoThatDifferAt(rules, 1));
    }

    public Optional<String> notLogical() {
        if (notFunctional().isPresent()) {
            return notFunctional().map(why -> "it is not functional, since " + why);
        }
        if (prop == null) {
            return Optional.of("it names no sort of propositions with \"prop\"");
        }
        if (typesOf(prop).isEmpty()) {
            return Optional.of("no axiom gives " + prop + " a type");
        }
        List<String> implication = List.of(prop, prop, prop);
        return axioms.stream()
                .filter(axiom -> axiom.get(1).equals(prop))
                .findFirst()
                .map(axiom -> "the axiom " + text(axiom) + " makes a sort a proposition")
                .or(() -> Optional.of("it lacks the rule " + text(implication))
                        .filter(why -> !rules.contains(implication)));
    }

    public Optional<String> notLocallyPersistent() {
        return notLogical()
                .map(why -> "it is not logical")
                .or(() -> rules.stream()
                        .filter(rule -> rule.get(1).equals(prop) != rule.get(2).equals(prop))
                        .findFirst()
                        .map(rule -> "in the rule " + text(rule) + ", only one of the last two sorts is " + prop));
    }

    public Optional<String> notNonDependent() {
        return notLocallyPersistent()
                .map(why -> "it is not locally persistent")
                .or(() -> rules.stream()
                        .filter(rule -> rule.get(0).equals(prop) && !rule.get(1).equals(prop))
                        .findFirst()
                        .map(rule -> "it has the rule " + text(rule)));
    }

    private static List<String> completions(List<List<String>> rows, List<String> start) {
        List<String> found = new ArrayList<>(1);
        for (List<String> row : rows) {
            if (row.subList(0, start.size()).equals(start)) {
                found.add(row.get(start.size()));
            }
        }
        return found;
    }

    private static Optional<String> twoThatDifferAt(List<List<String>> rows, int position) {
        Map<List<String>, List<String>> seen = new HashMap<>();
        for (List<String> row : rows) {
            List<String> others = new ArrayList<>(row);
            others.remove(position);
            List<String> earlier = seen.putIfAbsent(others, row);
            if (earlier != null) {
                return Optional.of("it has both the " + (row.size() == 2 ? "axioms " : "rules ") + text(earlier)
                        + " and " + text(row));
            }
        }
        return Optional.empty();
    }

    private static List<List<String>> rows(ProofSystem system, String table, int width) {
        return system.table(table).stream()
                .filter(row -> row.size() == width)
                .map(row -> row.stream().map(sort -> sort.text()).toList())
                .toList();
    }
}
