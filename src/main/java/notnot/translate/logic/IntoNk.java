package notnot.translate.logic;

import static notnot.proof.Formulas.FALSE;

import java.util.List;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Rewriting;
import notnot.proof.Theory;

/** Carries a proof in cpl, ipl or nj into nk. Its formulas stay; an intuitionistic ¬A stays A ⊃ ⊥. */
final class IntoNk {
    private final Rewriting rewriting = new Rewriting(variable -> variable);

    private IntoNk() {}

    static Image of(Theory source) {
        IntoNk clauses = new IntoNk();
        Theory theory = clauses.rewriting.theory(source, clauses::proof, clauses::proof);
        return Image.of(theory, source.main(), formula -> formula, formula -> formula);
    }

    private Proof proof(Proof m) {
        Proof image = switch (m.rule()) {
            // callcc x. M = letcc x. throw(x; M)
            case Proof.PEIRCE ->
                Proof.binding(
                        Proof.RAA,
                        m.formula(),
                        List.of(m.variable()),
                        refute(Proof.hyp(m.variable()), proof(m.premise(0))));
            // throw M N = case throw(M; N) {}
            case Proof.CONTRA -> Proof.abort(m.formula(), refute(proof(m.premise(0)), proof(m.premise(1))));
            case Proof.NOT_I -> Proof.lam(m.variable(), proof(m.premise(0)));
            case Proof.NOT_E -> refute(proof(m.premise(0)), proof(m.premise(1)));
            default -> rewriting.step(m, m.formula(), this::proof);
        };
        return image.standingFor(m);
    }

    private static Proof refute(Proof negation, Proof denied) {
        return Proof.of(negation.formula().is(Formulas.NOT) ? Proof.NOT_E : Proof.IMPLIES_E, FALSE, negation, denied);
    }
}
