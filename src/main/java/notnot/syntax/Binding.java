package notnot.syntax;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Opening and closing binders, and substitution. Each visits a shared subexpression once per binder depth. */
public final class Binding {
    private static final int WORTH_REMEMBERING = 16;
    private static final int WORTH_OPENING = 200;

    private Binding() {}

    /** Binds the free occurrences of the name in a body that has no loose indices. */
    public static Expr close(Expr name, Expr body) {
        return Expr.binder(
                name.text(),
                new Rewriter((expr, depth) ->
                                !expr.mayMention(name) ? expr : expr.equals(name) ? Expr.bound(depth) : null)
                        .apply(body, 0));
    }

    /** The binder's body with a value, which must have no loose indices, for its variable. */
    public static Expr open(Expr binder, Expr value) {
        return new Rewriter((expr, depth) -> {
                    if (expr.reach() <= depth) {
                        return expr;
                    }
                    if (expr.kind() != Expr.Kind.BOUND) {
                        return null;
                    }
                    return expr.index() == depth ? value : Expr.bound(expr.index() - 1);
                })
                .apply(binder.body(), 0);
    }

    /**
     * Whether the binder is printed with a name in place of its index. Its parts then have no loose indices, so they
     * can be abbreviated.
     */
    public static boolean isPrintedOpen(Expr binder) {
        return binder.kind() == Expr.Kind.BINDER && binder.reach() == 0 && binder.size() > WORTH_OPENING;
    }

    /** Puts a value with no loose indices for a free name. Bound variables are indices, so nothing is captured. */
    public static Expr substitute(Expr target, Expr name, Expr value) {
        return new Rewriter((expr, depth) -> !expr.mayMention(name) ? expr : expr.equals(name) ? value : null)
                .apply(target, 0);
    }

    public static boolean mentions(Expr expr, Expr name) {
        return expr.mayMention(name) && mentions(expr, name, new HashSet<>());
    }

    /** Whether the loose index occurs. */
    public static boolean uses(Expr expr, int index) {
        return expr.reach() > index && uses(expr, index, new HashSet<>());
    }

    /** The free names, from left to right. */
    public static Set<Expr> freeNames(Expr expr) {
        Set<Expr> names = new LinkedHashSet<>();
        subexpressions(expr, Collections.newSetFromMap(new IdentityHashMap<>()), part -> {
            if (part.isName()) {
                names.add(part);
            }
        });
        return names;
    }

    /** Visits each subexpression that is not yet in {@code seen}, arguments first. */
    public static void subexpressions(Expr expr, Set<Expr> seen, Consumer<Expr> visit) {
        if (seen.add(expr)) {
            for (int i = 0; i < expr.arity(); i++) {
                subexpressions(expr.arg(i), seen, visit);
            }
            visit.accept(expr);
        }
    }

    /** The hint if it is not taken, else the hint with the first number that makes it so. */
    public static Expr fresh(String hint, Predicate<Expr> taken) {
        Expr name = Expr.name(hint.isEmpty() || hint.equals("_") ? "x" : hint);
        if (!taken.test(name)) {
            return name;
        }
        String stem = stem(name.text());
        int number = 0;
        do {
            name = Expr.name(stem + ++number);
        } while (taken.test(name));
        return name;
    }

    /** The name without its number. A symbol that serves as a name, as ⊥ can, would not read back with one. */
    private static String stem(String name) {
        int end = name.length();
        while (end > 1 && name.charAt(end - 1) >= '0' && name.charAt(end - 1) <= '9') {
            end--;
        }
        return Lexicon.isNamePart(name.codePointAt(0)) ? name.substring(0, end) : "x";
    }

    private static boolean mentions(Expr expr, Expr name, Set<Expr> seen) {
        if (!expr.mayMention(name) || (expr.size() > WORTH_REMEMBERING && !seen.add(expr))) {
            return false;
        }
        for (int i = 0; i < expr.arity(); i++) {
            if (mentions(expr.arg(i), name, seen)) {
                return true;
            }
        }
        return expr.equals(name);
    }

    private static boolean uses(Expr expr, int index, Set<Visit> seen) {
        if (expr.reach() <= index + 1) {
            return expr.reach() == index + 1;
        }
        if (expr.size() > WORTH_REMEMBERING && !seen.add(new Visit(expr, index))) {
            return false;
        }
        for (int i = 0; i < expr.arity(); i++) {
            if (uses(expr.arg(i), expr.kind() == Expr.Kind.BINDER ? index + 1 : index, seen)) {
                return true;
            }
        }
        return false;
    }

    private interface Leaves {
        /** The replacement, or null to look inside. */
        @Nullable
        Expr replace(Expr expr, int depth);
    }

    /** Compares by identity, so that a remembered result keeps its own hints. */
    private record Visit(Expr expr, int depth) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Visit that && expr == that.expr && depth == that.depth;
        }

        @Override
        public int hashCode() {
            return (int) expr.hash() + depth;
        }
    }

    private static final class Rewriter {
        private final Leaves leaves;
        private final Map<Visit, Expr> done = new HashMap<>();

        Rewriter(Leaves leaves) {
            this.leaves = leaves;
        }

        Expr apply(Expr expr, int depth) {
            Expr result = leaves.replace(expr, depth);
            if (result != null || expr.arity() == 0) {
                return result == null ? expr : result;
            }
            Visit visit = expr.size() > WORTH_REMEMBERING ? new Visit(expr, depth) : null;
            result = visit == null ? null : done.get(visit);
            if (result == null) {
                Expr[] args = new Expr[expr.arity()];
                for (int i = 0; i < args.length; i++) {
                    args[i] = apply(expr.arg(i), expr.kind() == Expr.Kind.BINDER ? depth + 1 : depth);
                }
                result = expr.withArgs(args);
                if (visit != null) {
                    done.put(visit, result);
                }
            }
            return result;
        }
    }
}
