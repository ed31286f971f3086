package notnot.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.kernel.Fault;
import notnot.kernel.Hypothesis;
import notnot.kernel.Inference;
import notnot.kernel.Rule;
import notnot.kernel.Verdict;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.Printer;
import notnot.text.Place;
import org.jspecify.annotations.Nullable;

/** A hypothesis that is not at hand is seldom the leaf's own fault. This looks for the cause further down. */
final class StepsBelow {
    private static final int MOST_HINTS = 20;
    private static final int FARTHEST_RETRIAL = 20;

    private final Place start;
    private final Verdict verdict;
    private final Map<Inference, Inference> below = new HashMap<>();
    private int hints;

    StepsBelow(Place start, Verdict verdict) {
        this.start = start;
        this.verdict = verdict;
    }

    @Nullable
    String hint(Fault fault) {
        Expr lacked = MismatchWords.lackedHypothesis(fault);
        if ((lacked == null && !(fault.reason() instanceof Fault.UnknownLabel)) || ++hints > MOST_HINTS) {
            return null;
        }
        List<Inference> way = wayDown(fault.at());
        if (lacked == null) {
            return otherLabel(way, ((Fault.UnknownLabel) fault.reason()).hypothesis());
        }
        if (fault.at().conclusion().contexts().stream()
                .flatMap(context -> context.entries().stream())
                .anyMatch(entry -> Slips.areBothNegations(entry, lacked))) {
            return Slips.PRIMITIVE_NEGATION;
        }
        for (Inference step : way.subList(1, Math.min(way.size(), FARTHEST_RETRIAL))) {
            String mended = mending(step, lacked);
            if (mended != null) {
                return mended;
            }
        }
        for (Inference step : way.subList(1, way.size())) {
            if (step.conclusion().contexts().stream().anyMatch(context -> context.contains(lacked))) {
                return named(step) + " has it at hand, but does not give it to this premise";
            }
        }
        return way.stream().allMatch(step -> step.claim().leavesContextsOut())
                ? openAssumptions(way.get(way.size() - 1))
                : null;
    }

    private @Nullable String otherLabel(List<Inference> way, Expr entry) {
        for (int i = 0; i + 1 < way.size(); i++) {
            for (Hypothesis assumed : way.get(i).assumed()) {
                if (assumed.entry().equals(entry)) {
                    return named(way.get(i + 1)) + " discharges it, but has "
                            + (assumed.label() == null ? "no label" : "the label " + assumed.label());
                }
            }
        }
        return null;
    }

    private @Nullable String mending(Inference step, Expr lacked) {
        if (MissingRules.wouldBeReductio(verdict.system(), step, lacked)) {
            return "to discharge it, " + named(step) + " would have to be " + MissingRules.REDUCTIO;
        }
        Retrial retrial = new Retrial(verdict.derivation(), step);
        int premises = step.premises().size();
        if (!retrial.isPossible() || premises > Causes.MOST_PREMISES) {
            return null;
        }
        for (int first = 0; first < premises; first++) {
            for (int second = first + 1; second < premises; second++) {
                if (retrial.faultsSwapped(first, second).isEmpty()) {
                    return "premises " + (first + 1) + " and " + (second + 1) + " of " + named(step) + " are swapped";
                }
            }
        }
        for (Rule rule : verdict.system().rules()) {
            if (rule.premises().size() == premises
                    && retrial.faults(rule.name()).isEmpty()) {
                return rule.name() + " in place of " + named(step) + " would discharge it";
            }
        }
        return null;
    }

    private @Nullable String openAssumptions(Inference root) {
        Set<Expr> open = new LinkedHashSet<>();
        for (Fault fault : verdict.faults()) {
            Expr lacked = MismatchWords.lackedHypothesis(fault);
            if (lacked != null && open.size() < MOST_HINTS) {
                open.add(lacked);
            }
        }
        Judgment end = root.claim();
        return end.form().zones().size() != 1 || !root.equals(verdict.root())
                ? null
                : "open assumptions go before a turnstile in the last conclusion: "
                        + Printer.cutAt(200).text(end.withContexts(List.of(Context.of(List.copyOf(open)))));
    }

    private String named(Inference step) {
        int offset = step.step().offset();
        return "the " + (step.name().isEmpty() ? "step" : step.name())
                + (offset < 0
                        ? " below"
                        : " at line " + start.source().at(offset).line());
    }

    private List<Inference> wayDown(Inference from) {
        if (below.isEmpty()) {
            link(verdict.root());
            verdict.lemmas().values().forEach(this::link);
        }
        List<Inference> way = new ArrayList<>();
        for (Inference step = from; step != null; step = below.get(step)) {
            way.add(step);
        }
        return way;
    }

    private void link(Inference step) {
        for (Inference premise : step.premises()) {
            if (below.put(premise, step) == null) {
                link(premise);
            }
        }
    }
}
