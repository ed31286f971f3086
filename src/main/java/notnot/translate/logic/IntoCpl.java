package notnot.translate.logic;

import static notnot.proof.Formulas.implies;
import static notnot.proof.Formulas.primitiveNot;
import static notnot.proof.Proof.app;
import static notnot.proof.Proof.hyp;
import static notnot.proof.Proof.lam;

import java.util.List;
import java.util.function.UnaryOperator;
import notnot.proof.Assumption;
import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Rewriting;
import notnot.proof.Theory;
import notnot.syntax.Expr;

/** Carries a proof in nk into cpl, with Im's abbreviations for ∧ and ∨, P ⊃ P for ⊤, and its negation for ⊥. */
final class IntoCpl {
    private static final Expr ATOM = Expr.name("P");
    private static final Expr TRUTH = implies(ATOM, ATOM);

    private final FormulaMap star = new FormulaMap((star, formula) -> switch (Formulas.connective(formula)) {
        case "" ->
            formula.equals(Formulas.TRUE) ? TRUTH : formula.equals(Formulas.FALSE) ? primitiveNot(TRUTH) : formula;
        case Formulas.AND -> primitiveNot(implies(star.of(formula.arg(0)), primitiveNot(star.of(formula.arg(1)))));
        case Formulas.OR -> implies(primitiveNot(star.of(formula.arg(0))), star.of(formula.arg(1)));
        default -> star.inside(formula);
    });
    private final Rewriting rewriting =
            new Rewriting(variable -> new Assumption(star.of(variable.formula()), variable.name()));

    private IntoCpl() {}

    static Image of(Theory source) {
        IntoCpl clauses = new IntoCpl();
        Theory theory = clauses.rewriting.theory(source, clauses::proof, clauses::proof);
        return Image.of(theory, source.main(), clauses.star::of, clauses.star::of);
    }

    private Proof proof(Proof m) {
        Expr goal = star.of(m.formula());
        Proof image = switch (m.rule()) {
            case Proof.TRUE_I -> truth();
            case Proof.FALSE_E -> explode(goal, m.premise(0));
            case Proof.NOT_E -> contra(goal, proof(m.premise(0)), proof(m.premise(1)));
            case Proof.NOT_I -> refuting(rewriting.image(m.variable()), explode(goal, m.premise(0)));
            case Proof.RAA -> peirce(rewriting.image(m.variable()), explode(goal, m.premise(0)));
            case Proof.AND_I -> conjunction(m, goal);
            // fst M = callcc k. throw M (λa. throw k a)    snd M = callcc k. throw M (λa. k)
            case Proof.AND_E1, Proof.AND_E2 -> projection(m, goal);
            // inl M = λn. throw n M    inr M = λn. M
            case Proof.OR_I1 -> lam("n", goal.arg(0), n -> contra(goal.arg(1), n, proof(m.premise(0))));
            case Proof.OR_I2 -> lam("n", goal.arg(0), n -> proof(m.premise(0)));
            case Proof.OR_E -> cases(m, goal);
            default -> rewriting.step(m, goal, this::proof);
        };
        return image.standingFor(m);
    }

    // ⟨M, N⟩ = cont h. throw (h M) N
    private Proof conjunction(Proof m, Expr goal) {
        Assumption h = new Assumption(goal.arg(0), "h");
        return refuting(h, contra(goal, app(hyp(h), proof(m.premise(0))), proof(m.premise(1))));
    }

    private Proof projection(Proof m, Expr goal) {
        Proof pair = proof(m.premise(0));
        Expr denied = pair.formula().arg(0);
        return peirce(
                goal,
                k -> contra(goal, pair, lam("a", denied.arg(0), a -> m.side() == 0 ? contra(denied.arg(1), k, a) : k)));
    }

    // case M {x. M1 | y. M2} = callcc k. (λy. M2) (M (cont x. throw k M1))
    private Proof cases(Proof m, Expr goal) {
        Assumption x = rewriting.image(m.variables().get(0));
        Assumption y = rewriting.image(m.variables().get(1));
        return peirce(goal, k -> {
            Proof notLeft = refuting(x, contra(primitiveNot(x.formula()), k, proof(m.premise(1))));
            return app(lam(y, proof(m.premise(2))), app(proof(m.premise(0)), notLeft));
        });
    }

    // cont x. M = callcc k. (λx. M) (callcc j. throw k j), where M is a contradiction that concludes ¬A
    private static Proof refuting(Assumption x, Proof contradiction) {
        return peirce(
                contradiction.formula(),
                k -> app(lam(x, contradiction), peirce(x.formula(), j -> contra(x.formula(), k, j))));
    }

    private Proof explode(Expr goal, Proof absurdity) {
        return absurdity.is(Proof.NOT_E)
                ? contra(goal, proof(absurdity.premise(0)), proof(absurdity.premise(1)))
                        .standingFor(absurdity)
                : contra(goal, proof(absurdity), truth());
    }

    private static Proof truth() {
        return lam("x", ATOM, x -> x);
    }

    private static Proof contra(Expr goal, Proof negation, Proof denied) {
        return Proof.of(Proof.CONTRA, goal, negation, denied);
    }

    private static Proof peirce(Expr goal, UnaryOperator<Proof> body) {
        Assumption k = new Assumption(primitiveNot(goal), "k");
        return peirce(k, body.apply(hyp(k)));
    }

    private static Proof peirce(Assumption k, Proof body) {
        return Proof.binding(Proof.PEIRCE, body.formula(), List.of(k), body);
    }
}
