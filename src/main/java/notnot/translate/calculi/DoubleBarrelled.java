package notnot.translate.calculi;

import static notnot.translate.calculi.Target.arrow;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import notnot.kernel.Checked;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Form;
import notnot.syntax.Judgment;
import notnot.syntax.programs.Types;
import notnot.translate.calculi.Target.Term;
import notnot.translate.calculi.Target.Typed;

/** Thielecke's transforms into System F. They differ in one variable: the continuation that a λ hands to its body. */
final class DoubleBarrelled extends Transform {
    enum Jump {
        STATIC,
        DYNAMIC,
        RETURN
    }

    private interface Body {
        Term under(Term returning, Term dynamic);
    }

    private final Jump jump;
    private final Expr answer;
    private final Map<Expr, Expr> types = new HashMap<>();

    DoubleBarrelled(Checked source, Jump jump) {
        super(source, "system-f", new Target.Rules("var", "→I", "→E"));
        this.jump = jump;
        this.answer = target.name("α");
    }

    @Override
    Expr declared(int zone, Expr entry) {
        return type(entry.arg(1));
    }

    @Override
    Expr promised(Judgment judgment) {
        return arrow(accepting(judgment.part(1)), accepting(judgment.part(2)), answer);
    }

    @Override
    Typed clause(String rule, Clause step) {
        Judgment judgment = step.step().conclusion();
        Term first = step.premise(0);
        return switch (rule) {
            // λkq. k x
            case "var" -> both(judgment, "q", (k, q) -> target.app(k, step.variable("x")));
            // λkq. M k k
            case "here" -> both(judgment, "q", (k, q) -> target.app(first, k, k));
            // λkq. M q q
            case "go" -> both(judgment, "q", (k, q) -> target.app(first, q, q));
            // λks. k (λxrd. M r ?)
            case "abs" -> both(judgment, "s", (k, s) -> target.app(k, function(step, s)));
            // λks. k (λxrd. s x)
            case "JI" -> both(judgment, "s", (k, s) -> target.app(k, dump(judgment.part(1), s)));
            // λkq. M (λm. N (λn. m n k q) q) q
            default -> both(judgment, "q", (k, q) -> application(step, k, q));
        };
    }

    private Typed both(Judgment judgment, String second, BiFunction<Term, Term, Term> body) {
        return target.lam(
                "k",
                accepting(judgment.part(1)),
                k -> target.lam(second, accepting(judgment.part(2)), q -> body.apply(k, q)));
    }

    private Typed application(Clause step, Term k, Term q) {
        Expr function = type(step.step().premises().get(0).conclusion().part(1));
        Term operator = () -> target.lam("m", function, m -> {
            Typed call = target.lam(
                    "n", type(step.letter("A")), n -> target.app(instance(m, accepting(step.letter("C"))), n, k, q));
            return target.app(step.premise(1), call, q);
        });
        return target.app(step.premise(0), operator, q);
    }

    private Typed function(Clause step, Term s) {
        Expr type = step.step().conclusion().part(1);
        Body body = (r, d) -> target.app(step.premise(0), r, jump == Jump.STATIC ? s : jump == Jump.DYNAMIC ? d : r);
        return generalised(type, ignored -> step.lam("x", type(type.arg(0)), () -> called(type, ignored, body)));
    }

    private Typed dump(Expr type, Term s) {
        return generalised(
                type,
                ignored -> target.lam("x", type(type.arg(0)), x -> called(type, ignored, (r, d) -> target.app(s, x))));
    }

    private Typed called(Expr type, Expr second, Body body) {
        return target.lam("r", accepting(type.arg(1)), r -> target.lam("d", second, d -> body.under(r, d)));
    }

    /** A function that ignores its second continuation is polymorphic in it. The body is given that one's type. */
    private Typed generalised(Expr type, Function<Expr, Typed> body) {
        if (jump == Jump.DYNAMIC) {
            return body.apply(accepting(type.arg(2)));
        }
        return target.unique(Expr.name("β"), variable -> {
            Typed inner = target.assuming(Expr.node(Form.JUXTAPOSITION, variable), () -> body.apply(variable));
            return target.step(
                    "∀I", Expr.node("Λ.", Binding.close(variable, inner.term())), type(type), Context.EMPTY, inner);
        });
    }

    private Typed instance(Term function, Expr second) {
        Typed general = function.typed();
        if (jump == Jump.DYNAMIC) {
            return general;
        }
        Expr type = Binding.open(general.type().arg(0), second);
        return target.step("∀E", Expr.node("[]", general.term(), second), type, Context.EMPTY, general);
    }

    private Expr accepting(Expr type) {
        return arrow(type(type), answer);
    }

    /** {@code A → B} is {@code ∀β. A → (B → α) → β → α}, and {@code A → B ∨ C} has {@code C → α} for β. */
    private Expr type(Expr source) {
        if (source.isName()) {
            return target.kept(source);
        }
        Expr known = types.get(source);
        if (known == null) {
            boolean plain = source.is(Types.FUNCTION);
            Expr second = plain ? Expr.bound(0) : accepting(source.arg(2));
            Expr function = arrow(type(source.arg(0)), accepting(source.arg(1)), second, answer);
            known = plain ? Expr.node("∀.", Expr.binder("β", function)) : function;
            types.put(source, known);
        }
        return known;
    }
}
