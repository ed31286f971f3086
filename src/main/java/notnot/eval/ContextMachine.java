package notnot.eval;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import notnot.limits.DeepStack;
import notnot.limits.Limit;
import notnot.syntax.Category;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.Printer;
import notnot.syntax.Sort;
import notnot.syntax.programs.Construct;
import notnot.syntax.programs.TermForm;
import org.jspecify.annotations.Nullable;

/**
 * Evaluation from left to right with evaluation contexts (Im 2021, Definition 2). It keeps the context between steps,
 * so it never searches the whole program for the next redex.
 */
public final class ContextMachine implements Machine {
    private static final String PRODUCT = "Π:.";

    @Override
    public String run(Judgment program, Options options) {
        Sort terms = program.form().parts().get(0);
        Expr term = options.top() ? TermForm.APPLY.term(program.part(0), identity(program)) : program.part(0);
        return DeepStack.call(() -> new Run(terms, options).value(term));
    }

    /** The identity continuation, with a domain if the program's system writes no λ without one. */
    private static Expr identity(Judgment program) {
        Expr body = Expr.binder("x", Expr.bound(0));
        Expr bare = TermForm.LAMBDA.term(body);
        Expr type = program.part(1);
        boolean domainFree = program.form().parts().get(0) instanceof Category terms && terms.formOf(bare) != null;
        if (domainFree && type.arity() > 0) {
            return bare;
        }
        if (type.is(PRODUCT) && type.arg(0).is(PRODUCT)) {
            return TermForm.TYPED_LAMBDA.term(List.of(type.arg(0).arg(0)), List.of(body));
        }
        throw new Stuck("--top needs a term that takes a continuation, and this one has the type "
                + Printer.brief().text(program.form().parts().get(1), type) + "; translate it to CPS first");
    }

    private static final class Run {
        private final Sort terms;
        private final boolean byName;
        private final @Nullable Trace trace;
        private final long budget = Limit.RUN_STEPS.value();
        /** Compound terms that are known to be values, so that a shared one is looked through once. */
        private final Set<Expr> values = Collections.newSetFromMap(new WeakHashMap<>());

        private Expr context = Continuation.EMPTY;
        private long steps;

        Run(Sort terms, Options options) {
            this.terms = terms;
            this.byName = options.byName();
            Consumer<String> lines = options.trace();
            this.trace = lines == null ? null : new Trace(terms, lines);
        }

        String value(Expr program) {
            Expr term = program;
            while (!isValue(term) || !context.equals(Continuation.EMPTY)) {
                term = isValue(term) ? returned(term) : next(term);
            }
            Limit.PRINTED.require(term.size());
            return text(term, Integer.MAX_VALUE);
        }

        private Expr returned(Expr value) {
            Expr frame = Continuation.innermost(context, value);
            context = Continuation.outer(context);
            return frame;
        }

        private boolean isValue(Expr term) {
            TermForm form = TermForm.of(term);
            return form == null
                    || switch (form.construct()) {
                        case LAMBDA, UNIT, CONT -> true;
                        case PAIR, LEFT, RIGHT, APPLY -> values.contains(term);
                        default -> false;
                    };
        }

        /** Enters the first operand that is still to be evaluated, or else reduces the term. */
        private Expr next(Expr term) {
            TermForm form = Objects.requireNonNull(TermForm.of(term));
            List<Expr> operands = form.subterms(term);
            for (int i = 0; i < evaluatedOperands(form.construct(), operands); i++) {
                if (!isValue(operands.get(i))) {
                    context = Continuation.around(term, i, context);
                    return operands.get(i);
                }
            }
            Reduction reduction = Reduction.of(form.construct(), operands, context);
            if (reduction != null) {
                return reduced(term, reduction);
            }
            if (!isData(form.construct(), operands.get(0))) {
                throw stuck(term, operands.get(0));
            }
            values.add(term);
            return term;
        }

        private int evaluatedOperands(Construct construct, List<Expr> operands) {
            return switch (construct) {
                case APPLY, THROW, JUMP -> byName && !isOpaque(operands.get(0)) ? 1 : 2;
                case PAIR, LEFT, RIGHT -> byName ? 0 : operands.size();
                case FIRST, SECOND, CASE, ABORT -> 1;
                case LAMBDA, UNIT, CONT, CALLCC, LETCC, MU -> 0;
            };
        }

        /** A constant that is applied to values, as in {@code s (s z)}, is a value like a pair or an injection. */
        private boolean isData(Construct construct, Expr first) {
            return switch (construct) {
                case PAIR, LEFT, RIGHT -> true;
                case APPLY -> isOpaque(first);
                default -> false;
            };
        }

        /** Whether a value is a name, or a name applied to values. */
        private boolean isOpaque(Expr value) {
            TermForm form = TermForm.of(value);
            return value.isName() || (form != null && form.construct() == Construct.APPLY);
        }

        private Expr reduced(Expr redex, Reduction reduction) {
            if (++steps > budget) {
                throw Limit.RUN_STEPS.reached();
            }
            if (trace != null) {
                trace.add(steps, context, redex, reduction);
            }
            context = reduction.context();
            return reduction.term();
        }

        private Stuck stuck(Expr term, Expr operand) {
            return new Stuck("the program is stuck at " + brief(term) + ", because " + brief(operand)
                    + (isOpaque(operand) ? " has no definition" : " is a value of the wrong kind"));
        }

        private String brief(Expr term) {
            return text(term, Printer.MESSAGE_LENGTH);
        }

        /** No notation has {@code ⟨E⟩}, since no one may write it; it is closed, so it can be printed as a name. */
        private String text(Expr term, int length) {
            int inner = length == Integer.MAX_VALUE ? length : length / 2;
            return Printer.cutAt(length)
                    .naming(part -> Continuation.is(part) ? captured(part, inner) : null, entries -> null)
                    .text(terms, term);
        }

        private String captured(Expr continuation, int length) {
            return "⟨" + (length < 8 ? "…" : text(Continuation.withHole(continuation, Integer.MAX_VALUE), length))
                    + "⟩";
        }
    }
}
