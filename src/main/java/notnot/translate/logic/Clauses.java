package notnot.translate.logic;

import static notnot.proof.Formulas.FALSE;
import static notnot.proof.Formulas.isMarkedTrivial;
import static notnot.proof.Formulas.not;
import static notnot.proof.Proof.app;
import static notnot.proof.Proof.hyp;
import static notnot.proof.Proof.lam;
import static notnot.translate.logic.Continuation.IDENTITY;

import java.util.function.UnaryOperator;
import notnot.proof.Assumption;
import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Rewriting;
import notnot.proof.Simplifier;
import notnot.proof.Theory;
import notnot.syntax.Expr;
import notnot.translate.logic.Continuation.Dynamic;
import notnot.translate.logic.Continuation.Static;

/**
 * What the translations into continuation-passing style share: Im's f, which proves ¬¬A*, and g, which proves A* for a
 * trivial step; and the clauses for negation, absurdity and the classical rules. In comments, [M] is f of M.
 */
abstract class Clauses {
    /** How {@code [M] K} is written. */
    enum Style {
        /** As it stands. */
        LITERAL,
        /** As K applied to g(M), if M is trivial (Im 2021, section 6). */
        REFINED,
        /** And otherwise as the clause for M, with K in place (Danvy and Nielsen 2001, section 2.1). */
        ONE_PASS
    }

    private final Style style;
    private final FormulaMap formulas = new FormulaMap((map, formula) -> formulaClause(formula));
    final Rewriting rewriting = new Rewriting(variable -> new Assumption(assumed(variable.formula()), variable.name()));
    private boolean namedContinuation;
    private boolean defers;

    Clauses(Style style) {
        this.style = style;
    }

    /** A* for an implication, a conjunction or a disjunction. */
    abstract Expr binary(Expr formula);

    /** Whether g takes the step. */
    abstract boolean isTrivial(Proof m);

    /** Whether a lemma is translated by g. */
    boolean isTrivialLemma(Proof root) {
        return isTrivial(root);
    }

    /** What a hypothesis of a theorem becomes. */
    Expr assumed(Expr formula) {
        return star(formula);
    }

    /** For an image that goes straight to the assembler. In one pass nothing waits, as {@link #finish} sees it whole. */
    final Clauses deferring(boolean wanted) {
        defers = wanted;
        return this;
    }

    /** Ends in ¬¬A*. */
    final Image computation(Theory source) {
        return image(source, this::f, formula -> Formulas.notNot(star(formula)));
    }

    /** Ends in A*. The source must be trivial. */
    final Image value(Theory source) {
        return image(source, this::g, this::star);
    }

    private Image image(Theory source, UnaryOperator<Proof> main, UnaryOperator<Expr> end) {
        Theory theory = rewriting.theory(source, root -> isTrivialLemma(root) ? g(root) : f(root), main);
        return Image.of(finish(theory), source.main(), this::assumed, end);
    }

    /** Only the finished proof shows whether a continuation needed its name. */
    Theory finish(Theory translated) {
        return namedContinuation ? Simplifier.administrative(translated, false) : translated;
    }

    final Expr star(Expr formula) {
        return formulas.of(formula);
    }

    private Expr formulaClause(Expr formula) {
        if (formula.arity() == 0) {
            return formula;
        }
        boolean negation = formula.is(Formulas.NOT) || formula.is(Formulas.ANNOTATED_NOT);
        return negation ? not(star(Formulas.consequent(formula))) : binary(formula);
    }

    Proof f(Proof m) {
        boolean trivial = isTrivial(m);
        if (m.is(Proof.USE) && !trivial) {
            return use(m);
        }
        boolean captures = m.capturesContinuation();
        Assumption k = new Assumption(not(star(m.formula())), captures ? nameOfContinuation(m) : "k");
        Continuation given = new Dynamic(hyp(k));
        // [M] = λk. k g(M), if M is trivial
        Proof image = lam(k, trivial ? pass(m, given) : clause(m, given));
        return captures ? image.standingFor(m) : image;
    }

    Proof g(Proof m) {
        return switch (m.rule()) {
            case Proof.USE -> use(m);
            // g(x) = x
            case Proof.HYP -> hyp(rewriting.image(m.variable())).standingFor(m);
            // g(M N) = g(M) g(N)
            case Proof.IMPLIES_E, Proof.NOT_E ->
                app(g(m.premise(0)), g(m.premise(1))).standingFor(m);
            // g(cont^T x. M) = λx. g(M)    g(cont^N x. M) = λx. [M] (λx. x)
            case Proof.NOT_I ->
                lam(bind(m.variable()), isMarkedTrivial(m.formula()) ? g(m.premise(0)) : run(m.premise(0), IDENTITY))
                        .standingFor(m);
            // Every other trivial step is kept, over g of its premises.
            default -> rewriting.step(m, star(m.formula()), this::g).standingFor(m);
        };
    }

    Proof use(Proof m) {
        return rewriting.use(m);
    }

    /** [M] K */
    final Proof run(Proof m, Continuation k) {
        if (style != Style.LITERAL && isTrivial(m)) {
            return pass(m, k);
        }
        if (style == Style.ONE_PASS) {
            return clause(m, k);
        }
        Proof term = k.term();
        return app(defers ? Proof.deferred(not(term.formula()), () -> f(m)) : f(m), term);
    }

    /** K g(M) */
    Proof pass(Proof m, Continuation k) {
        return k.applyTo(g(m));
    }

    /** [M] (λname. rest) */
    final Proof then(Proof m, String name, UnaryOperator<Proof> rest) {
        return run(m, new Static(name, star(m.formula()), rest));
    }

    /** The body of [M] = λk. …, for a step that is not trivial. */
    Proof clause(Proof m, Continuation k) {
        return switch (m.rule()) {
            case Proof.USE -> app(use(m), k.term());
            // [callcc x. M] = λk. [M][k/x] k
            case Proof.PEIRCE -> capturing(m, k, x -> run(m.premise(0), new Dynamic(x)));
            // [letcc x. M] = λk. [M][k/x] (λx. x)
            case Proof.RAA -> capturing(m, k, x -> run(m.premise(0), IDENTITY));
            // [throw M N] = λk. [M] (λk'. [N] k')
            case Proof.CONTRA -> jump(m);
            // [throw(M; N)] = λk. [M] (λf. [N] (λv. f v))
            case Proof.NOT_E ->
                style == Style.ONE_PASS
                        ? jump(m)
                        : then(
                                m.premise(0),
                                "f",
                                f -> then(m.premise(1), "v", v -> app(f, v).standingFor(m)));
            // [case M {}] = λk. [M] (λx. case x {})
            case Proof.FALSE_E ->
                style == Style.ONE_PASS
                        ? run(m.premise(0), IDENTITY)
                        : then(m.premise(0), "x", x -> Proof.abort(FALSE, x).standingFor(m));
            // [case M {x. M1 | y. M2}] = λk. [M] (λs. case s {x. [M1] k | y. [M2] k})
            case Proof.OR_E ->
                then(m.premise(0), "s", s -> sharing(k, "k", j -> cases(m, s, branch -> run(branch, new Dynamic(j)))));
            default -> throw new IllegalArgumentException(m.rule());
        };
    }

    private Proof jump(Proof m) {
        return then(m.premise(0), "k'", j -> run(m.premise(1), new Dynamic(j)).standingFor(m));
    }

    /** The ∨E, on a translated disjunction. */
    final Proof cases(Proof m, Proof disjunction, UnaryOperator<Proof> branch) {
        Assumption x = bind(m.variables().get(0), disjunction.formula().arg(0));
        Proof left = branch.apply(m.premise(1));
        Assumption y = bind(m.variables().get(1), disjunction.formula().arg(1));
        return Proof.cases(disjunction, x, left, y, branch.apply(m.premise(2))).standingFor(m);
    }

    final Assumption bind(Assumption variable) {
        return bind(variable, star(variable.formula()));
    }

    final Assumption bind(Assumption variable, Expr formula) {
        return rewriting.bind(variable, new Assumption(formula, variable.name()));
    }

    private Proof capturing(Proof m, Continuation k, UnaryOperator<Proof> body) {
        return sharing(k, nameOfContinuation(m), x -> {
            rewriting.bind(m.variable(), x.variable());
            return body.apply(x);
        });
    }

    private static String nameOfContinuation(Proof m) {
        return m.variable().name().isEmpty() ? "k" : m.variable().name();
    }

    /** Hands the body a variable for the continuation: {@code (λk. body) K}, unless it is one already. */
    final Proof sharing(Continuation k, String name, UnaryOperator<Proof> body) {
        Proof term = k.term();
        if (term.is(Proof.HYP)) {
            return body.apply(term);
        }
        namedContinuation = true;
        return app(lam(name, term.formula(), body), term);
    }

    final Style style() {
        return style;
    }
}
