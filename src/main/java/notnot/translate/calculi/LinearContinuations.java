package notnot.translate.calculi;

import static notnot.translate.calculi.Target.arrow;

import java.util.function.Function;
import notnot.kernel.Checked;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.programs.Types;
import notnot.translate.Refusal;
import notnot.translate.calculi.Target.Term;
import notnot.translate.calculi.Target.Typed;

/**
 * The call/return and exception transforms of Berdine, O'Hearn, Reddy and Thielecke, from untyped terms into
 * {@code dill}. With exceptions, the linear argument is a &amp;-pair of the current continuation and the handler.
 */
final class LinearContinuations extends Transform {
    private static final Expr RESULT = Expr.node("R");

    private final boolean exceptions;
    private final Expr value;

    LinearContinuations(Checked source, boolean exceptions) {
        super(source, "dill", new Target.Rules("var", "→I", "→E"));
        this.exceptions = exceptions;
        // D = μX. (X → R) ⊸ (X → R), with a pair on the left for exceptions
        this.value = Expr.node("μ.", Expr.binder("X", procedure(Expr.bound(0))));
    }

    @Override
    Expr declared(int zone, Expr entry) {
        return value;
    }

    @Override
    Expr promised(Judgment judgment) {
        return Expr.node("⊸", continuations(value), RESULT);
    }

    @Override
    Typed clause(String rule, Clause step) {
        if (!exceptions && (rule.equals("raise") || rule.equals("handle"))) {
            throw new Refusal(
                    "call-return has no clause for " + rule + "; try exceptions",
                    step.step().step().offset());
        }
        Term first = step.premise(0);
        return delta("k", y -> switch (rule) {
            // δ⟨k, h⟩. k x
            case "var" -> target.app(current(y), step.variable("x"));
            // δ⟨k, h⟩. k (δ⟨k', h'⟩. λx. M␣⟨k', h'⟩)
            case "abs" ->
                target.app(current(y), as(value, delta("k'", z -> step.lam("x", value, () -> pass(first, z)))));
            // δ⟨k, h⟩. M␣⟨h, h⟩
            case "raise" -> pass(first, pair(handler(y), handler(y)));
            // δ⟨k, h⟩. M␣⟨k, λe. H␣⟨k, h⟩⟩
            case "handle" -> pass(first, pair(current(y), step.lam("x", value, () -> pass(step.premise(1), y))));
            // δ⟨k, h⟩. M␣⟨λm. N␣⟨m␣⟨k, h⟩, h⟩, h⟩
            default -> pass(first, then(target.lam("m", value, m -> pass(step.premise(1), call(m, y))), y));
        });
    }

    /** The call/return transform prints this η-expanded, as {@code λn. (m␣k) n}. */
    private Typed call(Term m, Term y) {
        Term called = () -> pass(as(procedure(value), m), y);
        return exceptions ? pair(called, handler(y)) : target.lam("n", value, n -> target.app(called, n));
    }

    private Typed then(Term continuation, Term y) {
        return exceptions ? pair(continuation, handler(y)) : continuation.typed();
    }

    private Typed current(Term y) {
        return exceptions ? projection(y, "&E1", "π₁␣") : y.typed();
    }

    private Typed handler(Term y) {
        return projection(y, "&E2", "π₂␣");
    }

    private Typed projection(Term pair, String rule, String operator) {
        Typed both = pair.typed();
        return target.step(rule, Expr.node(operator, both.term()), both.type().arg(0), both.linear(), both);
    }

    private Typed pair(Term first, Term second) {
        Typed left = first.typed();
        Typed right = second.typed();
        return target.step(
                "&I",
                Expr.node("⟨,⟩", left.term(), right.term()),
                Expr.node("&", left.type(), right.type()),
                left.linear(),
                left,
                right);
    }

    private Typed delta(String stem, Function<Term, Term> body) {
        Expr name = target.name(exceptions ? stem.replace('k', 'y') : stem);
        Expr type = continuations(value);
        Context linear = Context.EMPTY.append(Types.declaration(name, type));
        Typed inner = body.apply(() -> target.step("lvar", name, type, linear)).typed();
        return target.step(
                "⊸I",
                Expr.node("δ.", Binding.close(name, inner.term())),
                Expr.node("⊸", type, inner.type()),
                Context.EMPTY,
                inner);
    }

    /** Linear application. In every clause the function has no linear variable of its own. */
    private Typed pass(Term function, Term argument) {
        Typed operator = function.typed();
        Typed operand = argument.typed();
        Expr term = Expr.node("␣", operator.term(), operand.term());
        return target.step("⊸E", term, operator.type().arg(1), operand.linear(), operator, operand);
    }

    private Typed as(Expr equalType, Term term) {
        Typed typed = term.typed();
        return target.step("eq", typed.term(), equalType, typed.linear(), typed);
    }

    private Expr procedure(Expr of) {
        return Expr.node("⊸", continuations(of), arrow(of, RESULT));
    }

    private Expr continuations(Expr of) {
        return exceptions ? Expr.node("&", arrow(of, RESULT), arrow(of, RESULT)) : arrow(of, RESULT);
    }
}
