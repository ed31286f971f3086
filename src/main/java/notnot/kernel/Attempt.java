package notnot.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/** A reading under construction: matches expressions, and puts off what cannot be matched yet. */
final class Attempt {
    /** Where in the step an expression stands. */
    record Origin(Mismatch.Kind kind, int premise, int position) {
        static Origin part(int premise, int position) {
            return new Origin(Mismatch.Kind.PART, premise, position);
        }
    }

    private record Waiting(Pattern pattern, Expr expr, Origin origin) {}

    private final Reading reading;
    private List<Waiting> waiting = List.of();

    Attempt(Reading reading) {
        this.reading = reading;
    }

    Reading reading() {
        return reading;
    }

    Attempt copy() {
        Attempt copy = new Attempt(reading.copy());
        copy.waiting = waiting;
        return copy;
    }

    boolean match(Pattern pattern, Expr expr, Origin origin) {
        if (pattern instanceof Pattern.Letter letter) {
            Expr known = reading.expr(letter);
            if (known != null || (letter.variable() && !expr.isName())) {
                return expr.equals(known);
            }
            reading.bind(letter.slot(), expr);
            return true;
        }
        if (pattern instanceof Pattern.Node node) {
            if (!expr.is(node.operator()) || expr.arity() != node.args().size()) {
                return false;
            }
            for (int i = 0; i < expr.arity(); i++) {
                if (!match(node.args().get(i), expr.arg(i), origin)) {
                    return false;
                }
            }
            return true;
        }
        if (pattern instanceof Pattern.Substitution) {
            Expr computed = reading.expr(pattern);
            return computed == null ? putOff(pattern, expr, origin) : computed.equals(expr);
        }
        if (expr.kind() != Expr.Kind.BINDER) {
            return false;
        }
        if (pattern instanceof Pattern.Binder binder) {
            Expr variable = reading.expr(binder.variable());
            return variable == null
                    ? putOff(pattern, expr, origin)
                    : !Binding.mentions(expr, variable) && match(binder.body(), Binding.open(expr, variable), origin);
        }
        return pattern instanceof Pattern.Vacuous vacuous
                && expr.body().reach() == 0
                && match(vacuous.body(), expr.body(), origin);
    }

    /**
     * Matches what was put off. A bound variable that nothing else names gets a name that cannot clash in the step.
     *
     * @return where it failed, or null
     */
    @Nullable
    Origin settle(Supplier<List<Judgment>> step, boolean contextsKnown) {
        while (!waiting.isEmpty()) {
            List<Waiting> round = waiting;
            waiting = List.of();
            for (Waiting item : round) {
                if (!match(item.pattern(), item.expr(), item.origin())) {
                    return item.origin();
                }
            }
            if (waiting.equals(round) && !nameVariable(step.get(), contextsKnown)) {
                return contextsKnown ? waiting.get(0).origin() : null;
            }
        }
        return null;
    }

    private boolean nameVariable(List<Judgment> step, boolean contextsKnown) {
        for (Waiting item : waiting) {
            if (item.pattern() instanceof Pattern.Binder binder) {
                // A premise that leaves its context out speaks of the variable by the binder's own name.
                Expr hint = Expr.name(item.expr().text());
                boolean leftOut = !contextsKnown || step.stream().anyMatch(Judgment::leavesContextsOut);
                Expr name = leftOut && !hint.text().isEmpty() && !Binding.mentions(item.expr(), hint)
                        ? hint
                        : Binding.fresh(hint.text(), tried -> isTaken(tried, step));
                reading.bind(binder.variable().slot(), name);
                return true;
            }
        }
        return false;
    }

    private boolean isTaken(Expr name, List<Judgment> step) {
        // Only a side condition can look beyond the binders, and searching a long term at every step is quadratic.
        boolean conditional = !reading.rule().conditions().isEmpty();
        for (Judgment judgment : step) {
            for (Context context : judgment.contexts()) {
                if (context.declaration(name) != null) {
                    return true;
                }
            }
            if (conditional && judgment.parts().stream().anyMatch(part -> Binding.mentions(part, name))) {
                return true;
            }
        }
        return waiting.stream().anyMatch(item -> Binding.mentions(item.expr(), name));
    }

    private boolean putOff(Pattern pattern, Expr expr, Origin origin) {
        List<Waiting> more = new ArrayList<>(waiting);
        more.add(new Waiting(pattern, expr, origin));
        waiting = more;
        return true;
    }
}
