package notnot.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import notnot.kernel.Attempt.Waiting;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * Proposes values for the letters that a step does not show: the name of a bound variable, and the {@code t} or the
 * {@code A} of {@code A{x := t}}. Nothing here is trusted, since the step is matched again under each guess.
 */
final class Guesses {
    record Guess(Pattern pattern, Expr value) {}

    private final Reading reading;
    private final List<Waiting> waiting;
    private final Map<List<Expr>, Expr> generalised = new HashMap<>(0);

    Guesses(Attempt attempt) {
        this.reading = attempt.reading();
        this.waiting = attempt.waiting();
    }

    /** The alternatives for one unknown letter, likeliest first. */
    Stream<Guess> next() {
        for (Waiting item : waiting) {
            if (item.pattern() instanceof Pattern.Binder binder) {
                return names(binder.variable(), item.expr().text());
            }
        }
        Guess lastResort = null;
        for (Waiting item : waiting) {
            Pattern.Substitution substitution = (Pattern.Substitution) item.pattern();
            Expr variable = reading.expr(substitution.variable());
            Expr target = reading.expr(substitution.target());
            if (variable == null) {
                return names(substitution.variable(), "");
            }
            if (target != null && Binding.mentions(target, variable)) {
                Expr value = standingFor(variable, target, item.expr());
                return value == null ? Stream.empty() : Stream.of(new Guess(substitution.value(), value));
            }
            if (lastResort == null) {
                lastResort = target == null ? target(substitution, variable) : anyValue(substitution.value());
            }
        }
        return Stream.ofNullable(lastResort);
    }

    /** The binder's own name first: a premise that leaves its context out is likeliest to use it. */
    private Stream<Guess> names(Pattern.Letter variable, String hint) {
        Stream<Expr> others = Stream.of(hint)
                .flatMap(stem -> Stream.concat(
                        Stream.of(fresh(stem.isEmpty() ? variable.text() : stem)),
                        expressions().flatMap(expr -> Binding.freeNames(expr).stream())));
        return Stream.concat(hint.isEmpty() ? Stream.empty() : Stream.of(Expr.name(hint)), others)
                .distinct()
                .map(name -> new Guess(variable, name));
    }

    private Expr fresh(String stem) {
        List<Expr> all = new ArrayList<>(expressions().toList());
        for (Object value : reading.known()) {
            if (value instanceof Context context) {
                all.addAll(context.entries());
            }
        }
        return Binding.fresh(stem, name -> all.stream().anyMatch(expr -> Binding.mentions(expr, name)));
    }

    private Stream<Expr> expressions() {
        return Stream.concat(
                reading.known().stream().filter(Expr.class::isInstance).map(Expr.class::cast),
                waiting.stream().map(Waiting::expr));
    }

    /** What the instance has where the target first has the variable. */
    private static @Nullable Expr standingFor(Expr variable, Expr target, Expr instance) {
        if (target.equals(variable)) {
            return instance.reach() == 0 ? instance : null;
        }
        for (int i = 0; i < target.arity() && i < instance.arity(); i++) {
            if (Binding.mentions(target.arg(i), variable)) {
                return standingFor(variable, target.arg(i), instance.arg(i));
            }
        }
        return null;
    }

    /** The variable does not occur, so anything may be put for it. */
    private @Nullable Guess anyValue(Pattern value) {
        return value.letters()
                .filter(letter -> reading.expr(letter) == null)
                .findFirst()
                .map(letter -> new Guess(letter, fresh(letter.text())))
                .orElse(null);
    }

    /** The {@code A} of {@code A{x := s}} and {@code A{x := t}}: the variable stands wherever the two differ. */
    private @Nullable Guess target(Pattern.Substitution substitution, Expr variable) {
        List<Expr> instances = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        for (Waiting item : waiting) {
            if (item.pattern() instanceof Pattern.Substitution other
                    && other.target().equals(substitution.target())) {
                Expr value = reading.expr(other.value());
                if (value == null) {
                    return null;
                }
                instances.add(item.expr());
                values.add(value);
            }
        }
        return new Guess(substitution.target(), generalise(instances, values, variable));
    }

    private Expr generalise(List<Expr> instances, List<Expr> values, Expr variable) {
        Expr first = instances.get(0);
        if (instances.stream().allMatch(first::equals)) {
            return first;
        }
        if (instances.equals(values) || instances.stream().anyMatch(other -> other.arity() != first.arity())) {
            return variable;
        }
        Expr known = generalised.get(instances);
        if (known == null) {
            Expr[] args = new Expr[first.arity()];
            for (int i = 0; i < args.length; i++) {
                int position = i;
                args[i] = generalise(
                        instances.stream().map(other -> other.arg(position)).toList(), values, variable);
            }
            known = first.withArgs(args);
            generalised.put(instances, known);
        }
        return known;
    }
}
