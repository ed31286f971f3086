package notnot.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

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
        // In a list, a later declaration hides an earlier one of the same name.
        for (Expr entry : fewer.entries()) {
            Expr declared = Context.declaredBy(entry);
            if (!more.contains(entry)
                    || (declared != null && !Objects.equals(fewer.declaration(declared), more.declaration(declared)))) {
                return false;
            }
        }
        return true;
    }

    private static Map<Expr, Integer> counts(Context context) {
        Map<Expr, Integer> counts = new HashMap<>();
        context.entries().forEach(entry -> counts.merge(entry, 1, Integer::sum));
        return counts;
    }
}
