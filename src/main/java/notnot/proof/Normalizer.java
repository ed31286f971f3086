package notnot.proof;

import static notnot.proof.Formulas.FALSE;
import static notnot.proof.Formulas.TRIVIAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * Removes every detour from an intuitionistic proof, also those that a ∨E or a ⊥E hides. It evaluates by name, with
 * closures. A lemma stays shared unless one of its uses is part of a detour.
 */
public final class Normalizer {
    /** A proof to evaluate in an environment; with none, a Hyp of the result. */
    private record Closure(Proof proof, @Nullable Environment<Closure> environment) {}

    /** An elimination that waits for its major premise, and the formula that the lowest one concludes. */
    private record Pending(
            Proof step,
            Environment<Closure> environment,
            @Nullable Pending below,
            Expr result) {}

    private final Map<Assumption, Integer> levels = new HashMap<>();
    private final Map<Theorem, Theorem> normalLemmas = new HashMap<>();
    private final List<Theorem> lemmas = new ArrayList<>();
    private final Effort effort;

    private Normalizer(Theory source) {
        this.effort = new Effort(source);
    }

    /** Classical steps stay where they are. Each argument of a use must be a Hyp. */
    public static Theory normalize(Theory source) {
        Normalizer normalizer = new Normalizer(source);
        Theorem main = normalizer.theorem(source.main());
        return new Theory(normalizer.lemmas, main).withoutUnusedLemmas();
    }

    /** The result has variables of its own, as a variable has one level. */
    private Theorem theorem(Theorem source) {
        Environment<Closure> environment = new Environment<>();
        List<Assumption> hypotheses = new ArrayList<>();
        for (Assumption hypothesis : source.hypotheses()) {
            Assumption image = Renaming.fresh(hypothesis);
            hypotheses.add(image);
            environment = bind(environment, hypothesis, free(image));
        }
        return new Theorem(source.name(), hypotheses, normal(Renaming.copy(source.proof()), environment, null));
    }

    private Theorem normalLemma(Theorem lemma) {
        Theorem normal = normalLemmas.get(lemma);
        if (normal == null) {
            normal = theorem(lemma);
            normalLemmas.put(lemma, normal);
            normalLemmas.put(normal, normal);
            lemmas.add(normal);
        }
        return normal;
    }

    private static Closure free(Assumption variable) {
        return new Closure(Proof.hyp(variable), null);
    }

    private Environment<Closure> bind(Environment<Closure> environment, Assumption variable, Closure value) {
        levels.put(variable, environment.size() + 1);
        return environment.push(value);
    }

    private Closure closure(Proof step, Environment<Closure> environment) {
        return step.is(Proof.HYP)
                ? environment.at(Objects.requireNonNull(levels.get(step.variable())))
                : new Closure(step, environment);
    }

    /** A loop, since a long reduction must not need a deep stack. */
    private Proof normal(Proof start, Environment<Closure> outer, @Nullable Pending waiting) {
        Closure at = closure(start, outer);
        Pending below = waiting;
        for (Environment<Closure> scope = at.environment(); scope != null; scope = at.environment()) {
            effort.spend(1);
            Proof step = at.proof();
            Theorem lemma = step.lemma();
            if (step.isElimination()) {
                below = new Pending(step, scope, below, below == null ? step.formula() : below.result());
                at = closure(step.premise(0), scope);
            } else if (lemma != null) {
                Theorem normal = normalLemma(lemma);
                List<Closure> arguments = arguments(step, scope);
                if (!normal.isAlias()
                        && (below == null || isNeutral(normal.proof()))
                        && arguments.stream().allMatch(argument -> argument.environment() == null)) {
                    return eliminate(
                            Proof.use(
                                    normal,
                                    arguments.stream().map(Closure::proof).toList()),
                            below);
                }
                at = unfold(normal, arguments);
            } else if (step.isExplosion()) {
                return explosion(step, scope, below == null ? step.formula() : below.result());
            } else if (below != null && step.isIntroduction()) {
                at = contract(step, scope, below);
                below = below.below();
            } else {
                return eliminate(rebuild(step, null, scope, null), below);
            }
        }
        return eliminate(counted(at.proof()), below);
    }

    private List<Closure> arguments(Proof use, Environment<Closure> scope) {
        return use.premises().stream().map(argument -> closure(argument, scope)).toList();
    }

    /** Whether eliminating this normal proof, which is no bare use, makes no detour. */
    private static boolean isNeutral(Proof step) {
        return !step.isIntroduction() && !step.isExplosion() && !step.is(Proof.OR_E);
    }

    private Closure unfold(Theorem lemma, List<Closure> arguments) {
        Environment<Closure> environment = new Environment<>();
        for (int i = 0; i < arguments.size(); i++) {
            environment = bind(environment, lemma.hypotheses().get(i), arguments.get(i));
        }
        return closure(lemma.proof(), environment);
    }

    private Closure contract(Proof introduction, Environment<Closure> scope, Pending pending) {
        Proof elimination = pending.step();
        return switch (introduction.rule()) {
            case Proof.AND_I -> closure(introduction.premise(elimination.side()), scope);
            case Proof.OR_I1, Proof.OR_I2 -> {
                Assumption variable = elimination.variables().get(introduction.side());
                yield closure(
                        elimination.premise(1 + introduction.side()),
                        bind(pending.environment(), variable, closure(introduction.premise(0), scope)));
            }
            default ->
                closure(
                        introduction.premise(0),
                        bind(scope, introduction.variable(), closure(elimination.premise(1), pending.environment())));
        };
    }

    private Proof explosion(Proof step, Environment<Closure> scope, Expr result) {
        Proof major = normal(step.premise(0), scope, null);
        if (step.is(Proof.FALSE_E) && result.equals(FALSE)) {
            return major;
        }
        Proof first = major.isExplosion() ? major : rebuild(step, major, scope, null);
        return first.rebuilt(result, TRIVIAL, List.of(), first.premises());
    }

    private Proof eliminate(Proof major, @Nullable Pending below) {
        Proof done = major;
        for (Pending next = below; next != null; next = next.below()) {
            if (next.step().is(Proof.OR_E)) {
                return rebuild(next.step(), done, next.environment(), next.below());
            }
            done = rebuild(next.step(), done, next.environment(), null);
        }
        return done;
    }

    /** The step over its normal premises. The eliminations {@code below} a ∨E go into both of its branches. */
    private Proof rebuild(Proof step, @Nullable Proof major, Environment<Closure> scope, @Nullable Pending below) {
        Proof[] premises = new Proof[step.premises().size()];
        List<Assumption> variables = new ArrayList<>(step.variables().size());
        for (int i = 0; i < premises.length; i++) {
            Assumption variable = step.variableIn(i);
            if (variable != null) {
                Assumption image = Renaming.fresh(variable);
                variables.add(image);
                premises[i] = normal(step.premise(i), bind(scope, variable, free(image)), below);
            } else {
                premises[i] = i == 0 && major != null ? major : normal(step.premise(i), scope, null);
            }
        }
        Expr formula = below == null ? step.formula() : below.result();
        return counted(step.rebuilt(formula, TRIVIAL, List.copyOf(variables), List.of(premises)));
    }

    private Proof counted(Proof step) {
        effort.spend(1);
        return step;
    }
}
