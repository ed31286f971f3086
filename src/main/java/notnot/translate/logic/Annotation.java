package notnot.translate.logic;

import static notnot.proof.Formulas.ANNOTATED;
import static notnot.proof.Formulas.IMPLIES;
import static notnot.proof.Formulas.TRIVIAL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import notnot.kernel.Checked;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.proof.Assembler;
import notnot.proof.Assumption;
import notnot.proof.Extractor;
import notnot.proof.FormulaMap;
import notnot.proof.Proof;
import notnot.proof.Rewriting;
import notnot.proof.Theorem;
import notnot.proof.Theory;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.systems.Systems;

/**
 * Finds the annotation with the most T (Im 2021, Theorem 7). It unifies over the proof's own structure, starting from
 * unknown shapes, so an arrow that the proof never takes apart costs nothing and is T.
 */
final class Annotation {
    private record Typed(Proof step, Shape shape, Effect effect, List<Typed> premises) {}

    private final Map<Assumption, Shape> variables = new HashMap<>();
    private final Map<Proof, Typed> roots = new HashMap<>();
    private final Map<Shape, Expr> formulas = new HashMap<>();
    private final FormulaMap allTrivial = new FormulaMap((map, formula) -> formula.is(IMPLIES)
            ? Expr.node(ANNOTATED, map.of(formula.arg(0)), TRIVIAL, map.of(formula.arg(1)))
            : map.inside(formula));
    private final Rewriting rewriting = new Rewriting(variable ->
            new Assumption(formula(variable.formula(), shape(variable)), variable.name(), variable.label()));

    private Annotation() {}

    static Derivation annotate(Checked source) {
        Theory annotated = annotated(source);
        Theorem main = annotated.main();
        ProofSystem target = Systems.named("cpl-annotated");
        List<Expr> hypotheses =
                main.hypotheses().stream().map(Assumption::formula).toList();
        Judgment goal = Assembler.judgment(
                target, hypotheses, main.proof().formula(), main.proof().effect());
        return Assembler.derivation(target, annotated, goal);
    }

    static boolean isAnnotated(Checked source) {
        return source.conclusion().parts().size() > 1;
    }

    /** The proof of a derivation, with its own annotation if it has one. */
    static Theory annotated(Checked source) {
        Theory theory = Extractor.theory(source);
        if (isAnnotated(source)) {
            return theory;
        }
        Theory annotated = new Annotation().theory(theory);
        requireSameEnd(annotated.main(), source.conclusion());
        return annotated;
    }

    private static void requireSameEnd(Theorem annotated, Judgment source) {
        FormulaMap erased = Erasure.formulas();
        Set<Expr> hypotheses = annotated.hypotheses().stream()
                .map(variable -> erased.of(variable.formula()))
                .collect(Collectors.toSet());
        if (!erased.of(annotated.proof().formula()).equals(source.part(0))
                || !hypotheses.equals(Set.copyOf(source.context().entries()))) {
            throw new IllegalStateException("the annotation changed the end judgment");
        }
    }

    private Theory theory(Theory source) {
        source.lemmas().forEach(lemma -> roots.put(lemma.proof(), infer(lemma.proof())));
        roots.put(source.main().proof(), infer(source.main().proof()));
        return rewriting.theory(source, this::root, this::root);
    }

    private Shape shape(Assumption variable) {
        return variables.computeIfAbsent(variable, first -> Shape.unknown());
    }

    private Typed infer(Proof step) {
        Theorem lemma = step.lemma();
        if (lemma != null) {
            for (int i = 0; i < step.premises().size(); i++) {
                shape(lemma.hypotheses().get(i)).unify(shape(step.premise(i).variable()));
            }
            Typed end = Objects.requireNonNull(roots.get(lemma.proof()));
            return new Typed(step, end.shape(), end.effect(), List.of());
        }
        Typed[] above = new Typed[step.premises().size()];
        for (int i = 0; i < above.length; i++) {
            above[i] = infer(step.premise(i));
        }
        boolean classical = step.rule().equals("Peirce") || step.rule().equals("Contra");
        Effect effect = classical ? Effect.nontrivial() : new Effect();
        return new Typed(step, conclusion(step, above, effect), effect, List.of(above));
    }

    private Shape conclusion(Proof step, Typed[] above, Effect effect) {
        Shape result = Shape.unknown();
        Effect latent = new Effect();
        switch (step.rule()) {
            case Proof.HYP -> result = shape(step.variable());
            case Proof.IMPLIES_I -> {
                above[0].effect().forces(latent);
                result = Shape.arrow(shape(step.variable()), latent, above[0].shape());
            }
            case Proof.IMPLIES_E -> {
                above[0].shape().unify(Shape.arrow(above[1].shape(), latent, result));
                above[0].effect().forces(effect);
                above[1].effect().forces(effect);
                latent.forces(effect);
            }
            case "Peirce" -> {
                result = above[0].shape();
                shape(step.variable()).unify(Shape.of(result));
            }
            case "Contra" -> above[0].shape().unify(Shape.of(above[1].shape()));
            default -> throw new IllegalArgumentException(step.rule());
        }
        return result;
    }

    private Proof root(Proof root) {
        return proof(Objects.requireNonNull(roots.get(root)));
    }

    private Proof proof(Typed typed) {
        Proof step = typed.step();
        if (step.lemma() != null) {
            return rewriting.use(step);
        }
        Proof[] premises = new Proof[typed.premises().size()];
        for (int i = 0; i < premises.length; i++) {
            premises[i] = proof(typed.premises().get(i));
        }
        List<Assumption> bound = step.variables().isEmpty() ? List.of() : List.of(rewriting.image(step.variable()));
        return step.rebuilt(
                formula(step.formula(), typed.shape()), typed.effect().value(), bound, List.of(premises));
    }

    private Expr formula(Expr written, Shape shape) {
        List<Shape> parts = shape.parts();
        if (parts.isEmpty()) {
            return allTrivial.of(written);
        }
        Expr annotated = formulas.get(shape.found());
        if (annotated == null) {
            Effect latent = shape.latent();
            Expr first = formula(written.arg(0), parts.get(0));
            annotated = latent == null
                    ? written.withArgs(first)
                    : Expr.node(ANNOTATED, first, latent.value(), formula(written.arg(1), parts.get(1)));
            formulas.put(shape.found(), annotated);
        }
        return annotated;
    }
}
