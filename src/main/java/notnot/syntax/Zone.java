package notnot.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one context of a judgment behaves.
 *
 * @param entries the category of its entries
 * @param shared every rule hands the conclusion's entries on to each premise. Such a context may be left out, its
 *     entries are hypotheses that can be discharged, and a lemma may need fewer of them than are at hand
 * @param distinct no name is declared twice in it and the judgment's other such zones
 * @param atMost how many entries it may hold
 */
public record Zone(String name, Kind kind, Category entries, boolean shared, boolean distinct, int atMost)
        implements Sort {
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    public enum Kind {
        SET,
        MULTISET,
        LIST
    }

    public Context add(Context context, Expr entry) {
        return kind == Kind.SET && context.contains(entry) ? context : context.append(entry);
    }

    public Context join(Context first, Context second) {
        if (first.isEmpty()) {
            return second;
        }
        Context joined = first;
        for (Expr entry : second.entries()) {
            joined = add(joined, entry);
        }
        return joined;
    }

    public boolean same(Context first, Context second) {
        return first.equals(second)
                || switch (kind) {
                    case SET -> first.isWithin(second) && second.isWithin(first);
                    case MULTISET -> counts(first).equals(counts(second));
                    case LIST -> false;
                };
    }

    /** Whether what follows from the first context follows from the second, which has more hypotheses. */
    public boolean weakens(Context fewer, Context more) {
        if (kind == Kind.SET) {
            return fewer.isWithin(more);
        }
        if (kind == Kind.MULTISET) {
            Map<Expr, Integer> atHand = counts(more);
            return fewer.entries().stream().allMatch(entry -> atHand.merge(entry, -1, Integer::sum) >= 0);
        }
        for (Expr entry : fewer.entries()) {
            if (!more.contains(entry) || (shows(fewer, entry) && !shows(more, entry))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the entry is there. In a list, a later declaration of the same name and form hides it. */
    public boolean shows(Context context, Expr entry) {
        Expr name = kind == Kind.LIST ? declaredBy(entry) : null;
        if (name == null || entry.arity() < 2) {
            return context.contains(entry);
        }
        if (Context.declaredBy(entry) != null) {
            return entry.equals(context.declaration(name));
        }
        for (Context at = context; !at.isEmpty(); at = at.rest()) {
            if (at.last().is(entry.text()) && name.equals(declaredBy(at.last()))) {
                return entry.equals(at.last());
            }
        }
        return false;
    }

    /** Whether some entry declares the name. */
    public boolean declares(Context context, Expr name) {
        if (context.declaration(name) != null) {
            return true;
        }
        boolean allIndexed = !entries.hasNames();
        for (Form form : entries.forms()) {
            allIndexed &= form.isTyping();
        }
        return !allIndexed && context.entries().stream().anyMatch(entry -> name.equals(declaredBy(entry)));
    }

    /** The x of {@code x:A}; and, unless entries nest as formulas do, the first variable of {@code X} or {@code x ↦ v}. */
    public @Nullable Expr declaredBy(Expr entry) {
        Expr typed = Context.declaredBy(entry);
        if (typed != null || entries.nests()) {
            return typed;
        }
        Form form = entries.formOf(entry);
        for (int i = 0; form != null && i < form.arity(); i++) {
            if (Sort.VARIABLE.equals(form.arguments().get(i).sort())) {
                return entry.arg(i);
            }
        }
        return entry.isName() ? entry : null;
    }

    /** Whether any entry that can be written declares a name. */
    public boolean canDeclare() {
        return entries.forms().stream().anyMatch(Form::isTyping)
                || (!entries.nests() && (entries.hasNames() || hasVariable(entries)));
    }

    private static boolean hasVariable(Category category) {
        return category.forms().stream()
                .anyMatch(form -> form.included() != null
                        ? hasVariable(form.included())
                        : form.arguments().stream().anyMatch(slot -> Sort.VARIABLE.equals(slot.sort())));
    }

    private static Map<Expr, Integer> counts(Context context) {
        Map<Expr, Integer> counts = new HashMap<>();
        context.entries().forEach(entry -> counts.merge(entry, 1, Integer::sum));
        return counts;
    }
}
