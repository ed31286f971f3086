package notnot.translate.logic;

import static notnot.proof.Formulas.consequent;
import static notnot.proof.Formulas.implies;
import static notnot.proof.Formulas.notNot;
import static notnot.proof.Proof.app;
import static notnot.proof.Proof.lam;

import java.util.function.UnaryOperator;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.syntax.Expr;

/**
 * The selective translation by value, left to right (Im 2021, Definition 15), with the further connectives of Harper
 * 2019, Figure 4.
 */
class ByValue extends Clauses {
    ByValue(Style style) {
        super(style);
    }

    /** The standard translation (Im 2021, Definition 6) takes only values to be trivial, and every arrow to be N. */
    static ByValue standard() {
        return new ByValue(Style.LITERAL) {
            @Override
            boolean isTrivial(Proof m) {
                return isValue(m) || m.is(Proof.IMPLIES_I);
            }

            @Override
            boolean isTrivialLemma(Proof root) {
                return false;
            }
        };
    }

    /** Whether it is a value whatever becomes of implications. */
    static boolean isValue(Proof m) {
        return m.is(Proof.HYP) || m.is(Proof.NOT_I) || m.is(Proof.TRUE_I);
    }

    @Override
    boolean isTrivial(Proof m) {
        return m.isTrivial();
    }

    /** Whether applying a proof of this implication gives a value. */
    boolean returnsValue(Expr implication) {
        return Formulas.isMarkedTrivial(implication);
    }

    @Override
    final Expr binary(Expr formula) {
        Expr left = star(formula.arg(0));
        Expr right = star(consequent(formula));
        if (formula.is(Formulas.AND) || formula.is(Formulas.OR)) {
            return formula.withArgs(left, right);
        }
        return implies(left, returnsValue(formula) ? right : notNot(right));
    }

    @Override
    Proof g(Proof m) {
        if (!m.is(Proof.IMPLIES_I)) {
            return super.g(m);
        }
        // g(λ^T x. M) = λx. g(M)    g(λ^N x. M) = λx. [M]
        return lam(bind(m.variable()), returnsValue(m.formula()) ? g(m.premise(0)) : f(m.premise(0)))
                .standingFor(m);
    }

    @Override
    Proof clause(Proof m, Continuation k) {
        return switch (m.rule()) {
            // [M N] = λk. [M] (λf. [N] (λv. …))
            case Proof.IMPLIES_E -> then(m.premise(0), "f", applying(m, k));
            // [⟨M, N⟩] = λk. [M] (λa. [N] (λb. k ⟨a, b⟩))
            case Proof.AND_I -> then(m.premise(0), "a", a -> then(m.premise(1), "b", b -> k.applyTo(over(m, a, b))));
            // [fst M] = λk. [M] (λv. k (fst v)), and so for snd, inl and inr
            case Proof.AND_E1, Proof.AND_E2, Proof.OR_I1, Proof.OR_I2 ->
                then(m.premise(0), "v", v -> k.applyTo(over(m, v)));
            // With trivial branches: [M] (λs. k (case s {x. g(M1) | y. g(M2)}))
            case Proof.OR_E ->
                style() != Style.LITERAL && isTrivial(m.premise(1)) && isTrivial(m.premise(2))
                        ? then(m.premise(0), "s", s -> k.applyTo(cases(m, s, this::g)))
                        : super.clause(m, k);
            default -> super.clause(m, k);
        };
    }

    /** What the ⊃E does with its function f: [N] (λv. k (f v)) for a T arrow, and [N] (λv. f v k) for an N arrow. */
    final UnaryOperator<Proof> applying(Proof m, Continuation k) {
        return f -> then(m.premise(1), "v", v -> {
            Proof call = app(f, v).standingFor(m);
            return returnsValue(m.premise(0).formula()) ? k.applyTo(call) : app(call, k.term());
        });
    }

    private Proof over(Proof m, Proof... values) {
        return Proof.of(m.rule(), star(m.formula()), values).standingFor(m);
    }
}
