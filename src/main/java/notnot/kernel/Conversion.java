package notnot.kernel;

import java.util.ArrayDeque;
import java.util.Deque;
import notnot.kernel.Evaluator.Closure;
import notnot.kernel.Evaluator.Environment;
import notnot.kernel.Evaluator.Head;
import notnot.kernel.Evaluator.Stuck;
import notnot.kernel.Evaluator.Thunk;
import notnot.limits.Limit;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Decides β-equality, without η, by comparing heads from the outside in and from left to right. */
@SuppressWarnings("ReferenceEquality")
public final class Conversion {
    /** The side condition {@code B =β B'}. */
    public record Convertible(String text, Pattern left, Pattern right) implements Condition {
        @Override
        public boolean holds(Reading reading) {
            Expr first = reading.expr(left);
            Expr second = reading.expr(right);
            return first != null && second != null && Conversion.holds(first, second);
        }

        @Override
        public boolean waitsForPremises() {
            return true;
        }
    }

    /** The first place at which two normal forms disagree. */
    record Clash(Head left, Head right) {}

    private record Pair(Thunk left, Thunk right) {}

    private final Evaluator evaluator;
    private final Deque<Pair> pending = new ArrayDeque<>();

    Conversion(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    public static boolean holds(Expr left, Expr right) {
        return left.equals(right) || new Conversion(new Evaluator(Limit.FUEL.value())).clash(left, right) == null;
    }

    @Nullable
    Clash clash(Expr left, Expr right) {
        long deepest = Limit.HEIGHT.value();
        pending.push(new Pair(evaluator.delay(left, null), evaluator.delay(right, null)));
        while (!pending.isEmpty()) {
            if (pending.size() > deepest) {
                throw Limit.HEIGHT.reached();
            }
            Pair pair = pending.pop();
            if (!isSettled(pair.left(), pair.right())) {
                // No value contains itself, so a pair that comes up again has been compared in full.
                pair.left().partner = pair.right();
                evaluator.spend();
                Clash clash = heads(evaluator.force(pair.left()), evaluator.force(pair.right()));
                if (clash != null) {
                    return clash;
                }
            }
        }
        return null;
    }

    private static boolean isSettled(Thunk left, Thunk right) {
        if (left == right || left.partner == right) {
            return true;
        }
        if (left.environment == null || !left.term.equals(right.term)) {
            return false;
        }
        Environment first = left.environment;
        Environment second = right.environment;
        for (int i = left.term.reach(); i > 0 && first != second; i--) {
            if (first == null || second == null || first.value() != second.value()) {
                return false;
            }
            first = first.rest();
            second = second.rest();
        }
        return true;
    }

    private @Nullable Clash heads(Head wholeLeft, Head wholeRight) {
        Head left = wholeLeft;
        Head right = wholeRight;
        while (left instanceof Stuck first && right instanceof Stuck second) {
            pending.push(new Pair(first.argument(), second.argument()));
            left = first.function();
            right = second.function();
        }
        if (left == right
                || (left instanceof Closure first && right instanceof Closure second && parts(first, second))) {
            return null;
        }
        return new Clash(wholeLeft, wholeRight);
    }

    /** Whether the operators agree; if so, their arguments are left to be compared. */
    private boolean parts(Closure left, Closure right) {
        if (left.term().isName()) {
            return left.term().equals(right.term());
        }
        if (!right.term().is(left.term().text())
                || right.term().arity() != left.term().arity()) {
            return false;
        }
        for (int i = left.term().arity() - 1; i >= 0; i--) {
            Expr first = left.term().arg(i);
            Expr second = right.term().arg(i);
            Environment firstValues = left.environment();
            Environment secondValues = right.environment();
            while (first.kind() == Expr.Kind.BINDER && second.kind() == Expr.Kind.BINDER) {
                Thunk variable = Evaluator.variable(first);
                firstValues = new Environment(variable, firstValues);
                secondValues = new Environment(variable, secondValues);
                first = first.body();
                second = second.body();
            }
            if (first.kind() == Expr.Kind.BINDER || second.kind() == Expr.Kind.BINDER) {
                return false;
            }
            pending.push(new Pair(evaluator.delay(first, firstValues), evaluator.delay(second, secondValues)));
        }
        return true;
    }
}
