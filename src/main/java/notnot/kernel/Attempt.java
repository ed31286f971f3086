package notnot.kernel;

import java.util.ArrayList;
import java.util.List;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** A reading under construction: matches expressions, and puts off what cannot be matched yet. */
final class Attempt {
    /** Where in the step an expression stands. */
    record Origin(Mismatch.Kind kind, int premise, int position) {
        static Origin part(int premise, int position) {
            return new Origin(Mismatch.Kind.PART, premise, position);
        }
    }

    record Waiting(Pattern pattern, Expr expr, Origin origin) {}

    private final Reading reading;
    private List<Waiting> waiting = List.of();

    Attempt(Reading reading) {
        this.reading = reading;
    }

    Reading reading() {
        return reading;
    }

    Attempt copy() {
        Attempt copy = new Attempt(reading.copy());
        copy.waiting = waiting;
        return copy;
    }

    boolean match(Pattern pattern, Expr expr, Origin origin) {
        if (pattern instanceof Pattern.Letter letter) {
            Expr known = reading.expr(letter);
            if (known != null || (letter.variable() && !expr.isName())) {
                return expr.equals(known);
            }
            reading.bind(letter.slot(), expr);
            return true;
        }
        if (pattern instanceof Pattern.Node node) {
            if (!expr.is(node.operator()) || expr.arity() != node.args().size()) {
                return false;
            }
            for (int i = 0; i < expr.arity(); i++) {
                if (!match(node.args().get(i), expr.arg(i), origin)) {
                    return false;
                }
            }
            return true;
        }
        if (pattern instanceof Pattern.Substitution) {
            Expr computed = reading.expr(pattern);
            return computed == null ? putOff(pattern, expr, origin) : computed.equals(expr);
        }
        if (expr.kind() != Expr.Kind.BINDER) {
            return false;
        }
        if (pattern instanceof Pattern.Binder binder) {
            Expr variable = reading.expr(binder.variable());
            return variable == null
                    ? putOff(pattern, expr, origin)
                    : !Binding.mentions(expr, variable) && match(binder.body(), Binding.open(expr, variable), origin);
        }
        return pattern instanceof Pattern.Vacuous vacuous
                && expr.body().reach() == 0
                && match(vacuous.body(), expr.body(), origin);
    }

    /** Matches the letter of {@code Γ} or {@code □Γ}, which is not yet known, against entries. */
    boolean match(Pattern.Entries letter, Context entries, Origin origin) {
        Pattern each = letter.each();
        if (each == null) {
            reading.bind(letter.slot(), entries);
            return true;
        }
        Context sources = Context.EMPTY;
        for (Expr entry : entries.entries()) {
            Expr source = source(letter, entry, origin);
            if (source == null) {
                return false;
            }
            sources = sources.append(source);
        }
        reading.bind(letter.slot(), sources);
        return entries.equals(reading.context(letter));
    }

    /** The entry of {@code Γ} that would give this entry of {@code □Γ}, or null. */
    @Nullable
    Expr source(Pattern.Entries letter, Expr entry, Origin origin) {
        Pattern each = letter.each();
        if (each == null) {
            return entry;
        }
        Attempt single = copy();
        return single.match(each, entry, origin) ? single.reading.expr(letter.text()) : null;
    }

    /**
     * Matches what was put off, as far as its letters are known by now.
     *
     * @return where it failed, or null
     */
    @Nullable
    Origin settle() {
        for (List<Waiting> round = List.of(); !waiting.isEmpty() && !waiting.equals(round); ) {
            round = waiting;
            waiting = List.of();
            for (Waiting item : round) {
                if (!match(item.pattern(), item.expr(), item.origin())) {
                    return item.origin();
                }
            }
        }
        return null;
    }

    List<Waiting> waiting() {
        return waiting;
    }

    private boolean putOff(Pattern pattern, Expr expr, Origin origin) {
        List<Waiting> more = new ArrayList<>(waiting);
        more.add(new Waiting(pattern, expr, origin));
        waiting = more;
        return true;
    }
}
