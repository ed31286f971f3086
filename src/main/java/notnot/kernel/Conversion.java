package notnot.kernel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import notnot.kernel.Evaluator.Closure;
import notnot.kernel.Evaluator.Head;
import notnot.kernel.Evaluator.Stuck;
import notnot.kernel.Evaluator.Thunk;
import notnot.limits.Limit;
import notnot.limits.LimitReached;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Decides β-equality, without η, by comparing heads from the outside in and from left to right. */
@SuppressWarnings("ReferenceEquality")
public final class Conversion {
    /** The side condition {@code B =β B'}. */
    public record Convertible(String text, Pattern left, Pattern right) implements Condition {
        @Override
        public List<Pattern> operands() {
            return List.of(left, right);
        }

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

    /** A pair that is {@code finished} lies under its own parts, so it comes up once they have all been found equal. */
    private record Pair(Thunk left, Thunk right, boolean finished) {}

    private static final int LITTLE_FUEL = 10_000;

    private final Evaluator evaluator;
    private final Deque<Pair> pending = new ArrayDeque<>();
    private final Set<Pair> equal = new HashSet<>();

    Conversion(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    public static boolean holds(Expr left, Expr right) {
        if (left.equals(right)) {
            return true;
        }
        long fuel = Limit.FUEL.value();
        long little = Math.min(fuel, LITTLE_FUEL);
        try {
            return new Conversion(new Evaluator(little)).clash(left, right) == null;
        } catch (LimitReached e) {
            return Congruence.shows(left, right, Math.min(fuel, 10 * little))
                    || new Conversion(new Evaluator(fuel)).clash(left, right) == null;
        }
    }

    @Nullable
    Clash clash(Expr left, Expr right) {
        long deepest = Limit.HEIGHT.value();
        await(evaluator.delay(left, Environment.EMPTY), evaluator.delay(right, Environment.EMPTY));
        while (!pending.isEmpty()) {
            if (pending.size() > deepest) {
                throw Limit.HEIGHT.reached();
            }
            Clash clash = compare(pending.pop());
            if (clash != null) {
                return clash;
            }
        }
        return null;
    }

    private void await(Thunk left, Thunk right) {
        pending.push(new Pair(left, right, false));
    }

    private @Nullable Clash compare(Pair pair) {
        if (pair.finished()) {
            equal.add(pair);
            return null;
        }
        if (evaluator.areAlike(pair.left(), pair.right())) {
            return null;
        }
        // Only values that are met again are worth remembering. A pair inside itself is not yet known to be equal:
        // two fixed points of one function unfold alike for ever, and need not be β-equal.
        if (pair.left().head != null && pair.right().head != null) {
            Pair finished = new Pair(pair.left(), pair.right(), true);
            if (equal.contains(finished)) {
                return null;
            }
            pending.push(finished);
        }
        evaluator.spend();
        return heads(evaluator.force(pair.left()), evaluator.force(pair.right()));
    }

    private @Nullable Clash heads(Head wholeLeft, Head wholeRight) {
        Head left = wholeLeft;
        Head right = wholeRight;
        while (left instanceof Stuck first && right instanceof Stuck second) {
            await(first.argument(), second.argument());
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
            await(evaluator.delay(first, firstValues), evaluator.delay(second, secondValues));
        }
        return true;
    }
}
