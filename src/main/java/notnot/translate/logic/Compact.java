package notnot.translate.logic;

import static notnot.proof.Formulas.FALSE;
import static notnot.proof.Formulas.not;
import static notnot.proof.Proof.app;
import static notnot.proof.Proof.lam;
import static notnot.translate.logic.Continuation.IDENTITY;

import notnot.proof.Assumption;
import notnot.proof.Proof;
import notnot.proof.Simplifier;
import notnot.proof.Theory;
import notnot.translate.logic.Continuation.Dynamic;
import notnot.translate.logic.Continuation.Static;
import org.jspecify.annotations.Nullable;

/**
 * The one-pass translation, made smaller in three ways: the body of a β-redex gets the continuation of the redex (Danvy
 * and Nielsen 2001, section 2.4), a contradiction may be trivial, and added abstractions are η-reduced.
 */
final class Compact extends ByValue {
    /** The ⊃E steps that wait for a function, innermost first. */
    private record Calls(Proof step, @Nullable Calls next) {}

    Compact() {
        super(Style.ONE_PASS);
    }

    @Override
    Theory finish(Theory translated) {
        return Simplifier.administrative(translated, true);
    }

    @Override
    Proof f(Proof m) {
        return m.is(Proof.IMPLIES_E) && !isTrivial(m) ? suspended(m, null) : super.f(m);
    }

    @Override
    Proof g(Proof m) {
        if (m.isExplosion()) {
            // g(throw M N) = case [M] (λk'. [N] k') {}
            Proof absurd = clause(m, IDENTITY);
            return m.is(Proof.CONTRA) && m.formula().equals(FALSE)
                    ? absurd
                    : Proof.abort(star(m.formula()), absurd).standingFor(m);
        }
        // g(M) = [M] (λx. x), for a proof of ⊥
        return m.formula().equals(FALSE) && passesContinuations(m) ? clause(m, IDENTITY) : super.g(m);
    }

    private boolean passesContinuations(Proof m) {
        return m.capturesContinuation()
                || (m.is(Proof.IMPLIES_E) && !returnsValue(m.premise(0).formula()))
                || !m.premises().stream().allMatch(this::isTrivial);
    }

    /** A jump drops its continuation, as in one pass. Any other contradiction drops only a variable, not source steps. */
    @Override
    Proof pass(Proof m, Continuation k) {
        boolean variable = k instanceof Dynamic && k.term().is(Proof.HYP);
        if (m.is(Proof.CONTRA) || (variable && m.is(Proof.FALSE_E))) {
            return clause(m, k);
        }
        return variable && m.formula().equals(FALSE) ? g(m) : super.pass(m, k);
    }

    @Override
    Proof clause(Proof m, Continuation k) {
        return m.is(Proof.IMPLIES_E) ? called(m, null, k) : super.clause(m, k);
    }

    /** [M N1 … Nn] K */
    private Proof called(Proof m, @Nullable Calls calls, Continuation k) {
        if (m.is(Proof.IMPLIES_E)) {
            return called(m.premise(0), new Calls(m, calls), k);
        }
        if (calls == null || !m.is(Proof.IMPLIES_I)) {
            return run(m, calling(calls, k));
        }
        // [(λx. M) N] K = [N] (λx. [M] K)
        Assumption x = bind(m.variable());
        Proof body = calls.next() == null ? run(m.premise(0), k) : called(m.premise(0), calls.next(), k);
        return run(calls.step().premise(1), new Dynamic(lam(x, body).standingFor(m)))
                .standingFor(calls.step());
    }

    private Continuation calling(@Nullable Calls calls, Continuation k) {
        return calls == null
                ? k
                : new Static(
                        "f", star(calls.step().premise(0).formula()), applying(calls.step(), calling(calls.next(), k)));
    }

    /** [M N1 … Nn], with λk as far inside as it can go, where η may remove it. */
    private Proof suspended(Proof m, @Nullable Calls calls) {
        if (m.is(Proof.IMPLIES_E)) {
            return suspended(m.premise(0), new Calls(m, calls));
        }
        if (calls == null) {
            return f(m);
        }
        Proof argument = calls.step().premise(1);
        if (m.is(Proof.IMPLIES_I) && isTrivial(argument)) {
            // [(λx. M) N] = (λx. [M]) g(N), if N is trivial
            Assumption x = bind(m.variable());
            Proof body = calls.next() == null ? f(m.premise(0)) : suspended(m.premise(0), calls.next());
            return app(lam(x, body).standingFor(m), g(argument)).standingFor(calls.step());
        }
        Calls last = calls;
        while (last.next() != null) {
            last = last.next();
        }
        return lam("k", not(star(last.step().formula())), k -> called(m, calls, new Dynamic(k)));
    }
}
