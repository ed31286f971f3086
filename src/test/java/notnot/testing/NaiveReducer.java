package notnot.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import notnot.kernel.PureTerms;
import notnot.syntax.Expr;

/** β-reduction as in a textbook: by substitution, one step at a time, with no sharing. */
public final class NaiveReducer {
    private static final int MOST_STEPS = 300;
    private static final int MOST_SYMBOLS = 20_000;

    private NaiveReducer() {}

    /** Empty if the leftmost reduction grows long or large. */
    public static Optional<Expr> normal(Expr start) {
        Expr term = start;
        for (int i = 0; i < MOST_STEPS && term.size() < MOST_SYMBOLS; i++) {
            Expr next = leftmost(term);
            if (next == null) {
                return Optional.of(term);
            }
            term = next;
        }
        return Optional.empty();
    }

    /** What the term becomes in one step. */
    public static List<Expr> reducts(Expr term) {
        List<Expr> reducts = new ArrayList<>();
        if (isRedex(term)) {
            reducts.add(contracted(term));
        }
        for (int i = 0; i < term.arity(); i++) {
            for (Expr reduct : reducts(term.arg(i))) {
                reducts.add(with(term, i, reduct));
            }
        }
        return reducts;
    }

    /** In any number of steps, for a term that normalises. By standardisation, the steps at the head can come first. */
    public static boolean reducesTo(Expr start, Expr end) {
        for (Expr term = start; term != null; term = atHead(term)) {
            Expr at = term;
            boolean sameOperator = at.kind() == end.kind()
                    && at.arity() == end.arity()
                    && (at.kind() == Expr.Kind.BINDER || at.text().equals(end.text()));
            if (at.equals(end)
                    || (sameOperator
                            && at.arity() > 0
                            && IntStream.range(0, at.arity()).allMatch(i -> reducesTo(at.arg(i), end.arg(i))))) {
                return true;
            }
        }
        return false;
    }

    private static Expr atHead(Expr term) {
        if (isRedex(term)) {
            return contracted(term);
        }
        Expr function = PureTerms.isApplication(term) ? atHead(term.arg(0)) : null;
        return function == null ? null : with(term, 0, function);
    }

    private static Expr leftmost(Expr term) {
        if (isRedex(term)) {
            return contracted(term);
        }
        for (int i = 0; i < term.arity(); i++) {
            Expr reduct = leftmost(term.arg(i));
            if (reduct != null) {
                return with(term, i, reduct);
            }
        }
        return null;
    }

    private static boolean isRedex(Expr term) {
        return PureTerms.isApplication(term) && PureTerms.isLambda(term.arg(0));
    }

    private static Expr contracted(Expr redex) {
        return substituted(PureTerms.scope(redex.arg(0)).body(), 0, redex.arg(1));
    }

    private static Expr substituted(Expr term, int index, Expr value) {
        if (term.kind() == Expr.Kind.BOUND && term.index() >= index) {
            return term.index() == index ? shifted(value, index, 0) : Expr.bound(term.index() - 1);
        }
        int inner = term.kind() == Expr.Kind.BINDER ? index + 1 : index;
        return term.withArgs(
                term.args().stream().map(arg -> substituted(arg, inner, value)).toArray(Expr[]::new));
    }

    private static Expr shifted(Expr term, int by, int from) {
        if (term.kind() == Expr.Kind.BOUND && term.index() >= from) {
            return Expr.bound(term.index() + by);
        }
        int inner = term.kind() == Expr.Kind.BINDER ? from + 1 : from;
        return term.withArgs(
                term.args().stream().map(arg -> shifted(arg, by, inner)).toArray(Expr[]::new));
    }

    private static Expr with(Expr term, int position, Expr arg) {
        Expr[] args = term.args().toArray(Expr[]::new);
        args[position] = arg;
        return term.withArgs(args);
    }
}
