package notnot.syntax;

import java.util.List;
import java.util.Objects;
import notnot.syntax.Form.Item;
import org.jspecify.annotations.Nullable;

/** Builds a form's expression from its slots, and finds the slots again. Slots are indexed by item position. */
final class Templates {
    /** A slot's expression, under so many binders that it does not use and that are not printed. */
    record Slot(Expr expr, int hidden) {}

    private Templates() {}

    static Expr build(Form form, @Nullable Expr[] values) {
        if (form.included() != null) {
            return Objects.requireNonNull(values[0]);
        }
        List<Item> items = form.items();
        Expr meaning = form.meaning();
        if (meaning != null) {
            return fill(meaning, items, values);
        }
        Expr[] args = new Expr[form.arity()];
        for (int i = 0, next = 0; i < items.size(); i++) {
            if (items.get(i).isArgument()) {
                Expr arg = Objects.requireNonNull(values[i]);
                List<Integer> variables = items.get(i).scopeOf();
                for (int v = variables.size() - 1; v >= 0; v--) {
                    arg = Binding.close(Objects.requireNonNull(values[variables.get(v)]), arg);
                }
                args[next++] = arg;
            }
        }
        return Expr.node(form.operator(), args);
    }

    /** The form's expression with its own letters in the slots. */
    static Expr general(Form form) {
        return build(
                form, form.items().stream().map(item -> Expr.name(item.text())).toArray(Expr[]::new));
    }

    /** Whether the form abbreviates something that uses a bound variable which the form does not show. */
    static boolean bindsOwnVariable(Form form) {
        Expr meaning = form.meaning();
        return meaning != null && bindsOwnVariable(meaning, form.items());
    }

    private static boolean bindsOwnVariable(Expr template, List<Item> items) {
        return (template.kind() == Expr.Kind.BINDER
                        && position(template, items) < 0
                        && Binding.uses(template.body(), 0))
                || template.args().stream().anyMatch(arg -> bindsOwnVariable(arg, items));
    }

    /** The slots with which the form would be written to give this expression, or null if it cannot be. */
    static @Nullable Slot @Nullable [] slots(Form form, Expr expr) {
        List<Item> items = form.items();
        Expr meaning = form.meaning();
        if (meaning == null ? !form.makes(expr) : !form.printed()) {
            return null;
        }
        @Nullable Slot[] slots = new Slot[items.size()];
        if (meaning != null) {
            return fits(meaning, expr, 0, items, slots) ? slots : null;
        }
        for (int i = 0, next = 0; i < items.size(); i++) {
            if (items.get(i).isArgument()) {
                slots[i] = new Slot(expr.arg(next++), 0);
            }
        }
        return slots;
    }

    private static Expr fill(Expr template, List<Item> items, @Nullable Expr[] values) {
        int position = position(template, items);
        Expr value = position < 0 ? null : values[position];
        if (template.isName()) {
            return value == null ? template : value;
        }
        if (template.kind() == Expr.Kind.BINDER && value != null) {
            return Binding.close(value, fill(Binding.open(template, Expr.name(template.text())), items, values));
        }
        Expr[] args = new Expr[template.arity()];
        for (int i = 0; i < args.length; i++) {
            args[i] = fill(template.arg(i), items, values);
        }
        return template.withArgs(args);
    }

    private static boolean fits(Expr template, Expr expr, int hidden, List<Item> items, @Nullable Slot[] slots) {
        int position = position(template, items);
        if (template.isName() && position >= 0) {
            Slot earlier = slots[position];
            slots[position] = new Slot(expr, hidden);
            boolean variable = Sort.VARIABLE.equals(items.get(position).sort());
            return (!variable || expr.kind() != Expr.Kind.NODE) && (earlier == null || earlier.equals(slots[position]));
        }
        if (template.kind() == Expr.Kind.BINDER) {
            // A binder with a name of its own keeps it: in a rule's Πx:A. B, the letter B may stand for a term with x.
            return position < 0
                    && expr.kind() == Expr.Kind.BINDER
                    && expr.text().equals(template.text())
                    && !Binding.uses(expr.body(), 0)
                    && fits(template.body(), expr.body(), hidden + 1, items, slots);
        }
        if (template.arity() == 0 || !expr.is(template.text()) || expr.arity() != template.arity()) {
            return template.equals(expr);
        }
        for (int i = 0; i < template.arity(); i++) {
            if (!fits(template.arg(i), expr.arg(i), hidden, items, slots)) {
                return false;
            }
        }
        return true;
    }

    /** The item whose letter this name or binder has, or -1. */
    private static int position(Expr template, List<Item> items) {
        if (template.kind() != Expr.Kind.NODE) {
            for (int i = 0; i < items.size(); i++) {
                if (!items.get(i).isSymbol() && items.get(i).text().equals(template.text())) {
                    return i;
                }
            }
        }
        return -1;
    }
}
