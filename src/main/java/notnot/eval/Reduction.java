package notnot.eval;

import java.util.List;
import notnot.syntax.Binding;
import notnot.syntax.Expr;
import notnot.syntax.programs.Construct;
import notnot.syntax.programs.TermForm;
import org.jspecify.annotations.Nullable;

/**
 * What {@code E[redex]} steps to: a term in an evaluation context.
 *
 * @param aborts whether E is dropped, with no other context in its place
 */
record Reduction(Expr term, Expr context, boolean aborts) {
    /** The operands that the construct needs are values already. Null if it is no redex. */
    static @Nullable Reduction of(Construct construct, List<Expr> operands, Expr context) {
        Expr first = operands.get(0);
        TermForm form = TermForm.of(first);
        Construct head = form == null ? null : form.construct();
        List<Expr> inside = form == null ? List.of() : form.subterms(first);
        return switch (construct) {
            // E[(λx. M) V] ↦ E[M[V/x]]    E[⟨E'⟩ V] ↦ E'[V]
            case APPLY ->
                head == Construct.LAMBDA
                        ? within(Binding.open(inside.get(0), operands.get(1)), context)
                        : resuming(first, operands.get(1));
            // E[callcc x. M] ↦ E[M[⟨E⟩/x]]
            case CALLCC -> within(Binding.open(first, context), context);
            // E[letcc x. M] ↦ M[⟨E⟩/x]
            case LETCC, MU -> aborting(Binding.open(first, context));
            // E[throw (cont x. M) V] ↦ M[V/x]    E[throw ⟨E'⟩ V] ↦ E'[V]
            case THROW, JUMP ->
                head == Construct.CONT
                        ? aborting(Binding.open(inside.get(0), operands.get(1)))
                        : resuming(first, operands.get(1));
            case FIRST -> head == Construct.PAIR ? within(inside.get(0), context) : null;
            case SECOND -> head == Construct.PAIR ? within(inside.get(1), context) : null;
            case CASE ->
                head == Construct.LEFT || head == Construct.RIGHT
                        ? within(Binding.open(operands.get(head == Construct.LEFT ? 1 : 2), inside.get(0)), context)
                        : null;
            // E[case V {}] ↦ V: what has the type ⊥ is a final answer.
            case ABORT -> aborting(first);
            case LAMBDA, UNIT, PAIR, LEFT, RIGHT, CONT -> null;
        };
    }

    private static Reduction within(Expr term, Expr context) {
        return new Reduction(term, context, false);
    }

    private static Reduction aborting(Expr term) {
        return new Reduction(term, Continuation.EMPTY, true);
    }

    private static @Nullable Reduction resuming(Expr continuation, Expr term) {
        return Continuation.is(continuation) ? within(term, continuation) : null;
    }
}
