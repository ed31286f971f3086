package notnot.derive.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import notnot.kernel.Conversion;
import notnot.syntax.Binding;
import notnot.syntax.Expr;

/** Domains that are still to be found, solved by first-order unification up to β. */
final class Unknowns {
    private static final String MARK = "?";

    private final Map<Expr, Expr> solutions = new HashMap<>();
    private int made;
    private int opened;

    Expr fresh() {
        return Expr.name(MARK + ++made);
    }

    boolean wereUsed() {
        return made > 0;
    }

    static boolean isUnknown(Expr term) {
        return term.isName() && term.text().startsWith(MARK);
    }

    /** Those that are left in the term. */
    List<Expr> in(Expr term) {
        return made == 0
                ? List.of()
                : Binding.freeNames(resolved(term)).stream()
                        .filter(Unknowns::isUnknown)
                        .toList();
    }

    Expr resolved(Expr term) {
        return solutions.isEmpty() ? term : replaced(term, solutions, new HashMap<>());
    }

    /** The term with a variable for each occurrence of a subterm. */
    static Expr abstracted(Expr term, Expr subterm, Expr variable) {
        return replaced(term, Map.of(subterm, variable), new HashMap<>());
    }

    boolean unify(Expr first, Expr second) {
        Expr left = resolved(first);
        Expr right = resolved(second);
        if (left.equals(right) || (in(left).isEmpty() && in(right).isEmpty())) {
            return Conversion.holds(left, right);
        }
        left = Reduction.head(left);
        right = Reduction.head(right);
        if (isUnknown(left) || isUnknown(right)) {
            return left.equals(right) || (isUnknown(left) ? solve(left, right) : solve(right, left));
        }
        if (left.arity() == 0 || !right.is(left.text()) || left.arity() != right.arity()) {
            return left.equals(right);
        }
        Expr variable = Expr.name("#" + ++opened);
        for (int i = 0; i < left.arity(); i++) {
            if (!unify(entered(left.arg(i), variable), entered(right.arg(i), variable))) {
                return false;
            }
        }
        return true;
    }

    private boolean solve(Expr unknown, Expr value) {
        return !Binding.mentions(value, unknown) && solutions.put(unknown, value) == null;
    }

    private static Expr entered(Expr part, Expr variable) {
        return part.kind() == Expr.Kind.BINDER ? Binding.open(part, variable) : part;
    }

    private static Expr replaced(Expr term, Map<Expr, Expr> values, Map<Expr, Expr> done) {
        Expr result = done.get(term);
        if (result == null) {
            Expr value = values.get(term);
            Expr[] args = new Expr[value == null ? term.arity() : 0];
            for (int i = 0; i < args.length; i++) {
                args[i] = replaced(term.arg(i), values, done);
            }
            result = value != null ? replaced(value, values, done) : term.withArgs(args);
            done.put(term, result);
        }
        return result;
    }
}
