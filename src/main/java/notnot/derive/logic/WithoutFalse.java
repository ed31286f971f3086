package notnot.derive.logic;

import static notnot.derive.logic.Subformulas.FALSE;

import java.util.HashMap;
import java.util.Map;
import notnot.derive.logic.Sketch.Rule;

/** Rewrites a proof with ⊥, ¬I and RAA into cpl, where a contradiction concludes whatever is wanted of it. */
final class WithoutFalse {
    private record Wanted(Sketch proof, int formula) {}

    private final Subformulas formulas;
    private final Map<Wanted, Sketch> shared = new HashMap<>();

    private WithoutFalse(Subformulas formulas) {
        this.formulas = formulas;
    }

    static Sketch of(Sketch proof, Subformulas formulas) {
        return new WithoutFalse(formulas).same(proof);
    }

    private Sketch same(Sketch proof) {
        return as(proof, proof.formula());
    }

    /** The formula is the proof's own, unless that is ⊥. */
    private Sketch as(Sketch proof, int formula) {
        return switch (proof.rule()) {
            case SHARED -> shared(new Wanted(proof, formula));
            case CUT -> Sketch.cut(same(proof.premise(0)), as(proof.premise(1), formula));
            case FALSE_E -> as(proof.premise(0), formula);
            case RAA -> peirce(formula, as(proof.premise(0), formula));
            case IMPLIES_I ->
                formulas.isNegation(formula)
                        ? negation(formula, as(proof.premise(0), formula))
                        : proof.withPremises(same(proof.premise(0)));
            case IMPLIES_E ->
                Sketch.of(
                        proof.formula() == FALSE ? Rule.CONTRA : Rule.IMPLIES_E,
                        formula,
                        same(proof.premise(0)),
                        same(proof.premise(1)));
            default -> proof;
        };
    }

    private Sketch shared(Wanted wanted) {
        Sketch image = shared.get(wanted);
        if (image == null) {
            image = Sketch.shared(wanted.proof().needs(), as(wanted.proof().premise(0), wanted.formula()));
            shared.put(wanted, image);
        }
        return image;
    }

    // callcc k:¬¬A. let a = (callcc j:¬A. throw k j) in body
    private Sketch negation(int negation, Sketch body) {
        int denied = formulas.left(negation);
        Sketch clash = Sketch.of(Rule.CONTRA, denied, Sketch.hyp(formulas.negation(negation)), Sketch.hyp(negation));
        return peirce(negation, Sketch.cut(peirce(denied, clash), body));
    }

    private Sketch peirce(int formula, Sketch premise) {
        return Sketch.discharging(Rule.PEIRCE, formula, formulas.negation(formula), premise);
    }
}
