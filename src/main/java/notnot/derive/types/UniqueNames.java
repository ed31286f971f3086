package notnot.derive.types;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import notnot.syntax.Binding;
import notnot.syntax.Expr;

/** Gives each bound variable a name of its own, so that what is known about a term holds wherever it stands. */
final class UniqueNames {
    private final Map<Expr, String> hints = new HashMap<>();
    private final Map<Expr, Expr> shown = new HashMap<>();
    private final Set<Expr> taken = new HashSet<>();

    UniqueNames(Goal goal) {
        goal.terms().forEach(term -> taken.addAll(Binding.freeNames(term)));
    }

    Expr variableOf(Expr binder) {
        Expr variable = Expr.name("%" + hints.size());
        hints.put(variable, binder.text());
        return variable;
    }

    /** For a message: each variable has the name that the user gave it, unless another one has that already. */
    Expr written(Expr term) {
        Expr written = term;
        for (Expr variable : Binding.freeNames(term)) {
            String hint = hints.get(variable);
            if (hint != null) {
                Expr name = shown.computeIfAbsent(variable, first -> Binding.fresh(hint, taken::contains));
                taken.add(name);
                written = Binding.substitute(written, variable, name);
            }
        }
        return written;
    }
}
