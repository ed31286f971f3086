package notnot.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Zone;

/** No name is declared twice in some contexts of a judgment, within one or between two. */
final class DistinctNames implements Condition {
    private static final int WORTH_REMEMBERING = 16;

    private record Passed(Conditions.Zoned schema, Set<Context> contexts) {}

    private record Found(Zone zone, Context context) {}

    private final String text;
    // A step's context extends one that has passed, so a deep derivation does not take quadratic time.
    private final List<Passed> passed;

    DistinctNames(String text, List<Conditions.Zoned> contexts) {
        this.text = text;
        this.passed = contexts.stream()
                .map(schema ->
                        new Passed(schema, Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()))))
                .toList();
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public List<Pattern> operands() {
        return passed.stream()
                .flatMap(known -> known.schema().patterns().stream())
                .toList();
    }

    @Override
    public boolean holds(Reading reading) {
        List<Found> earlier = new ArrayList<>();
        for (Passed known : passed) {
            Zone zone = known.schema().zone();
            Context context = reading.context(zone, known.schema().patterns());
            if (context == null || !isDistinct(zone, context, known.contexts())) {
                return false;
            }
            Found found = new Found(zone, context);
            if (earlier.stream().anyMatch(other -> overlap(found, other))) {
                return false;
            }
            earlier.add(found);
        }
        return true;
    }

    private static boolean isDistinct(Zone zone, Context context, Set<Context> known) {
        Set<Expr> names = new HashSet<>();
        Context start = context;
        for (;
                !start.isEmpty() && !(start.size() >= WORTH_REMEMBERING && known.contains(start));
                start = start.rest()) {
            Expr name = zone.declaredBy(start.last());
            if (name != null && !names.add(name)) {
                return false;
            }
        }
        for (Expr name : names) {
            if (zone.declares(start, name)) {
                return false;
            }
        }
        for (Context at = context; at.size() > Math.max(start.size(), WORTH_REMEMBERING - 1); at = at.rest()) {
            known.add(at);
        }
        return true;
    }

    private static boolean overlap(Found first, Found second) {
        if (first.context().size() > second.context().size()) {
            return overlap(second, first);
        }
        return first.context().entries().stream()
                .map(first.zone()::declaredBy)
                .anyMatch(name -> name != null && second.zone().declares(second.context(), name));
    }
}
