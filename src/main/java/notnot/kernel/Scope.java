package notnot.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** The hypotheses assumed below the step at hand, so that each use finds the nearest one. */
final class Scope {
    private record Labelled(@Nullable Expr entry, String label) {}

    private record Hidden(Object key, @Nullable Hypothesis hypothesis) {}

    private final Map<Object, Hypothesis> nearest = new HashMap<>();
    private final List<Hidden> hidden = new ArrayList<>();

    int mark() {
        return hidden.size();
    }

    void assume(Hypothesis hypothesis) {
        put(hypothesis.entry(), hypothesis);
        String label = hypothesis.label();
        if (label != null) {
            put(new Labelled(hypothesis.entry(), label), hypothesis);
        }
    }

    /** A wrong step has this label, so what it would discharge is unknown. */
    void excuse(String label) {
        put(new Labelled(null, label), new Hypothesis(Expr.name(label), label, true));
    }

    boolean isExcused(String label) {
        return nearest.containsKey(new Labelled(null, label));
    }

    void leave(int mark) {
        while (hidden.size() > mark) {
            Hidden outer = hidden.remove(hidden.size() - 1);
            if (outer.hypothesis() == null) {
                nearest.remove(outer.key());
            } else {
                nearest.put(outer.key(), outer.hypothesis());
            }
        }
    }

    @Nullable
    Hypothesis find(Expr entry, @Nullable String label) {
        return nearest.get(label == null ? entry : new Labelled(entry, label));
    }

    private void put(Object key, Hypothesis hypothesis) {
        hidden.add(new Hidden(key, nearest.put(key, hypothesis)));
    }
}
