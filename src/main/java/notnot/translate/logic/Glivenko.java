package notnot.translate.logic;

import static notnot.proof.Proof.abort;
import static notnot.proof.Proof.app;
import static notnot.proof.Proof.lam;

import notnot.proof.Assumption;
import notnot.proof.Proof;
import notnot.syntax.Expr;

/** Glivenko's theorem: from Γ ⊢ A to Γ ⊢ ¬¬A. It is the standard translation but for implication, which stays. */
final class Glivenko extends ByValue {
    Glivenko() {
        super(Style.LITERAL);
    }

    @Override
    boolean isTrivial(Proof m) {
        return isValue(m);
    }

    @Override
    boolean isTrivialLemma(Proof root) {
        return false;
    }

    @Override
    boolean returnsValue(Expr implication) {
        return true;
    }

    @Override
    Proof clause(Proof m, Continuation k) {
        if (!m.is(Proof.IMPLIES_I)) {
            return super.clause(m, k);
        }
        // [λx. M] = λk. k (λx. case [M] (λv. k (λy. v)) {})
        Assumption x = bind(m.variable());
        Proof absurd = then(m.premise(0), "v", v -> app(k.term(), lam("y", x.formula(), y -> v)));
        return k.applyTo(lam(x, abort(star(m.formula().arg(1)), absurd)).standingFor(m));
    }
}
