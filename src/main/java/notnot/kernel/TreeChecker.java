package notnot.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import notnot.kernel.Matcher.Fit;
import notnot.kernel.Matcher.Premise;
import notnot.limits.Limit;
import notnot.limits.LimitReached;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/** Checks the steps of one tree from the root up, handing each premise its contexts and hypotheses. */
final class TreeChecker {
    /**
     * A step with what the step below gives it.
     *
     * @param contexts empty if the step leaves its contexts out and they cannot be known
     */
    record Task(Step step, List<Context> contexts, List<Hypothesis> assumed, StepPath path, int height) {}

    private final Checker checker;
    private final Derivation derivation;
    private final long heightLimit = Limit.HEIGHT.value();
    private final Scope scope = new Scope();
    private final Findings findings = new Findings();
    private final RuleSearch search = new RuleSearch(findings);

    TreeChecker(Checker checker, Derivation derivation) {
        this.checker = checker;
        this.derivation = derivation;
    }

    List<Fault> faults() {
        return findings.faults();
    }

    int errors() {
        return findings.errors();
    }

    Inference root(Step step, StepPath path) {
        Judgment end = claim(step).standingAlone();
        List<Hypothesis> open = new ArrayList<>();
        for (int zone = 0; zone < end.contexts().size(); zone++) {
            if (end.form().zones().get(zone).shared()) {
                end.contexts().get(zone).entries().forEach(entry -> open.add(new Hypothesis(entry, null, false)));
            }
        }
        return check(new Task(step, end.contexts(), List.copyOf(open), path, 1));
    }

    private Judgment claim(Step step) {
        return step instanceof Step.Claim claim
                ? claim.conclusion()
                : checker.lemma(((Step.Use) step).lemma()).conclusion();
    }

    private Inference check(Task task) {
        if (task.height() > heightLimit) {
            throw Limit.HEIGHT.reached();
        }
        search.visit();
        int mark = scope.mark();
        for (int i = 0; i < task.assumed().size(); i++) {
            scope.assume(task.assumed().get(i));
        }
        Inference inference = task.step() instanceof Step.Claim claim ? claimed(claim, task) : used(task);
        scope.leave(mark);
        return inference;
    }

    private Inference used(Task task) {
        String name = ((Step.Use) task.step()).lemma();
        Inference lemma = checker.lemma(name);
        if (checker.isWrong(name)) {
            findings.restsOnWrongLemma();
        }
        List<Hypothesis> used = new ArrayList<>();
        lemma.assumed().forEach(hypothesis -> used.add(hypothesis(hypothesis.entry(), null)));
        Judgment claim = lemma.conclusion();
        return new Inference(task.step(), null, claim, claim.contexts(), List.of(), task.assumed(), used, lemma);
    }

    private Inference claimed(Step.Claim step, Task task) {
        Checker.Candidates candidates = checker.candidates(step.rule());
        PlainMatcher plain = candidates.plain();
        Fit fit = plain == null ? null : plain.match(step, task.contexts());
        return fit == null ? matched(step, task, candidates.rules()) : apply(step, task, fit);
    }

    private Inference matched(Step.Claim step, Task task, List<Rule> candidates) {
        String name = step.rule();
        if (name != null && candidates.isEmpty()) {
            return wrong(step, task, null, step.isHole() ? new Fault.Hole() : new Fault.UnknownRule(name.strip()));
        }
        List<Premise> premises = new ArrayList<>(step.premises().size());
        for (int i = 0; i < step.premises().size(); i++) {
            Step premise = step.premises().get(i);
            premises.add(new Premise(claim(premise), derivation.implicitWeakening() || premise instanceof Step.Use));
        }
        Judgment written = step.conclusion();
        Judgment conclusion = written.leavesContextsOut() ? written.withContexts(task.contexts()) : written;
        List<Fit> fits = new ArrayList<>(1);
        List<Mismatch> mismatches = new ArrayList<>(0);
        try {
            for (int i = 0; i < candidates.size(); i++) {
                Rule rule = candidates.get(i);
                Matcher matcher =
                        new Matcher(derivation.system(), rule, conclusion, premises, !conclusion.leavesContextsOut());
                Fit fit = matcher.match();
                if (fit != null) {
                    fits.add(fit);
                } else {
                    mismatches.add(matcher.mismatch());
                }
            }
        } catch (LimitReached e) {
            return wrong(step, task, name == null ? null : candidates.get(0), new Fault.Undecided(e.reason()));
        }
        if (fits.isEmpty() && name == null) {
            return wrong(step, task, null, new Fault.NoRuleFits(mismatches));
        }
        if (fits.isEmpty()) {
            Mismatch nearest = Collections.max(mismatches, Mismatch.BY_PROGRESS);
            return wrong(step, task, nearest.reading().rule(), new Fault.Misfit(nearest));
        }
        return fits.size() == 1 ? apply(step, task, fits.get(0)) : search.choose(fits, fit -> apply(step, task, fit));
    }

    private Inference apply(Step.Claim step, Task task, Fit fit) {
        Reading reading = fit.reading();
        Rule rule = reading.rule();
        int errorsBefore = findings.errors();
        Inference[] premises = new Inference[step.premises().size()];
        for (int i = 0; i < premises.length; i++) {
            List<Hypothesis> discharged = discharged(rule.discharges(i), reading, step.label());
            premises[i] = check(premise(step, i, task, fit.contexts().get(i), discharged));
        }
        Fault.Reason reason = findings.errors() == errorsBefore ? waitingConditions(reading) : null;
        List<Hypothesis> used = List.of();
        for (int i = 0; i < rule.assumptions().size(); i++) {
            Expr entry = reading.expr(rule.assumptions().get(i));
            String label = step.label();
            if (entry != null) {
                used = with(used, hypothesis(entry, label));
                boolean known = !task.contexts().isEmpty() || !step.conclusion().leavesContextsOut();
                if (label != null && known && scope.find(entry, label) == null && !scope.isExcused(label)) {
                    reason = new Fault.UnknownLabel(entry, label);
                }
            }
        }
        List<Inference> kept = checker.keeps() || reason != null ? List.of(premises) : List.of();
        return conclude(step, task, rule, kept, used, reason);
    }

    private static List<Hypothesis> discharged(List<Pattern> patterns, Reading reading, @Nullable String label) {
        List<Hypothesis> discharged = List.of();
        for (int i = 0; i < patterns.size(); i++) {
            Expr entry = reading.expr(patterns.get(i));
            if (entry != null) {
                discharged = with(discharged, new Hypothesis(entry, label, true));
            }
        }
        return discharged;
    }

    private static List<Hypothesis> with(List<Hypothesis> few, Hypothesis last) {
        return few.isEmpty()
                ? List.of(last)
                : Stream.concat(few.stream(), Stream.of(last)).toList();
    }

    /** In a valid derivation it is always in scope; above a fault, it may be an assumption of its own. */
    private Hypothesis hypothesis(Expr entry, @Nullable String label) {
        Hypothesis found = scope.find(entry, label);
        return found != null ? found : new Hypothesis(entry, label, false);
    }

    private static Fault.@Nullable Reason waitingConditions(Reading reading) {
        List<Condition> conditions = reading.rule().conditions();
        try {
            for (int i = 0; i < conditions.size(); i++) {
                Condition condition = conditions.get(i);
                if (condition.waitsForPremises() && !condition.holds(reading)) {
                    return new Fault.Misfit(
                            new Mismatch(Mismatch.Kind.CONDITION, Mismatch.CONCLUSION, i, condition, reading));
                }
            }
            return null;
        } catch (LimitReached e) {
            return new Fault.Undecided(e.reason());
        }
    }

    /** The steps above are still checked, but nothing is known of the contexts that they leave out. */
    private Inference wrong(Step.Claim step, Task task, @Nullable Rule rule, Fault.Reason reason) {
        if (step.label() != null) {
            scope.excuse(step.label());
        }
        List<Inference> premises = new ArrayList<>();
        for (int i = 0; i < step.premises().size(); i++) {
            premises.add(check(premise(step, i, task, List.of(), List.of())));
        }
        return conclude(step, task, rule, List.copyOf(premises), List.of(), reason);
    }

    private static Task premise(
            Step.Claim step, int position, Task task, List<Context> given, List<Hypothesis> assumed) {
        return new Task(
                step.premises().get(position), given, assumed, task.path().premise(position), task.height() + 1);
    }

    private Inference conclude(
            Step.Claim step,
            Task task,
            @Nullable Rule rule,
            List<Inference> premises,
            List<Hypothesis> used,
            Fault.@Nullable Reason reason) {
        Inference inference =
                new Inference(step, rule, step.conclusion(), task.contexts(), premises, task.assumed(), used, null);
        if (reason != null) {
            findings.add(new Fault(inference, task.path(), reason));
        }
        return inference;
    }
}
