package notnot.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import notnot.kernel.Matcher.Fit;
import notnot.limits.Limit;
import notnot.syntax.Expr;

/**
 * Chooses among the rules that fit a step whose rule was left out: the first under which the steps above check.
 *
 * <p>Trying them in order would take exponential time, since a rule that discharges too little fails only at the
 * leaves. So a rule is first probed, and within a probe the rule that discharges most goes first: where that fails for
 * want of a hypothesis, one that discharges less would too. The result is always that of an ordinary check.
 */
final class RuleSearch {
    private record Discharge(int premise, Expr entry) {}

    private record Trial(Fit fit, Inference inference, Findings.Part found) {}

    private final Findings findings;
    private final long limit = Limit.RULE_SEARCH.value();
    private long visits;
    private boolean probing;

    RuleSearch(Findings findings) {
        this.findings = findings;
    }

    void visit() {
        if (probing && ++visits > limit) {
            throw Limit.RULE_SEARCH.reached();
        }
    }

    Inference choose(List<Fit> fits, Function<Fit, Inference> apply) {
        List<Fit> order = new ArrayList<>(fits);
        boolean outermost = !probing;
        boolean firstSuffices = fits.stream().allMatch(other -> covers(fits.get(0), other));
        if (!outermost) {
            order.sort(Comparator.comparingInt(fit -> -discharges(fit).size()));
        }
        List<Trial> trials = new ArrayList<>();
        Trial best = null;
        for (Fit fit : order) {
            if (trials.stream().anyMatch(failed -> rulesOut(failed, fit))) {
                continue;
            }
            probing = !outermost || !firstSuffices || !trials.isEmpty();
            Trial trial = attempt(fit, apply);
            probing = !outermost;
            trials.add(trial);
            best = best == null || trial.found().errors() < best.found().errors() ? trial : best;
            if (trial.found().errors() == 0) {
                break;
            }
        }
        Trial chosen = best == null ? trials.get(0) : best;
        if (outermost && !(firstSuffices && chosen.fit().equals(fits.get(0)))) {
            // The probe chose the rules above in its own order, not the table's.
            return apply.apply(chosen.fit());
        }
        findings.restore(chosen.found());
        return chosen.inference();
    }

    private Trial attempt(Fit fit, Function<Fit, Inference> apply) {
        int faults = findings.faults().size();
        int errors = findings.errors();
        Inference inference = apply.apply(fit);
        return new Trial(fit, inference, findings.takeBack(faults, errors));
    }

    private static boolean rulesOut(Trial failed, Fit other) {
        boolean same = covers(other, failed.fit());
        return covers(failed.fit(), other)
                && failed.found().faults().stream()
                        .noneMatch(fault -> fault.at().equals(failed.inference()) || (!same && wantsLess(fault)));
    }

    /** A written context above one that is left out can be missed by too many hypotheses, not only by too few. */
    private static boolean wantsLess(Fault fault) {
        return fault.at().claim().leavesContextsOut()
                && fault.at().premises().stream()
                        .anyMatch(premise -> !premise.claim().leavesContextsOut());
    }

    private static boolean covers(Fit generous, Fit other) {
        return discharges(generous).containsAll(discharges(other));
    }

    private static Set<Discharge> discharges(Fit fit) {
        Set<Discharge> discharges = new HashSet<>();
        Rule rule = fit.reading().rule();
        for (int premise = 0; premise < rule.premises().size(); premise++) {
            for (Pattern pattern : rule.discharges(premise)) {
                Expr entry = fit.reading().expr(pattern);
                if (entry != null) {
                    discharges.add(new Discharge(premise, entry));
                }
            }
        }
        return discharges;
    }
}
