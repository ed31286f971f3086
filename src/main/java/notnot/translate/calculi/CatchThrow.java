package notnot.translate.calculi;

import static notnot.translate.calculi.Target.arrow;

import java.util.HashMap;
import java.util.Map;
import notnot.kernel.Checked;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.programs.TermForm;
import notnot.syntax.programs.Types;
import notnot.translate.Refusal;
import notnot.translate.calculi.Target.Term;
import notnot.translate.calculi.Target.Typed;

/** Kameyama's call-by-value CPS translation of catch and throw into {@code stlc}. A tag becomes a continuation. */
final class CatchThrow extends Transform {
    private final Map<Expr, Expr> types = new HashMap<>();

    CatchThrow(Checked source) {
        super(source, "stlc", new Target.Rules(TermForm.VARIABLE_RULE, TermForm.LAMBDA.rule(), TermForm.APPLY.rule()));
    }

    @Override
    Expr declared(int zone, Expr entry) {
        return zone == 0 ? type(entry.arg(1)) : not(type(entry.arg(1)));
    }

    @Override
    Expr promised(Judgment judgment) {
        return not(not(type(judgment.part(1))));
    }

    @Override
    Typed clause(String rule, Clause step) {
        Expr continuation = not(type(step.step().conclusion().part(1)));
        Term first = step.premise(0);
        return switch (rule) {
            // λk. k x
            case "var" -> target.lam("k", continuation, k -> target.app(k, step.variable("x")));
            // λk. k (λx. M)
            case "abs" ->
                target.lam("k", continuation, k -> target.app(k, step.lam("x", type(step.letter("A")), () -> first)));
            // λk. M (λm. N (λn. m n k))
            case "app" -> target.lam("k", continuation, k -> target.app(first, operator(step, k)));
            // λα. M α
            case "catch" -> step.lam("α", continuation, () -> target.app(first, step.variable("α")));
            // λk. M α
            case "throw" -> target.lam("k", continuation, k -> target.app(first, step.variable("α")));
            default ->
                throw new Refusal(
                        "cps translates catch and throw, but not " + rule + "; write it out with them",
                        step.step().step().offset());
        };
    }

    private Typed operator(Clause step, Term k) {
        Expr function = type(step.step().premises().get(0).conclusion().part(1));
        return target.lam(
                "m",
                function,
                m -> target.app(step.premise(1), target.lam("n", function.arg(0), n -> target.app(m, n, k))));
    }

    private static Expr not(Expr type) {
        return arrow(type, Expr.node(Types.VOID));
    }

    private Expr type(Expr source) {
        if (source.isName()) {
            return target.kept(source);
        }
        Expr known = types.get(source);
        if (known == null) {
            known = arrow(type(source.arg(0)), not(not(type(source.arg(1)))));
            types.put(source, known);
        }
        return known;
    }
}
