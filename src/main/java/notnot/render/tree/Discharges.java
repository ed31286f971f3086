package notnot.render.tree;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import notnot.kernel.Hypothesis;
import notnot.kernel.Inference;
import notnot.kernel.Verdict;

/** The numbers that tie hypotheses to the steps that discharge them. A vacuous discharge has none. */
final class Discharges {
    /** With more than these, a number need only differ from those above it, so that repeated parts stay equal. */
    private static final int NUMBERED_IN_TURN = 12;

    private final Map<Hypothesis, Inference> discharger = new HashMap<>();
    private final Set<Hypothesis> used = new HashSet<>();
    private final Map<Inference, Integer> nesting = new LinkedHashMap<>();
    private final Map<Inference, String> numbers = new HashMap<>();

    /** Numbers nothing. */
    Discharges() {}

    /** The author's labels are kept if every discharge has one of its own. */
    Discharges(Verdict verdict) {
        verdict.lemmas().values().forEach(this::visit);
        visit(verdict.root());
        long labels = nesting.keySet().stream()
                .map(Inference::label)
                .filter(Objects::nonNull)
                .distinct()
                .count();
        boolean labelled = labels == nesting.size();
        nesting.forEach((step, depth) -> numbers.put(
                step,
                labelled
                        ? Objects.requireNonNull(step.label())
                        : Integer.toString(nesting.size() > NUMBERED_IN_TURN ? depth : numbers.size() + 1)));
    }

    String of(Inference step) {
        return numbers.getOrDefault(step, "");
    }

    String of(Hypothesis hypothesis) {
        Inference step = discharger.get(hypothesis);
        return step == null ? "" : of(step);
    }

    /** Returns the deepest nesting of discharges from this step up. */
    private int visit(Inference step) {
        used.addAll(step.used());
        int depth = 0;
        boolean discharges = false;
        for (Inference premise : step.premises()) {
            depth = Math.max(depth, visit(premise));
            for (Hypothesis hypothesis : premise.assumed()) {
                if (used.remove(hypothesis)) {
                    discharger.put(hypothesis, step);
                    discharges = true;
                }
            }
        }
        if (discharges) {
            nesting.put(step, ++depth);
        }
        return depth;
    }
}
