package notnot.translate.programs;

import java.util.List;
import notnot.proof.Assumption;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.syntax.Expr;

/** {@code μx. M}, whose x assumes {@code A ⊃ ⊥}. RAA assumes the primitive ¬A, so in nk it takes a detour. */
record Mu(Assumption variable, Proof body) {
    /** Reads {@link #asReductio} back. */
    static Mu of(Proof reductio) {
        Proof function = reductio.premise(0).premise(0);
        return new Mu(function.variable(), function.premise(0));
    }

    // letcc k. (λx. M) (λa. throw(k; a))
    Proof asReductio() {
        Expr formula = variable.formula().arg(0);
        Assumption k = new Assumption(Formulas.primitiveNot(formula), "k");
        Proof escape = Proof.lam("a", formula, a -> Proof.of(Proof.NOT_E, Formulas.FALSE, Proof.hyp(k), a));
        return Proof.binding(Proof.RAA, formula, List.of(k), Proof.app(Proof.lam(variable, body), escape));
    }
}
