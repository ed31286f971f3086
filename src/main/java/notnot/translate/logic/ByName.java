package notnot.translate.logic;

import static notnot.proof.Formulas.consequent;
import static notnot.proof.Formulas.isMarkedTrivial;
import static notnot.proof.Formulas.not;
import static notnot.proof.Formulas.notNot;
import static notnot.proof.Proof.app;
import static notnot.proof.Proof.hyp;
import static notnot.proof.Proof.lam;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.syntax.Expr;

/**
 * The translations by name. The arguments of a connective are computations unless it is marked T, and so is a variable
 * that stands for one. Kolmogorov's translation (Harper 2019, Theorem 2.2) is the case in which nothing is marked.
 */
final class ByName extends Clauses {
    private final boolean selective;

    /** The selective one takes a proof annotated by {@link Discipline#BY_NAME}; the other, a plain one. */
    ByName(boolean selective) {
        super(Style.LITERAL);
        this.selective = selective;
    }

    @Override
    Expr binary(Expr formula) {
        return Expr.node(
                Formulas.connective(formula), under(formula, formula.arg(0)), under(formula, consequent(formula)));
    }

    private Expr under(Expr connective, Expr argument) {
        return isMarkedTrivial(connective) ? star(argument) : notNot(star(argument));
    }

    private Proof under(Expr connective, Proof argument) {
        return isMarkedTrivial(connective) ? g(argument) : f(argument);
    }

    @Override
    Expr assumed(Expr formula) {
        return selective ? star(formula) : notNot(star(formula));
    }

    @Override
    boolean isTrivial(Proof m) {
        if (m.is(Proof.HYP)) {
            return rewriting.image(m.variable()).formula().equals(star(m.formula()));
        }
        if (!selective) {
            return m.isIntroduction();
        }
        return m.isTrivial() && (m.lemma() == null || m.premises().stream().allMatch(this::isTrivial));
    }

    @Override
    boolean isTrivialLemma(Proof root) {
        return selective && root.isTrivial();
    }

    @Override
    Proof f(Proof m) {
        // [x] = x, for a computation
        return m.is(Proof.HYP) && !isTrivial(m)
                ? hyp(rewriting.image(m.variable())).standingFor(m)
                : super.f(m);
    }

    @Override
    Proof g(Proof m) {
        Expr formula = m.formula();
        return switch (m.rule()) {
            // g(λx. M) = λx. [M]
            case Proof.IMPLIES_I ->
                lam(bind(m.variable(), star(formula).arg(0)), under(formula, m.premise(0)))
                        .standingFor(m);
            // g(⟨M, N⟩) = ⟨[M], [N]⟩    g(inl M) = inl [M]
            case Proof.AND_I, Proof.OR_I1, Proof.OR_I2 ->
                rewriting.step(m, star(formula), part -> under(formula, part)).standingFor(m);
            case Proof.OR_E -> cases(m, g(m.premise(0)), this::g);
            default -> super.g(m);
        };
    }

    @Override
    Proof clause(Proof m, Continuation k) {
        return switch (m.rule()) {
            // [M N] = λk. [M] (λf. f [N] k)
            case Proof.IMPLIES_E ->
                eliminating(m, "f", f -> app(f, under(m.premise(0).formula(), m.premise(1))), k);
            // [fst M] = λk. [M] (λp. fst p k)
            case Proof.AND_E1, Proof.AND_E2 -> eliminating(m, "p", p -> Proof.project(m.side(), p), k);
            default -> super.clause(m, k);
        };
    }

    private Proof eliminating(Proof m, String name, UnaryOperator<Proof> elimination, Continuation k) {
        return then(m.premise(0), name, major -> {
            Proof part = elimination.apply(major).standingFor(m);
            return isMarkedTrivial(m.premise(0).formula()) ? k.applyTo(part) : app(part, k.term());
        });
    }

    /** The hypotheses of a selective lemma are values, so a computation that is given for one is run first. */
    @Override
    Proof use(Proof m) {
        if (!selective) {
            return Proof.use(
                    rewriting.lemma(m), m.premises().stream().map(this::f).toList());
        }
        return m.premises().stream().allMatch(this::isTrivial)
                ? super.use(m)
                : lam("k", not(star(m.formula())), k -> forcing(m, new ArrayList<>(), k));
    }

    private Proof forcing(Proof use, List<Proof> values, Proof k) {
        if (values.size() == use.premises().size()) {
            Proof lemma = Proof.use(rewriting.lemma(use), List.copyOf(values));
            return use.isTrivial() ? app(k, lemma) : app(lemma, k);
        }
        Proof argument = use.premise(values.size());
        UnaryOperator<Proof> rest = value -> {
            values.add(value);
            return forcing(use, values, k);
        };
        return isTrivial(argument) ? rest.apply(g(argument)) : then(argument, "v", rest);
    }
}
