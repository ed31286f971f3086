package notnot.kernel;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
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
        final @Nullable Environment environment;

        @Nullable
        Head head;

        /** The thunk that a conversion last compared it with. */
        @Nullable
        Thunk partner;

        private Thunk(Expr term, @Nullable Environment environment) {
            this.term = term;
            this.environment = environment;
        }
    }

    /** The values of the loose indices, innermost first. */
    record Environment(Thunk value, @Nullable Environment rest) {}

    sealed interface Head {}

    /** A free name, or any operator but application. */
    record Closure(Expr term, @Nullable Environment environment) implements Head {}

    /** An application whose function is no abstraction. */
    record Stuck(Head function, Thunk argument) implements Head {}

    /** The variable of a binder that was entered. It is equal only to itself. */
    static final class Variable implements Head {
        final String hint;

        private Variable(String hint) {
            this.hint = hint;
        }
    }

    private final Map<Expr, Thunk> closed = new HashMap<>();
    private final long deepest = Limit.HEIGHT.value();
    private long fuel;
    private int depth;

    Evaluator(long fuel) {
        this.fuel = fuel;
    }

    static Thunk variable(Expr binder) {
        Thunk thunk = new Thunk(binder, null);
        thunk.head = new Variable(binder.text());
        return thunk;
    }

    Thunk delay(Expr term, @Nullable Environment environment) {
        if (term.kind() == Expr.Kind.BOUND) {
            Environment at = Objects.requireNonNull(environment);
            for (int i = term.index(); i > 0; i--) {
                at = Objects.requireNonNull(at.rest());
            }
            return at.value();
        }
        // A shared term has one thunk, so that it is evaluated and compared once.
        return term.reach() == 0
                ? closed.computeIfAbsent(term, first -> new Thunk(first, null))
                : new Thunk(term, environment);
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

    private Head evaluate(Expr start, @Nullable Environment outer) {
        if (++depth > deepest) {
            throw Limit.HEIGHT.reached();
        }
        Expr term = start;
        Environment environment = outer;
        Head head = null;
        while (head == null) {
            if (term.kind() == Expr.Kind.BOUND) {
                head = force(delay(term, environment));
            } else if (!PureTerms.isApplication(term)) {
                head = new Closure(term, environment);
            } else {
                Head function = evaluate(term.arg(0), environment);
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
}
