package notnot.translate.logic;

import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Rewriting;
import notnot.proof.Theory;
import notnot.syntax.Expr;

/** Takes the effects off an annotated proof (Im 2021, Theorem 7). */
public final class Erasure {
    private final FormulaMap erased = formulas();
    private final Rewriting rewriting = Rewriting.mapping(erased);

    private Erasure() {}

    public static Theory of(Theory annotated) {
        Erasure erasure = new Erasure();
        return erasure.rewriting.theory(annotated, erasure::proof, erasure::proof);
    }

    static FormulaMap formulas() {
        return new FormulaMap((erased, formula) -> {
            if (!Formulas.isMarked(formula)) {
                return erased.inside(formula);
            }
            Expr last = erased.of(Formulas.consequent(formula));
            return formula.is(Formulas.ANNOTATED_NOT)
                    ? Formulas.primitiveNot(last)
                    : Expr.node(Formulas.connective(formula), erased.of(formula.arg(0)), last);
        });
    }

    private Proof proof(Proof step) {
        return rewriting.step(step, erased.of(step.formula()), this::proof);
    }
}
