package notnot.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import notnot.syntax.Form.Item;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Keeps a bound variable to the places of its kind, so that a type variable is never used as a term. */
final class VariableKinds {
    private final Notation notation;
    private final Expr variable;
    private final String kind;
    private final Set<List<Object>> seen = new HashSet<>();

    private VariableKinds(Notation notation, Expr variable, String kind) {
        this.notation = notation;
        this.variable = variable;
        this.kind = kind;
    }

    /** Why the form cannot bind its variables in these slots, or null if it can. */
    static @Nullable String objection(Notation notation, Form form, @Nullable Expr[] values) {
        List<Item> items = form.items();
        for (int i = 0; i < items.size(); i++) {
            for (int binder : items.get(i).scopeOf()) {
                String kind = notation.kindOf(items.get(binder).text());
                Expr variable = values[binder];
                Expr scope = values[i];
                String misuse =
                        kind == null || variable == null || scope == null || isHidden(items.get(i), binder, values)
                                ? null
                                : new VariableKinds(notation, variable, kind).misuse(items.get(i), scope);
                if (misuse != null) {
                    return misuse;
                }
            }
        }
        return null;
    }

    private static boolean isHidden(Item slot, int binder, @Nullable Expr[] values) {
        Expr variable = values[binder];
        return variable != null
                && slot.scopeOf().stream().anyMatch(later -> later > binder && variable.equals(values[later]));
    }

    private @Nullable String misuse(Item slot, Expr expr) {
        if (!expr.mayMention(variable) || !seen.add(List.of(slot, expr))) {
            return null;
        }
        if (expr.kind() == Expr.Kind.BINDER) {
            return misuse(slot, expr.body());
        }
        if (expr.equals(variable)) {
            String used =
                    slot.sort() instanceof Category category ? kindOfNames(category) : notation.kindOf(slot.text());
            return used == null || used.equals(kind)
                    ? null
                    : variable.text() + " is bound as " + Words.a(kind) + " variable, but is used as " + Words.a(used);
        }
        Form form = slot.sort() instanceof Category category ? category.formOf(expr) : null;
        for (int i = 0; form != null && i < form.arity(); i++) {
            String misuse = misuse(form.arguments().get(i), expr.arg(i));
            if (misuse != null) {
                return misuse;
            }
        }
        return null;
    }

    private String kindOfNames(Category category) {
        return category.includes(kind) ? kind : category.name();
    }
}
