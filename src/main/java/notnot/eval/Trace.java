package notnot.eval;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import notnot.syntax.Expr;
import notnot.syntax.Printer;
import notnot.syntax.Sort;

/** Writes each reduction as Im's Definition 2 does. Contexts are numbered, so a continuation is just {@code ⟨E1⟩}. */
final class Trace {
    /** Of a deeper context only the innermost are shown, so that a line takes constant time. */
    private static final int FRAMES = 50;

    private final Sort terms;
    private final Consumer<String> out;
    private final Map<Expr, String> names = new HashMap<>();
    private final Printer printer =
            Printer.brief().naming(term -> Continuation.is(term) ? "⟨" + name(term) + "⟩" : null, entries -> null);

    Trace(Sort terms, Consumer<String> out) {
        this.terms = terms;
        this.out = out;
    }

    void add(long step, Expr context, Expr redex, Reduction reduction) {
        String name = name(context);
        String result = printer.text(terms, reduction.term());
        out.accept(step + ". " + name + "[" + printer.text(terms, redex) + "] ↦ "
                + (reduction.aborts() ? result : name(reduction.context()) + "[" + result + "]")
                + "   where " + name + " = " + text(context));
    }

    private String text(Expr context) {
        String inner = printer.text(terms, Continuation.withHole(context, FRAMES));
        return Continuation.isDeeper(context, FRAMES) ? "…[" + inner + "]" : inner;
    }

    private String name(Expr context) {
        return names.computeIfAbsent(context, first -> "E" + (names.size() + 1));
    }
}
