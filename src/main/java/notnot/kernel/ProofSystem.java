package notnot.kernel;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.syntax.Expr;
import notnot.syntax.Notation;
import notnot.text.JsonValue;
import org.jspecify.annotations.Nullable;

/** A notation, a table of rules, and the tables that the rules' side conditions consult. */
public final class ProofSystem {
    /** The table of a file's {@code constants}: rows of a name and its type. */
    public static final String CONSTANTS = "Σ";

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
    private final Map<String, Rule> byName = new HashMap<>();
    private final Map<String, Rule> bySpelling = new HashMap<>();

    public ProofSystem(
            Description description, Notation notation, List<Rule> rules, Map<String, Set<List<Expr>>> tables) {
        this.description = description;
        this.notation = notation;
        this.rules = List.copyOf(rules);
        this.tables = Collections.unmodifiableMap(new LinkedHashMap<>(tables));
        for (Rule rule : rules) {
            byName.put(rule.name(), rule);
            bySpelling.putIfAbsent(RuleNames.key(rule.name()), rule);
        }
        for (Rule rule : rules) {
            rule.synonyms().forEach(synonym -> bySpelling.putIfAbsent(RuleNames.key(synonym), rule));
        }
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

    /** The rule of this name, in any spelling. */
    public @Nullable Rule rule(String name) {
        if (name.strip().equals(Step.HOLE)) {
            return null;
        }
        Rule rule = byName.get(name);
        return rule != null ? rule : bySpelling.get(RuleNames.key(name));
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
