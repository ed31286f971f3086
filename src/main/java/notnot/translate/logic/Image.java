package notnot.translate.logic;

import java.util.List;
import java.util.function.UnaryOperator;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.proof.Assembler;
import notnot.proof.Theorem;
import notnot.proof.Theory;
import notnot.syntax.Expr;

/**
 * A translated proof, with the end judgment that its theorem promises. The promise comes from the source's end judgment
 * alone, so the kernel can hold the proof to it.
 *
 * @param hypotheses the image of each hypothesis of the source, in order
 */
public record Image(Theory theory, List<Expr> hypotheses, Expr formula) {
    static Image of(Theory theory, Theorem source, UnaryOperator<Expr> hypothesis, UnaryOperator<Expr> conclusion) {
        return new Image(
                theory,
                source.hypotheses().stream()
                        .map(variable -> hypothesis.apply(variable.formula()))
                        .toList(),
                conclusion.apply(source.proof().formula()));
    }

    Derivation in(ProofSystem target) {
        Expr effect = theory.main().proof().effect();
        return Assembler.derivation(target, theory, Assembler.judgment(target, hypotheses, formula, effect));
    }
}
