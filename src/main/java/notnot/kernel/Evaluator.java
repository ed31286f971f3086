package notnot.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import notnot.limits.Limit;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates terms to weak head normal form by need, with closures. Laziness finds a normal form whenever there is one;
 * fuel ends the search when there is none.
 */
final class Evaluator {
    /** A term in an environment, evaluated at most once. */
    static final class Thunk {
        final Expr term;
        final Environment environment;

        @Nullable
        Head head;

        private Thunk(Expr term, Environment environment) {
            this.term = term;
            this.environment = environment;
        }
    }

    sealed interface Head {}

    /** A free name, or any operator but application. */
    record Closure(Expr term, Environment environment) implements Head {}

    /** An application whose function is no abstraction. */
    record Stuck(Head function, Thunk argument) implements Head {}

    /** The variable of a binder that was entered. It is equal only to itself. */
    static final class Variable implements Head {
        final String hint;

        private Variable(String hint) {
            this.hint = hint;
        }
    }

    /** A term with the values of just the indices that it uses. */
    private record Instance(Expr term, List<Thunk> values) {}

    // A term of this size, counted as a tree, may be a small graph. A smaller one is cheaper to evaluate again.
    private static final int LARGE = 128;
    private static final int MOST_SHARED = 1 << 20;

    private final Map<Instance, Thunk> shared = new HashMap<>();
    private final Map<Expr, List<Integer>> looseIndices = new HashMap<>();
    private final long deepest = Limit.HEIGHT.value();
    private long fuel;
    private int depth;

    Evaluator(long fuel) {
        this.fuel = fuel;
    }

    static Thunk variable(Expr binder) {
        Thunk thunk = new Thunk(binder, Environment.EMPTY);
        thunk.head = new Variable(binder.text());
        return thunk;
    }

    Thunk delay(Expr term, Environment environment) {
        if (term.kind() == Expr.Kind.BOUND) {
            return environment.get(term.index());
        }
        if (term.reach() > 0 && term.size() < LARGE) {
            return new Thunk(term, environment);
        }
        if (shared.size() > MOST_SHARED) {
            shared.clear();
        }
        List<Thunk> values = new ArrayList<>(0);
        for (int index : looseIndices(term)) {
            values.add(environment.get(index));
        }
        Thunk made = new Thunk(term, values.isEmpty() ? Environment.EMPTY : environment);
        Thunk earlier = shared.putIfAbsent(new Instance(term, values), made);
        return earlier == null ? made : earlier;
    }

    /** Whether the two are one term over the same values, and so equal even if they have no normal form. */
    @SuppressWarnings("ReferenceEquality")
    boolean areAlike(Thunk left, Thunk right) {
        // The term of a variable is its binder, which two variables can have in common.
        if (left.term.kind() == Expr.Kind.BINDER || !left.term.equals(right.term)) {
            return left == right;
        }
        for (int index : looseIndices(left.term)) {
            if (left.environment.get(index) != right.environment.get(index)) {
                return false;
            }
        }
        return true;
    }

    Head force(Thunk thunk) {
        Head head = thunk.head;
        if (head == null) {
            head = evaluate(thunk.term, thunk.environment);
            thunk.head = head;
        }
        return head;
    }

    void spend() {
        if (--fuel < 0) {
            throw Limit.FUEL.reached();
        }
    }

    private Head evaluate(Expr start, Environment outer) {
        if (++depth > deepest) {
            throw Limit.HEIGHT.reached();
        }
        Expr term = start;
        Environment environment = outer;
        Head head = null;
        while (head == null) {
            if (!PureTerms.isApplication(term)) {
                head = headOf(term, environment);
            } else {
                Head function = headOf(term.arg(0), environment);
                Thunk argument = delay(term.arg(1), environment);
                if (function instanceof Closure closure && PureTerms.isLambda(closure.term())) {
                    spend();
                    term = PureTerms.scope(closure.term()).body();
                    environment = new Environment(argument, closure.environment());
                } else {
                    head = new Stuck(function, argument);
                }
            }
        }
        depth--;
        return head;
    }

    private Head headOf(Expr term, Environment environment) {
        if (PureTerms.isApplication(term)) {
            return term.size() < LARGE ? evaluate(term, environment) : force(delay(term, environment));
        }
        return term.kind() == Expr.Kind.BOUND ? force(environment.get(term.index())) : new Closure(term, environment);
    }

    private List<Integer> looseIndices(Expr term) {
        List<Integer> known = term.reach() == 0 ? List.of() : looseIndices.get(term);
        if (known == null) {
            TreeSet<Integer> indices = new TreeSet<>();
            if (term.kind() == Expr.Kind.BOUND) {
                indices.add(term.index());
            }
            for (Expr arg : term.args()) {
                for (int index : looseIndices(arg)) {
                    indices.add(term.kind() == Expr.Kind.BINDER ? index - 1 : index);
                }
            }
            known = List.copyOf(indices.tailSet(0));
            looseIndices.put(term, known);
        }
        return known;
    }
}
