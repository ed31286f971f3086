package notnot.derive.types;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import notnot.kernel.NormalForms;
import notnot.kernel.PureTerms;
import notnot.limits.Limit;
import notnot.limits.LimitReached;
import notnot.syntax.Binding;
import notnot.syntax.Expr;

/** The reductions that inference needs. */
public final class Reduction {
    private static final int HEAD_STEPS = 1_000;

    private Reduction() {}

    /** A reduct that shows whether the term is a product or a sort. Its parts stay as written where that is cheap. */
    public static Expr head(Expr term) {
        Expr function = term;
        Deque<Expr> arguments = new ArrayDeque<>();
        for (int steps = 0; steps < HEAD_STEPS; steps++) {
            for (; PureTerms.isApplication(function); function = function.arg(0)) {
                arguments.push(function.arg(1));
            }
            if (arguments.isEmpty() || !PureTerms.isLambda(function)) {
                for (Expr argument : arguments) {
                    function = PureTerms.application(function, argument);
                }
                return function;
            }
            function = Binding.open(PureTerms.scope(function), arguments.pop());
        }
        // Substitution repeats work that the evaluator shares.
        return normal(term);
    }

    /** The normal form, of a size that can still be derived: each of its nodes takes up to a hundred steps. */
    public static Expr normal(Expr term) {
        return NormalForms.of(term, Limit.STEPS.value() / 100, Limit.FUEL.value())
                .orElseThrow(() -> new LimitReached("the normal form of a type is too large to derive: "
                        + Limit.STEPS.reached().reason()));
    }

    /** The normal form if it is small and soon found. */
    public static Optional<Expr> cheapNormal(Expr term) {
        try {
            return NormalForms.of(term, 20_000, Math.min(1_000_000, Limit.FUEL.value()));
        } catch (LimitReached e) {
            return Optional.empty();
        }
    }

    public static boolean isSort(Expr term) {
        return term.kind() == Expr.Kind.NODE && term.arity() == 0;
    }
}
