package notnot.kernel;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import notnot.limits.Limit;
import notnot.syntax.Binding;
import notnot.syntax.Expr;

/**
 * Equality of recursive types, where {@code μX. P} is {@code P{X := μX. P}}: two are equal if they unfold to the same
 * infinite tree. A pair that comes up again while it is being compared may be taken as equal.
 */
final class Unfolding {
    private final Set<String> operators;
    private final Set<List<Expr>> compared = new HashSet<>();

    Unfolding(Set<String> operators) {
        this.operators = operators;
    }

    boolean equal(Expr first, Expr second) {
        if (first.equals(second) || operators.isEmpty()) {
            return first.equals(second);
        }
        if (!compared.add(List.of(first, second))) {
            return true;
        }
        Limit.READINGS.require(compared.size());
        Expr left = head(first);
        Expr right = head(second);
        if (left.kind() == Expr.Kind.BINDER && right.kind() == Expr.Kind.BINDER) {
            Expr name = Binding.fresh("X", tried -> Binding.mentions(left, tried) || Binding.mentions(right, tried));
            return equal(Binding.open(left, name), Binding.open(right, name));
        }
        if (left.kind() != Expr.Kind.NODE
                || !right.is(left.text())
                || left.arity() != right.arity()
                || isRecursive(left)) {
            return left.equals(right);
        }
        for (int i = 0; i < left.arity(); i++) {
            if (!equal(left.arg(i), right.arg(i))) {
                return false;
            }
        }
        return true;
    }

    /** Unfolded until another operator shows. {@code μX. X} never shows one, and must not equal everything. */
    private Expr head(Expr type) {
        Set<Expr> seen = new HashSet<>();
        Expr unfolded = type;
        while (isRecursive(unfolded) && seen.add(unfolded)) {
            unfolded = Binding.open(unfolded.arg(0), unfolded);
        }
        return unfolded;
    }

    private boolean isRecursive(Expr type) {
        return type.kind() == Expr.Kind.NODE && type.arity() == 1 && operators.contains(type.text());
    }
}
