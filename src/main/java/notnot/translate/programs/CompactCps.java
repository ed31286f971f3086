package notnot.translate.programs;

import static notnot.proof.Formulas.implies;
import static notnot.proof.Formulas.not;
import static notnot.proof.Formulas.notNot;
import static notnot.proof.Proof.app;
import static notnot.proof.Proof.hyp;
import static notnot.proof.Proof.lam;

import java.util.function.Function;
import notnot.proof.Assumption;
import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Rewriting;
import notnot.proof.Theorem;
import notnot.syntax.Expr;
import notnot.translate.Refusal;
import notnot.translate.logic.Image;

/**
 * The compact one-pass transformations (Danvy and Nielsen 2001, Figures 1 and 2), with η-reduced continuations. The
 * paper's index n says whether a term is about to be applied; here a value is translated only once that is known.
 */
final class CompactCps {
    enum Order {
        /** Functions take their argument, then their continuation. */
        PLOTKIN,
        /** Functions take their continuation first. */
        FISCHER
    }

    /** A value at translation time. Only one of its methods is called, and only once. */
    private interface Value {
        /** As a term: the paper's index 0. */
        Proof term();

        /** Applied to an argument: the paper's index n + 1. */
        Proof applied(Proof argument, Function<Value, Proof> rest);
    }

    private final Order order;
    private final FormulaMap star = new FormulaMap(this::type);
    private final Rewriting rewriting =
            new Rewriting(variable -> new Assumption(star.of(variable.formula()), variable.name()));

    private CompactCps(Order order) {
        this.order = order;
    }

    static Image translate(Program program, Order order) {
        CompactCps clauses = new CompactCps(order);
        Theorem source = program.theory().main();
        return new Image(
                clauses.rewriting.theory(program.theory(), clauses::computation, clauses::computation),
                source.hypotheses().stream()
                        .map(variable -> clauses.star.of(variable.formula()))
                        .toList(),
                notNot(clauses.star.of(source.proof().formula())));
    }

    private Expr type(FormulaMap types, Expr type) {
        if (!type.is(Formulas.IMPLIES) && !type.is(Formulas.ANNOTATED)) {
            return type.is(Formulas.NOT) ? not(types.of(type.arg(0))) : types.inside(type);
        }
        Expr domain = types.of(type.arg(0));
        Expr range = types.of(Formulas.consequent(type));
        return order == Order.PLOTKIN ? implies(domain, notNot(range)) : implies(not(range), not(domain));
    }

    // λk. ⟦e⟧ (λt. k t)
    private Proof computation(Proof e) {
        return lam("k", not(star.of(e.formula())), k -> tail(e, k));
    }

    private Proof tail(Proof e, Proof k) {
        return cps(e, t -> app(k, t.term()));
    }

    private Proof cps(Proof e, Function<Value, Proof> rest) {
        return switch (e.rule()) {
            case Proof.USE -> app(rewriting.use(e), continuation(e.formula(), rest));
            // ⟦x⟧ κ = κ (Ψ x)
            case Proof.HYP ->
                rest.apply(new Named(hyp(rewriting.image(e.variable())).standingFor(e), e.formula()));
            case Proof.IMPLIES_I -> rest.apply(new Abstraction(e));
            // ⟦e0 e1⟧ κ = ⟦e0⟧ (λt0. ⟦e1⟧ (λt1. t0 t1 κ))
            case Proof.IMPLIES_E ->
                cps(
                        e.premise(0),
                        t0 -> cps(
                                e.premise(1), t1 -> t0.applied(t1.term(), rest).standingFor(e)));
            // ⟦callcc x. e⟧ κ = (λx. ⟦e⟧ (λt. x t)) (λv. κ v)
            case Proof.PEIRCE -> {
                Assumption x = rewriting.image(e.variable());
                yield app(lam(x, tail(e.premise(0), hyp(x))), continuation(e.formula(), rest))
                        .standingFor(e);
            }
            // ⟦throw e0 e1⟧ κ = ⟦e0⟧ (λt0. ⟦e1⟧ (λt1. t0 t1))
            case Proof.CONTRA ->
                cps(e.premise(0), t0 -> tail(e.premise(1), t0.term()).standingFor(e));
            default ->
                throw new Refusal(
                        "the compact transformations have no clauses for pairs, sums, unit and void; one-pass has",
                        e.offset());
        };
    }

    // λv. κ (Ψ v)
    private Proof continuation(Expr type, Function<Value, Proof> rest) {
        Assumption v = new Assumption(star.of(type), "v");
        Proof body = rest.apply(new Named(hyp(v), type));
        // A value is used at most once, so v is not in the function too.
        boolean reducible = body.is(Proof.IMPLIES_E)
                && (body.premise(0).is(Proof.HYP) || body.premise(0).is(Proof.IMPLIES_I))
                && body.premise(1).is(Proof.HYP)
                && body.premise(1).variable().equals(v);
        return reducible ? body.premise(0) : lam(v, body);
    }

    /** The paper's Ψ and Φ: a variable, with its type in the source. */
    private final class Named implements Value {
        private final Proof variable;
        private final Expr type;

        Named(Proof variable, Expr type) {
            this.variable = variable;
            this.type = type;
        }

        @Override
        public Proof term() {
            return variable;
        }

        @Override
        public Proof applied(Proof argument, Function<Value, Proof> rest) {
            Proof k = continuation(Formulas.consequent(type), rest);
            return order == Order.PLOTKIN ? app(variable, argument, k) : app(variable, k, argument);
        }
    }

    private final class Abstraction implements Value {
        private final Proof source;
        private final Assumption x;

        Abstraction(Proof source) {
            this.source = source;
            this.x = rewriting.image(source.variable());
        }

        // λx. λk. ⟦e⟧ (λt. k t), or λk. λx. the same
        @Override
        public Proof term() {
            Proof e = source.premise(0);
            return order == Order.PLOTKIN
                    ? lam(x, computation(e)).standingFor(source)
                    : lam(
                            "k",
                            not(star.of(e.formula())),
                            k -> lam(x, tail(e, k)).standingFor(source));
        }

        // (λx. ⟦e⟧ κ) t
        @Override
        public Proof applied(Proof argument, Function<Value, Proof> rest) {
            return app(lam(x, cps(source.premise(0), rest)).standingFor(source), argument);
        }
    }
}
