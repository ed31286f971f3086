package notnot.derive.types;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import notnot.syntax.Expr;

/** Remembers the free variables of every subterm, because weakening asks about each of them for each declaration. */
final class FreeVariables {
    private static final BitSet NONE = new BitSet();

    private final Map<Expr, Integer> numbers = new HashMap<>();
    private final Map<Expr, BitSet> known = new HashMap<>();

    boolean occursIn(Expr variable, Expr term) {
        BitSet free = of(term);
        Integer number = numbers.get(variable);
        return number != null && free.get(number);
    }

    private BitSet of(Expr term) {
        BitSet free = known.get(term);
        if (free == null) {
            free = NONE;
            if (term.isName()) {
                free = new BitSet();
                free.set(numbers.size());
                numbers.put(term, numbers.size());
            }
            for (int i = 0; i < term.arity(); i++) {
                free = union(free, of(term.arg(i)));
            }
            known.put(term, free);
        }
        return free;
    }

    private static BitSet union(BitSet first, BitSet second) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() ? second : first;
        }
        BitSet both = (BitSet) first.clone();
        both.or(second);
        return both.equals(first) ? first : both.equals(second) ? second : both;
    }
}
