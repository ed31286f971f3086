package notnot.syntax;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The free names of an expression, if they are few. A bit for each name is not enough: one binder in 64 would share
 * the bit of a constant deep inside its body, and searching for it there would take quadratic time.
 *
 * @param names null if there are many
 */
record FreeNames(@Nullable Set<Expr> names) {
    /** A smaller expression is searched as quickly as it is looked up. */
    static final int WORTH_FINDING = 64;

    private static final int FEW = 64;
    private static final FreeNames NONE = new FreeNames(Set.of());
    private static final FreeNames MANY = new FreeNames(null);

    static FreeNames of(Expr expr) {
        FreeNames all = expr.isName() ? new FreeNames(Set.of(expr)) : NONE;
        for (int i = 0; i < expr.arity(); i++) {
            all = all.and(expr.arg(i).freeNames());
        }
        return all;
    }

    boolean mayContain(Expr name) {
        return names == null || names.contains(name);
    }

    private FreeNames and(FreeNames other) {
        if (names == null || other.names == null) {
            return MANY;
        }
        if (names.containsAll(other.names)) {
            return this;
        }
        if (other.names.containsAll(names)) {
            return other;
        }
        Set<Expr> both = new HashSet<>(names);
        both.addAll(other.names);
        return both.size() > FEW ? MANY : new FreeNames(Set.copyOf(both));
    }
}
