package notnot.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import notnot.syntax.Expr;
import notnot.syntax.Notation;
import notnot.text.JsonValue;
import org.jspecify.annotations.Nullable;

/** A notation, a table of rules, and the tables that the rules' side conditions consult. */
public final class ProofSystem {
    /** The table of a file's {@code constants}: rows of a name and its type. */
    public static final String CONSTANTS = "Σ";

    private static final int MOST_KEYS = 10_000;

    /**
     * What is known about a system besides its rules.
     *
     * @param reference the value of {@code "system"} that names it in a derivation file
     * @param definition its system file, with everything that it extends merged in
     */
    public record Description(String name, String title, String source, JsonValue reference, JsonValue definition) {}

    private final Description description;
    private final Notation notation;
    private final List<Rule> rules;
    private final Map<String, Set<List<Expr>>> tables;
    private final Map<String, String> keys = new ConcurrentHashMap<>();

    public ProofSystem(
            Description description, Notation notation, List<Rule> rules, Map<String, Set<List<Expr>>> tables) {
        this.description = description;
        this.notation = notation;
        this.rules = List.copyOf(rules);
        this.tables = Collections.unmodifiableMap(new LinkedHashMap<>(tables));
    }

    public String name() {
        return description.name();
    }

    /** False for a user's system, even one that takes a built-in name. */
    public boolean isBuiltIn() {
        return description.reference() instanceof JsonValue.Text text
                && text.value().equals(name());
    }

    public Description description() {
        return description;
    }

    public Notation notation() {
        return notation;
    }

    public List<Rule> rules() {
        return rules;
    }

    /** The rule of this name, in any spelling; the first, if the name is also a synonym of others. */
    public @Nullable Rule rule(String name) {
        List<Rule> named = rulesNamed(name);
        return named.isEmpty() ? null : named.get(0);
    }

    /** The rule of this name, then those that have it as a synonym, as ∧E1 and ∧E2 have ∧E. A hole has none. */
    public List<Rule> rulesNamed(String name) {
        String written = name.strip();
        if (written.equals(Step.HOLE)) {
            return List.of();
        }
        List<Rule> named = new ArrayList<>(1);
        for (Rule rule : rules) {
            if (rule.name().equals(written)) {
                named.add(rule);
            }
        }
        String key = key(written);
        for (Rule rule : named.isEmpty() ? rules : List.<Rule>of()) {
            if (key(rule.name()).equals(key)) {
                named.add(rule);
            }
        }
        for (Rule rule : rules) {
            for (String synonym : rule.synonyms()) {
                if (key(synonym).equals(key) && !named.contains(rule)) {
                    named.add(rule);
                }
            }
        }
        return named;
    }

    private String key(String name) {
        if (keys.size() > MOST_KEYS) {
            keys.clear();
        }
        return keys.computeIfAbsent(name, RuleNames::key);
    }

    public Map<String, Set<List<Expr>>> tables() {
        return tables;
    }

    public Set<List<Expr>> table(String name) {
        return tables.getOrDefault(name, Set.of());
    }

    public ProofSystem withTable(String name, Set<List<Expr>> rows) {
        Map<String, Set<List<Expr>>> changed = new LinkedHashMap<>(tables);
        changed.put(name, rows);
        return new ProofSystem(description, notation, rules, changed);
    }

    @Override
    public String toString() {
        return name();
    }
}
