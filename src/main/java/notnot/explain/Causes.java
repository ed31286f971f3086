package notnot.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import notnot.kernel.Derivation;
import notnot.kernel.Fault;
import notnot.kernel.Inference;
import notnot.kernel.Matcher;
import notnot.kernel.Matcher.Premise;
import notnot.kernel.Mismatch;
import notnot.kernel.Rule;
import notnot.limits.LimitReached;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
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
        String regrouping = reordering == null ? regrouping(List.of(rule)) : reordering;
        return regrouping != null ? regrouping : classicalStep();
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

    /** Says so if the step would fit, had A ∧ B ∧ C been (A ∧ B) ∧ C, as it is in some books. */
    @Nullable
    String regrouping(List<Rule> rules) {
        List<Premise> regrouped = premises(derivation.implicitWeakening()).stream()
                .map(premise -> new Premise(groupedLeft(premise.judgment()), premise.weakened()))
                .toList();
        Judgment conclusion = groupedLeft(step.conclusion());
        Expr chain = Stream.concat(
                        Stream.of(step.conclusion()), step.premises().stream().map(Inference::claim))
                .flatMap(judgment -> judgment.parts().stream())
                .filter(Causes::isChain)
                .findFirst()
                .orElse(null);
        return chain != null && rules.stream().anyMatch(rule -> fits(rule, conclusion, regrouped))
                ? "%1$s groups to the right; for (A %1$s B) %1$s C, write the brackets".formatted(chain.text())
                : null;
    }

    private static Judgment groupedLeft(Judgment judgment) {
        List<Expr> parts = judgment.parts().stream().map(Causes::groupedLeft).toList();
        return new Judgment(judgment.form(), judgment.contexts(), parts);
    }

    private static Expr groupedLeft(Expr formula) {
        Expr grouped = formula;
        while (isChain(grouped)) {
            Expr rest = grouped.arg(1);
            grouped = grouped.withArgs(grouped.withArgs(grouped.arg(0), rest.arg(0)), rest.arg(1));
        }
        return grouped;
    }

    private static boolean isChain(Expr formula) {
        return formula.arity() == 2
                && (formula.is("∧") || formula.is("∨"))
                && formula.arg(1).is(formula.text());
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
        return fits(rule, step.conclusion(), premises);
    }

    private boolean fits(Rule rule, Judgment conclusion, List<Premise> premises) {
        boolean known = !conclusion.leavesContextsOut();
        try {
            return new Matcher(derivation.system(), rule, conclusion, premises, known).match() != null;
        } catch (LimitReached e) {
            return false;
        }
    }
}
