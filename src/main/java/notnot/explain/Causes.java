package notnot.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import notnot.kernel.Derivation;
import notnot.kernel.Fault;
import notnot.kernel.Inference;
import notnot.kernel.Matcher;
import notnot.kernel.Matcher.Premise;
import notnot.kernel.Mismatch;
import notnot.kernel.Rule;
import notnot.limits.LimitReached;
import org.jspecify.annotations.Nullable;

/** Guesses why a step is wrong, by asking the kernel whether a small change would make it fit. */
final class Causes {
    static final int MOST_PREMISES = 6;

    private final Derivation derivation;
    private final Inference step;
    private final Retrial retrial;

    Causes(Derivation derivation, Inference step) {
        this.derivation = derivation;
        this.step = step;
        this.retrial = new Retrial(derivation, step);
    }

    @Nullable
    String of(Mismatch mismatch) {
        Rule rule = mismatch.reading().rule();
        if (mismatch.condition() != null && mismatch.condition().waitsForPremises()) {
            return null;
        }
        if (!derivation.implicitWeakening() && fits(rule, premises(true)) && retrial.premisesHoldWeakened(rule)) {
            return "the step is right if premises may have fewer hypotheses: add \"weakening\": \"implicit\" to the file";
        }
        String reordering = reordering(List.of(rule));
        String other = reordering == null ? fittingRule() : null;
        if (other != null) {
            return "the step is an instance of " + other;
        }
        return reordering != null ? reordering : classicalStep();
    }

    @Nullable
    String reordering(List<Rule> rules) {
        int count = step.premises().size();
        for (int first = 0; first < count && count <= MOST_PREMISES; first++) {
            for (int second = first + 1; second < count; second++) {
                List<Premise> swapped = premises(derivation.implicitWeakening());
                Collections.swap(swapped, first, second);
                if (rules.stream().anyMatch(rule -> fits(rule, swapped))) {
                    return "premises " + (first + 1) + " and " + (second + 1) + " are swapped";
                }
            }
        }
        return null;
    }

    /** A rule of the system that the step fits as it stands, and that leaves the steps above their hypotheses. */
    @Nullable
    String fittingRule() {
        return fittingRules().stream()
                .filter(rule -> retrial.faults(rule.name()).stream()
                        .noneMatch(fault -> MismatchWords.lackedHypothesis(fault) != null))
                .map(Rule::name)
                .findFirst()
                .orElse(null);
    }

    /** Says so if the step would be a proof by contradiction, in a logic that has none. */
    private @Nullable String classicalStep() {
        for (Rule rule : fittingRules()) {
            for (Fault fault : retrial.faults(rule.name())) {
                if (MissingRules.wouldBeReductio(derivation.system(), step, MismatchWords.lackedHypothesis(fault))) {
                    return "the step is " + MissingRules.REDUCTIO;
                }
            }
        }
        return null;
    }

    private List<Rule> fittingRules() {
        List<Premise> premises = premises(derivation.implicitWeakening());
        return derivation.system().rules().stream()
                .filter(rule -> rule.conditions().stream().noneMatch(condition -> condition.waitsForPremises()))
                .filter(rule -> fits(rule, premises))
                .toList();
    }

    private List<Premise> premises(boolean weakened) {
        List<Premise> premises = new ArrayList<>();
        step.premises().forEach(above -> premises.add(new Premise(above.claim(), weakened || above.lemma() != null)));
        return premises;
    }

    private boolean fits(Rule rule, List<Premise> premises) {
        boolean known = !step.conclusion().leavesContextsOut();
        try {
            return new Matcher(derivation.system(), rule, step.conclusion(), premises, known).match() != null;
        } catch (LimitReached e) {
            return false;
        }
    }
}
