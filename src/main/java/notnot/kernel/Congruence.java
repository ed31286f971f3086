package notnot.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import notnot.limits.LimitReached;
import notnot.syntax.Expr;

/**
 * Terms whose parts are β-equal are β-equal. That can be quick to see where the wholes take long to evaluate, or have no
 * normal form. Failing to see it proves nothing.
 */
final class Congruence {
    private final Evaluator evaluator;
    private final Map<List<Expr>, Boolean> known = new HashMap<>();

    private Congruence(long fuel) {
        this.evaluator = new Evaluator(fuel);
    }

    static boolean shows(Expr left, Expr right, long fuel) {
        try {
            return new Congruence(fuel).equal(left, right);
        } catch (LimitReached e) {
            return false;
        }
    }

    /** The two stand under the same binders, so equal indices are one variable. */
    private boolean equal(Expr left, Expr right) {
        Boolean equal = left.equals(right) ? Boolean.TRUE : known.get(List.of(left, right));
        if (equal == null) {
            evaluator.spend();
            equal = haveEqualParts(left, right)
                    || (standsAlone(left)
                            && standsAlone(right)
                            && new Conversion(evaluator).clash(left, right) == null);
            known.put(List.of(left, right), equal);
        }
        return equal;
    }

    private boolean haveEqualParts(Expr left, Expr right) {
        boolean alike = left.kind() == Expr.Kind.BINDER
                ? right.kind() == Expr.Kind.BINDER
                : left.arity() > 0 && left.arity() == right.arity() && right.is(left.text());
        for (int i = 0; alike && i < left.arity(); i++) {
            alike = equal(left.arg(i), right.arg(i));
        }
        return alike;
    }

    private static boolean standsAlone(Expr term) {
        return term.reach() == 0 && term.kind() != Expr.Kind.BINDER;
    }
}
