package notnot.translate.logic;

import static notnot.proof.Formulas.TRIVIAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import notnot.proof.Assumption;
import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Rewriting;
import notnot.proof.Theorem;
import notnot.proof.Theory;
import notnot.syntax.Expr;
import notnot.translate.logic.EffectInference.Typed;

/** Gives a proof the annotation with the most T (Im 2021, Theorem 7). A lemma has one for all its uses. */
public final class Annotation {
    private final Discipline discipline;
    private final EffectInference inference;
    private final Rewriting rewriting;
    private final Map<Shape, Expr> formulas = new HashMap<>();
    private final FormulaMap allTrivial =
            new FormulaMap((map, formula) -> formula.arity() == 0 ? formula : marked(map.inside(formula), TRIVIAL));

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
        Theory annotated = annotation.rewriting.theory(plain, annotation::root, annotation::root);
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

    private Proof root(Proof root) {
        return proof(inference.root(root));
    }

    private Proof proof(Typed typed) {
        Proof step = typed.step();
        Proof[] premises = new Proof[typed.premises().size()];
        for (int i = 0; i < premises.length; i++) {
            premises[i] = proof(typed.premises().get(i));
        }
        if (step.lemma() != null) {
            return Proof.use(rewriting.lemma(step), List.of(premises));
        }
        List<Assumption> variables = rewriting.images(step);
        Expr formula = step.is(Proof.HYP) ? variables.get(0).formula() : formula(step.formula(), typed.shape());
        return step.rebuilt(formula, typed.effect().value(), variables, List.of(premises));
    }

    private Expr formula(Expr written, Shape shape) {
        List<Shape> parts = shape.parts();
        if (parts.isEmpty()) {
            return allTrivial.of(written);
        }
        Expr annotated = formulas.get(shape.found());
        if (annotated == null) {
            Expr first = formula(written.arg(0), parts.get(0));
            Expr latent = shape.latent().value();
            annotated = parts.size() == 1
                    ? negation(latent, first)
                    : binary(written.text(), first, latent, formula(written.arg(1), parts.get(1)));
            formulas.put(shape.found(), annotated);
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
