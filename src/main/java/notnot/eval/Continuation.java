package notnot.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import notnot.syntax.Expr;
import notnot.syntax.programs.TermForm;

/**
 * Evaluation contexts, as stacks of frames. A frame is a term with a hole for one subterm. A stack is an expression,
 * so that it is captured in constant time and is itself the value {@code ⟨E⟩}.
 */
final class Continuation {
    private static final String STACK = "⟨E⟩";

    static final Expr EMPTY = Expr.node(STACK);
    private static final Expr HOLE = Expr.name("[]");

    private Continuation() {}

    static boolean is(Expr term) {
        return term.is(STACK);
    }

    /** The context in which one subterm of the term is evaluated. */
    static Expr around(Expr term, int position, Expr outer) {
        return Expr.node(STACK, replaced(term, position, HOLE), outer);
    }

    /** The innermost frame of a context that is not empty, with a term in its hole. */
    static Expr innermost(Expr context, Expr term) {
        Expr frame = context.arg(0);
        return replaced(frame, form(frame).subterms(frame).indexOf(HOLE), term);
    }

    static Expr outer(Expr context) {
        return context.arg(1);
    }

    /** {@code E[[]]}, from no more than so many of the innermost frames. */
    static Expr withHole(Expr context, int frames) {
        Expr whole = HOLE;
        Expr at = context;
        for (int i = 0; i < frames && !at.equals(EMPTY); i++, at = outer(at)) {
            whole = innermost(at, whole);
        }
        return whole;
    }

    static boolean isDeeper(Expr context, int frames) {
        Expr at = context;
        for (int i = 0; i < frames && !at.equals(EMPTY); i++) {
            at = outer(at);
        }
        return !at.equals(EMPTY);
    }

    private static Expr replaced(Expr term, int position, Expr subterm) {
        TermForm form = form(term);
        List<Expr> subterms = new ArrayList<>(form.subterms(term));
        subterms.set(position, subterm);
        return form.term(form.marks(term), subterms);
    }

    private static TermForm form(Expr term) {
        return Objects.requireNonNull(TermForm.of(term));
    }
}
