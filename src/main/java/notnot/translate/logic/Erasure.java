package notnot.translate.logic;

import java.util.List;
import notnot.kernel.Checked;
import notnot.kernel.Derivation;
import notnot.proof.Assembler;
import notnot.proof.Assumption;
import notnot.proof.Extractor;
import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Rewriting;
import notnot.proof.Theory;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.systems.Systems;

/** Takes the effects off an annotated proof (Im 2021, Theorem 7). */
final class Erasure {
    private final FormulaMap erased = formulas();
    private final Rewriting rewriting =
            new Rewriting(variable -> new Assumption(erased.of(variable.formula()), variable.name(), variable.label()));

    private Erasure() {}

    static Derivation erase(Checked source) {
        FormulaMap erased = formulas();
        Judgment end = source.conclusion();
        List<Expr> hypotheses = end.context().entries().stream().map(erased::of).toList();
        Judgment goal = Assembler.judgment(Systems.named("cpl"), hypotheses, erased.of(end.part(0)), Formulas.TRIVIAL);
        return Assembler.derivation(Systems.named("cpl"), plain(source), goal);
    }

    /** The proof of a derivation, without annotations if it had any. */
    static Theory plain(Checked source) {
        Theory theory = Extractor.theory(source);
        if (!Annotation.isAnnotated(source)) {
            return theory;
        }
        Erasure erasure = new Erasure();
        return erasure.rewriting.theory(theory, erasure::proof, erasure::proof);
    }

    static FormulaMap formulas() {
        return new FormulaMap((erased, formula) -> formula.is(Formulas.ANNOTATED)
                ? Formulas.implies(erased.of(formula.arg(0)), erased.of(formula.arg(2)))
                : erased.inside(formula));
    }

    private Proof proof(Proof step) {
        if (step.lemma() != null) {
            return rewriting.use(step);
        }
        Proof[] premises = new Proof[step.premises().size()];
        for (int i = 0; i < premises.length; i++) {
            premises[i] = proof(step.premise(i));
        }
        List<Assumption> variables =
                step.variables().stream().map(rewriting::image).toList();
        return step.rebuilt(erased.of(step.formula()), Formulas.TRIVIAL, variables, List.of(premises));
    }
}
