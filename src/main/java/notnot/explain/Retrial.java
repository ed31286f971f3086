package notnot.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import notnot.kernel.Checker;
import notnot.kernel.Derivation;
import notnot.kernel.Fault;
import notnot.kernel.Inference;
import notnot.kernel.Rule;
import notnot.kernel.Status;
import notnot.kernel.Step;
import notnot.limits.LimitReached;
import org.jspecify.annotations.Nullable;

/** Checks a step again after a small change, with all that is above it, so that a hint does not just move an error. */
final class Retrial {
    private static final int MOST_STEPS = 300;

    private final Derivation derivation;
    private final Inference step;

    Retrial(Derivation derivation, Inference step) {
        this.derivation = derivation;
        this.step = step;
    }

    /** Whether it can be tried: its contexts are known, and it is small and stands without lemmas. */
    boolean isPossible() {
        Deque<Step> unseen = new ArrayDeque<>(List.of(step.step()));
        for (int seen = 0; seen < MOST_STEPS && unseen.peek() instanceof Step.Claim claim; seen++) {
            unseen.pop();
            unseen.addAll(claim.premises());
        }
        return unseen.isEmpty()
                && step.claim().form().mayLeaveContextsOut()
                && !step.conclusion().leavesContextsOut();
    }

    /** The wrong steps under another rule; none if it cannot be tried. */
    List<Fault> faults(String rule) {
        return faults(rule, premises(), derivation.implicitWeakening());
    }

    List<Fault> faultsSwapped(int first, int second) {
        List<Step> swapped = premises();
        Collections.swap(swapped, first, second);
        return faults(step.name().isEmpty() ? null : step.name(), swapped, derivation.implicitWeakening());
    }

    boolean premisesHoldWeakened(Rule rule) {
        List<Step> premises = premises();
        return faults(rule.name(), premises, true).stream()
                .noneMatch(fault -> premises.contains(fault.at().step()));
    }

    private List<Step> premises() {
        return new ArrayList<>(step.premises().stream().map(Inference::step).toList());
    }

    private List<Fault> faults(@Nullable String rule, List<Step> premises, boolean weakening) {
        if (!isPossible()) {
            return List.of();
        }
        Step root = new Step.Claim(rule, step.conclusion(), premises, step.label(), null, Step.NOWHERE);
        try {
            // The steps that discharge a label may be further down.
            return Checker.check(new Derivation(derivation.system(), root, Map.of(), null, weakening, null, null))
                    .faults()
                    .stream()
                    .filter(fault ->
                            fault.status() == Status.INVALID && !(fault.reason() instanceof Fault.UnknownLabel))
                    .toList();
        } catch (LimitReached e) {
            return List.of();
        }
    }
}
