package notnot.derive.types;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import notnot.syntax.Expr;

/** A derivation whose subderivations are shared objects. Equal only to itself. */
public final class Typing {
    private final TypingRule rule;
    private final Statement statement;
    private final List<Typing> premises;

    public Typing(TypingRule rule, Statement statement, List<Typing> premises) {
        this.rule = rule;
        this.statement = statement;
        this.premises = premises;
    }

    public Statement statement() {
        return statement;
    }

    TypingRule rule() {
        return rule;
    }

    List<Typing> premises() {
        return premises;
    }

    Expr type() {
        return statement.type();
    }

    /** The rules of the specification that its products use. */
    List<List<String>> productRules() {
        Set<List<String>> rules = new LinkedHashSet<>();
        collect(new HashSet<>(), rules);
        return List.copyOf(rules);
    }

    private void collect(Set<Typing> seen, Set<List<String>> rules) {
        if (!seen.add(this)) {
            return;
        }
        premises.forEach(premise -> premise.collect(seen, rules));
        if (rule == TypingRule.PRODUCT) {
            rules.add(List.of(
                    premises.get(0).type().text(), premises.get(1).type().text(), type().text()));
        }
    }
}
