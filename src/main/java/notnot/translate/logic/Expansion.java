package notnot.translate.logic;

import static notnot.proof.Formulas.FALSE;
import static notnot.proof.Formulas.primitiveNot;
import static notnot.proof.Proof.app;
import static notnot.proof.Proof.hyp;
import static notnot.proof.Proof.lam;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import notnot.proof.Assumption;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Rewriting;
import notnot.proof.Theorem;
import notnot.proof.Theory;
import notnot.syntax.Expr;

/**
 * Inserts steps into a plain proof, at chosen sites, so that more of it can be annotated T. No step of the source is
 * removed but the classical one that is replaced.
 */
final class Expansion {
    /** A place where steps can be inserted. */
    sealed interface Site {}

    /** A Peirce or RAA that concludes a negation, which needs no classical rule: ¬¬¬A gives ¬A. */
    record Stable(Proof step) implements Site {}

    /**
     * A shared function, which is η-expanded wherever it is passed on. Each expansion has arrows of its own, so it can
     * be N while the function stays T: Kim and Yi's conversion. The translation η-reduces those that convert nothing.
     *
     * @param function an {@link Assumption} or a {@link Theorem}
     */
    record Coerced(Object function) implements Site {}

    /** How many arguments of a curried function a coercion reaches. */
    private static final int COERCION_DEPTH = 4;

    private final Set<Site> chosen;
    private final Rewriting rewriting = new Rewriting(variable -> variable);

    private Expansion(Set<Site> chosen) {
        this.chosen = chosen;
    }

    static Theory of(Theory plain, Set<Site> chosen) {
        Expansion expansion = new Expansion(chosen);
        return chosen.isEmpty() ? plain : expansion.rewriting.theory(plain, expansion::proof, expansion::proof);
    }

    static List<Site> stableSites(Theory plain) {
        List<Site> sites = new ArrayList<>();
        plain.forEachStep(step -> {
            if (step.capturesContinuation() && step.formula().is(Formulas.NOT)) {
                sites.add(new Stable(step));
            }
        });
        return sites;
    }

    static List<Site> coercionSites(Theory plain) {
        Set<Site> seen = new HashSet<>();
        Set<Site> sites = new LinkedHashSet<>();
        plain.forEachStep(step -> {
            if (isSharedFunction(step) && !seen.add(coerced(step))) {
                sites.add(coerced(step));
            }
        });
        return List.copyOf(sites);
    }

    private static boolean isSharedFunction(Proof step) {
        return (step.is(Proof.HYP) || step.is(Proof.USE)) && step.formula().is(Formulas.IMPLIES);
    }

    private static Site coerced(Proof function) {
        Theorem lemma = function.lemma();
        return new Coerced(lemma == null ? function.variable() : lemma);
    }

    private Proof proof(Proof m) {
        if (m.capturesContinuation() && chosen.contains(new Stable(m))) {
            return byStability(m);
        }
        if (m.is(Proof.IMPLIES_E) && isSharedFunction(m.premise(0))) {
            return m.withPremises(kept(m.premise(0)), proof(m.premise(1)));
        }
        return isSharedFunction(m) && chosen.contains(coerced(m)) ? expanded(kept(m), COERCION_DEPTH) : kept(m);
    }

    private Proof kept(Proof m) {
        return rewriting.step(m, m.formula(), this::proof);
    }

    // λx. M x
    private static Proof expanded(Proof function, int depth) {
        Expr formula = function.formula();
        return depth == 0 || !formula.is(Formulas.IMPLIES)
                ? function
                : lam("x", formula.arg(0), x -> expanded(app(function, x).inserted(), depth - 1))
                        .inserted();
    }

    // callcc k. M = cont a. (λk. throw(M; a)) (cont n. throw(n; a))
    private Proof byStability(Proof m) {
        Assumption a = new Assumption(m.formula().arg(0), "a");
        Assumption n = new Assumption(m.formula(), "n");
        Proof body = proof(m.premise(0));
        Proof absurd = m.is(Proof.RAA)
                ? body
                : body.is(Proof.CONTRA)
                        ? body.rebuilt(FALSE, body.effect(), List.of(), body.premises())
                        : refute(body, hyp(a).inserted());
        Proof k = deny(n, refute(hyp(n).inserted(), hyp(a).inserted())).inserted();
        return deny(a, app(lam(m.variable(), absurd).inserted(), k).inserted()).standingFor(m);
    }

    private static Proof deny(Assumption variable, Proof absurdity) {
        return Proof.binding(Proof.NOT_I, primitiveNot(variable.formula()), List.of(variable), absurdity);
    }

    private static Proof refute(Proof negation, Proof denied) {
        return Proof.of(Proof.NOT_E, FALSE, negation, denied).inserted();
    }
}
