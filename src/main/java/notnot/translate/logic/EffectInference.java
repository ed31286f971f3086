package notnot.translate.logic;

import static notnot.translate.logic.Effect.min;

import java.util.ArrayList;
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
    /** The shape of a formula and an effect. Both are final only when the whole theory has been seen. */
    private record Typed(Shape shape, Effect effect) {}

    private final Discipline discipline;
    private final boolean byName;
    private final Map<Assumption, Typed> variables = new HashMap<>();
    private final Map<Theorem, Typed> theorems = new HashMap<>();
    // Lists in the order of the walk, as a second tree would be larger than the proof itself.
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Effect> effects = new ArrayList<>();

    EffectInference(Discipline discipline) {
        this.discipline = discipline;
        this.byName = discipline == Discipline.BY_NAME;
    }

    /** A lemma comes before its uses. */
    void add(Theorem theorem) {
        theorems.put(theorem, infer(theorem.proof()));
    }

    /** The steps are numbered from 0 as they were added, each after its premises. */
    Shape shape(int step) {
        return shapes.get(step);
    }

    Effect effect(int step) {
        return effects.get(step);
    }

    Shape shape(Assumption variable) {
        return variable(variable).shape();
    }

    private Typed variable(Assumption variable) {
        return variables.computeIfAbsent(
                variable, first -> new Typed(Shape.unknown(), byName ? new Effect() : Effect.TRIVIAL));
    }

    private Typed infer(Proof step) {
        Typed typed = step.is(Proof.HYP) ? variable(step.variable()) : fromPremises(step);
        shapes.add(typed.shape());
        effects.add(typed.effect());
        return typed;
    }

    private Typed fromPremises(Proof step) {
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
        return needsNoContinuation ? new Typed(typed.shape(), Effect.TRIVIAL) : typed;
    }

    private Typed introduction(Proof step, List<Typed> premises, Effect above) {
        if (premises.isEmpty()) {
            return new Typed(Shape.unknown(), Effect.TRIVIAL);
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
        return new Typed(shape, suspends ? Effect.TRIVIAL : above);
    }

    /** The shape of a variable that is discharged under a connective with this effect. */
    private Shape receives(Assumption variable, Effect latent) {
        Typed known = variable(variable);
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
            Typed end = Objects.requireNonNull(theorems.get(lemma));
            return new Typed(end.shape(), min(above, end.effect()));
        }
        Shape major = premises.get(0).shape();
        return switch (step.rule()) {
            case Proof.IMPLIES_E -> {
                major.opened(2).part(0).unify(premises.get(1).shape());
                if (byName) {
                    premises.get(1).effect().forces(major.latent());
                }
                yield new Typed(major.part(1), min(above, major.latent()));
            }
            case Proof.NOT_E, Proof.CONTRA -> {
                major.opened(1).part(0).unify(premises.get(1).shape());
                boolean jumps = step.is(Proof.CONTRA) || discipline == Discipline.CONTINUATIONS;
                yield new Typed(Shape.unknown(), jumps ? Effect.NONTRIVIAL : min(above, major.latent()));
            }
            case Proof.AND_E1, Proof.AND_E2 -> new Typed(major.opened(2).part(step.side()), min(above, major.latent()));
            case Proof.OR_E -> {
                for (int side = 0; side < 2; side++) {
                    major.opened(2).part(side).unify(receives(step.variables().get(side), major.latent()));
                }
                premises.get(1).shape().unify(premises.get(2).shape());
                yield new Typed(premises.get(1).shape(), above);
            }
            case Proof.FALSE_E -> new Typed(Shape.unknown(), above);
            case Proof.PEIRCE, Proof.RAA -> {
                Shape result = step.is(Proof.PEIRCE) ? major : Shape.unknown();
                shape(step.variable()).unify(Shape.of(Effect.NONTRIVIAL, result));
                yield new Typed(result, Effect.NONTRIVIAL);
            }
            default -> throw new IllegalArgumentException(step.rule());
        };
    }
}
