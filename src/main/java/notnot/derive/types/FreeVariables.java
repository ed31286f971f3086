package notnot.derive.types;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import notnot.syntax.Expr;

/** Remembers the free variables of every subterm, because weakening asks about each of them for each declaration. */
final class FreeVariables {
    private static final int[] NONE = {};

    private final Map<Expr, Integer> numbers = new HashMap<>();
    private final Map<Expr, int[]> known = new HashMap<>();

    boolean occursIn(Expr variable, Expr term) {
        int[] free = of(term);
        Integer number = numbers.get(variable);
        return number != null && Arrays.binarySearch(free, number) >= 0;
    }

    /** Their numbers, in order. */
    private int[] of(Expr term) {
        int[] free = known.get(term);
        if (free == null) {
            free = NONE;
            if (term.isName()) {
                free = new int[] {numbers.size()};
                numbers.put(term, numbers.size());
            }
            for (int i = 0; i < term.arity(); i++) {
                free = union(free, of(term.arg(i)));
            }
            known.put(term, free);
        }
        return free;
    }

    private static int[] union(int[] first, int[] second) {
        int[] both = new int[first.length + second.length];
        int size = 0;
        for (int i = 0, j = 0; i < first.length || j < second.length; size++) {
            int left = i < first.length ? first[i] : Integer.MAX_VALUE;
            int right = j < second.length ? second[j] : Integer.MAX_VALUE;
            both[size] = Math.min(left, right);
            i += left <= right ? 1 : 0;
            j += right <= left ? 1 : 0;
        }
        return size == first.length ? first : size == second.length ? second : Arrays.copyOf(both, size);
    }
}
