package notnot.translate.logic;

import static notnot.proof.Formulas.TRIVIAL;

import java.util.ArrayList;
import java.util.List;
import notnot.proof.Assumption;
import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Rewriting;
import notnot.proof.Theorem;
import notnot.proof.Theory;
import notnot.syntax.Expr;

/** Gives a proof the annotation with the most T (Im 2021, Theorem 7). A lemma has one for all its uses. */
public final class Annotation {
    private final Discipline discipline;
    private final EffectInference inference;
    private final Rewriting rewriting;
    private final FormulaMap allTrivial =
            new FormulaMap((map, formula) -> formula.arity() == 0 ? formula : marked(map.inside(formula), TRIVIAL));
    private int annotatedSteps;

    private Annotation(Discipline discipline) {
        this.discipline = discipline;
        this.inference = new EffectInference(discipline);
        this.rewriting = new Rewriting(variable -> new Assumption(
                formula(variable.formula(), inference.shape(variable)), variable.name(), variable.label()));
    }

    public static Theory of(Theory plain, Discipline discipline) {
        Annotation annotation = new Annotation(discipline);
        plain.lemmas().forEach(annotation.inference::add);
        annotation.inference.add(plain.main());
        Theory annotated = annotation.rewriting.theory(plain, annotation::proof, annotation::proof);
        FormulaMap erased = Erasure.formulas();
        if (!end(annotated.main()).stream().map(erased::of).toList().equals(end(plain.main()))) {
            throw new IllegalStateException("the annotation changed the end judgment");
        }
        return annotated;
    }

    private static List<Expr> end(Theorem theorem) {
        List<Expr> formulas = new ArrayList<>(List.of(theorem.proof().formula()));
        theorem.hypotheses().forEach(hypothesis -> formulas.add(hypothesis.formula()));
        return formulas;
    }

    /** Meets the steps in the order in which the inference numbered them. */
    private Proof proof(Proof step) {
        Proof[] premises = new Proof[step.premises().size()];
        for (int i = 0; i < premises.length; i++) {
            premises[i] = proof(step.premise(i));
        }
        int number = annotatedSteps++;
        if (step.lemma() != null) {
            return Proof.use(rewriting.lemma(step), List.of(premises));
        }
        List<Assumption> variables = rewriting.images(step);
        Expr formula =
                step.is(Proof.HYP) ? variables.get(0).formula() : formula(step.formula(), inference.shape(number));
        return step.rebuilt(formula, inference.effect(number).value(), variables, List.of(premises));
    }

    private Expr formula(Expr written, Shape shape) {
        if (shape.arity() == 0) {
            return allTrivial.of(written);
        }
        Expr annotated = shape.annotated();
        if (annotated == null) {
            Expr first = formula(written.arg(0), shape.part(0));
            Expr latent = shape.latent().value();
            annotated = shape.arity() == 1
                    ? negation(latent, first)
                    : binary(written.text(), first, latent, formula(written.arg(1), shape.part(1)));
            shape.annotate(annotated);
        }
        return annotated;
    }

    private Expr marked(Expr formula, Expr effect) {
        return formula.arity() == 1
                ? negation(effect, formula.arg(0))
                : binary(formula.text(), formula.arg(0), effect, formula.arg(1));
    }

    private Expr negation(Expr effect, Expr denied) {
        return discipline == Discipline.REFUTATIONS || discipline == Discipline.BY_NAME
                ? Expr.node(Formulas.ANNOTATED_NOT, effect, denied)
                : Formulas.primitiveNot(denied);
    }

    private Expr binary(String connective, Expr left, Expr effect, Expr right) {
        if (connective.equals(Formulas.IMPLIES)) {
            return Expr.node(Formulas.ANNOTATED, left, effect, right);
        }
        return discipline == Discipline.BY_NAME
                ? Expr.node(connective + Formulas.MARK, left, effect, right)
                : Expr.node(connective, left, right);
    }
}
