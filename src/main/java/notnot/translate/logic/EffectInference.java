package notnot.translate.logic;

import static notnot.translate.logic.Effect.min;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import notnot.proof.Assumption;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Theorem;

/**
 * Gathers what the rules demand of a proof's effects. It unifies over the proof's own structure, starting from unknown
 * shapes, so a connective that the proof never takes apart costs nothing.
 */
final class EffectInference {
    /** A step with the shape of its formula and its effect. Both are final only when the whole theory has been seen. */
    record Typed(Proof step, Shape shape, Effect effect, List<Typed> premises) {}

    private record Variable(Shape shape, Effect effect) {}

    private final Discipline discipline;
    private final boolean byName;
    private final Map<Assumption, Variable> variables = new HashMap<>();
    private final Map<Proof, Typed> roots = new HashMap<>();

    EffectInference(Discipline discipline) {
        this.discipline = discipline;
        this.byName = discipline == Discipline.BY_NAME;
    }

    /** A lemma comes before its uses. */
    void add(Theorem theorem) {
        roots.put(theorem.proof(), infer(theorem.proof()));
    }

    Typed root(Proof proof) {
        return Objects.requireNonNull(roots.get(proof));
    }

    Shape shape(Assumption variable) {
        return variable(variable).shape();
    }

    private Variable variable(Assumption variable) {
        return variables.computeIfAbsent(
                variable, first -> new Variable(Shape.unknown(), byName ? new Effect() : Effect.TRIVIAL));
    }

    private Typed infer(Proof step) {
        if (step.is(Proof.HYP)) {
            Variable variable = variable(step.variable());
            return new Typed(step, variable.shape(), variable.effect(), List.of());
        }
        Typed[] premises = new Typed[step.premises().size()];
        Effect above = Effect.TRIVIAL;
        for (int i = 0; i < premises.length; i++) {
            premises[i] = infer(step.premise(i));
            above = min(above, premises[i].effect());
        }
        Typed typed = step.isIntroduction()
                ? introduction(step, List.of(premises), above)
                : elimination(step, List.of(premises), above);
        boolean needsNoContinuation = discipline == Discipline.TRIVIAL_CONTRADICTIONS
                && (step.isExplosion() || step.formula().equals(Formulas.FALSE));
        return needsNoContinuation ? new Typed(step, typed.shape(), Effect.TRIVIAL, typed.premises()) : typed;
    }

    private Typed introduction(Proof step, List<Typed> premises, Effect above) {
        if (premises.isEmpty()) {
            return new Typed(step, Shape.unknown(), Effect.TRIVIAL, premises);
        }
        Effect latent = new Effect();
        Shape first = premises.get(0).shape();
        Shape shape = switch (step.rule()) {
            case Proof.IMPLIES_I -> Shape.of(latent, receives(step.variable(), latent), first);
            case Proof.NOT_I -> Shape.of(latent, shape(step.variable()));
            case Proof.AND_I -> Shape.of(latent, first, premises.get(1).shape());
            case Proof.OR_I1 -> Shape.of(latent, first, Shape.unknown());
            default -> Shape.of(latent, Shape.unknown(), first);
        };
        boolean suspends = byName || !step.variables().isEmpty();
        if (suspends) {
            above.forces(latent);
        }
        return new Typed(step, shape, suspends ? Effect.TRIVIAL : above, premises);
    }

    /** The shape of a variable that is discharged under a connective with this effect. */
    private Shape receives(Assumption variable, Effect latent) {
        Variable known = variable(variable);
        if (byName) {
            latent.forces(known.effect());
        }
        return known.shape();
    }

    /** Any step but a Hyp or an introduction. */
    private Typed elimination(Proof step, List<Typed> premises, Effect above) {
        Theorem lemma = step.lemma();
        if (lemma != null) {
            for (int i = 0; i < premises.size(); i++) {
                shape(lemma.hypotheses().get(i)).unify(premises.get(i).shape());
            }
            Typed end = root(lemma.proof());
            return new Typed(step, end.shape(), min(above, end.effect()), premises);
        }
        Shape major = premises.get(0).shape();
        return switch (step.rule()) {
            case Proof.IMPLIES_E -> {
                major.opened(2).part(0).unify(premises.get(1).shape());
                if (byName) {
                    premises.get(1).effect().forces(major.latent());
                }
                yield new Typed(step, major.part(1), min(above, major.latent()), premises);
            }
            case Proof.NOT_E, Proof.CONTRA -> {
                major.opened(1).part(0).unify(premises.get(1).shape());
                boolean jumps = step.is(Proof.CONTRA) || discipline == Discipline.CONTINUATIONS;
                yield new Typed(
                        step, Shape.unknown(), jumps ? Effect.NONTRIVIAL : min(above, major.latent()), premises);
            }
            case Proof.AND_E1, Proof.AND_E2 ->
                new Typed(step, major.opened(2).part(step.side()), min(above, major.latent()), premises);
            case Proof.OR_E -> {
                for (int side = 0; side < 2; side++) {
                    major.opened(2).part(side).unify(receives(step.variables().get(side), major.latent()));
                }
                premises.get(1).shape().unify(premises.get(2).shape());
                yield new Typed(step, premises.get(1).shape(), above, premises);
            }
            case Proof.FALSE_E -> new Typed(step, Shape.unknown(), above, premises);
            case Proof.PEIRCE, Proof.RAA -> {
                Shape result = step.is(Proof.PEIRCE) ? major : Shape.unknown();
                shape(step.variable()).unify(Shape.of(Effect.NONTRIVIAL, result));
                yield new Typed(step, result, Effect.NONTRIVIAL, premises);
            }
            default -> throw new IllegalArgumentException(step.rule());
        };
    }
}
