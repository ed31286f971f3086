package notnot.explain;

import java.util.ArrayList;
import java.util.List;
import notnot.kernel.Derivation;
import notnot.kernel.Fault;
import notnot.kernel.Inference;
import notnot.kernel.Mismatch;
import notnot.kernel.ProofSystem;
import notnot.kernel.Rule;
import notnot.syntax.Judgment;
import notnot.syntax.Printer;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds the words for the kernel's faults. */
public final class Faults {
    private static final Printer PRINTER = Printer.brief();

    private Faults() {}

    public static Explanation explain(Derivation derivation, Fault fault) {
        Inference step = fault.at();
        Fault.Reason reason = fault.reason();
        Causes causes = new Causes(derivation, step);
        if (reason instanceof Fault.Misfit misfit) {
            Explanation found = new MismatchWords(step, misfit.mismatch()).explain();
            return withFigure(found, misfit.mismatch().reading().rule(), causes.of(misfit.mismatch()));
        }
        if (reason instanceof Fault.UnknownRule unknown) {
            return MissingRules.explain(derivation.system(), unknown.name(), causes);
        }
        if (reason instanceof Fault.NoRuleFits none) {
            return noRuleFits(derivation.system(), step, none.mismatches(), causes);
        }
        if (reason instanceof Fault.UnknownLabel label) {
            String entry = PRINTER.text(step.claim().form().zones().get(0).entries(), label.hypothesis());
            return Explanation.of("no step below discharges " + entry
                    + (label.label().equals("[]")
                            ? ", though it stands in brackets"
                            : " with the label " + label.label()));
        }
        if (reason instanceof Fault.WrongEnd end) {
            return wrongEnd(step, end.goal());
        }
        if (reason instanceof Fault.Undecided undecided) {
            return Explanation.of(undecided.limit());
        }
        return Explanation.of("still to prove: " + PRINTER.text(step.conclusion()));
    }

    private static Explanation withFigure(Explanation found, Rule rule, @Nullable String cause) {
        List<String> details = new ArrayList<>(RuleFigure.lines(rule));
        details.addAll(found.details());
        return new Explanation(found.message(), details, cause == null ? found.hint() : cause);
    }

    private static Explanation wrongEnd(Inference root, Judgment goal) {
        boolean noContext =
                root.claim().leavesContextsOut() && root.claim().parts().equals(goal.parts());
        return Explanation.of("the derivation ends in " + PRINTER.text(root.conclusion()) + ", but the goal is "
                        + PRINTER.text(goal))
                .withHint(noContext ? "a root with no turnstile has the empty context; write the goal's there" : null);
    }

    private static Explanation noRuleFits(ProofSystem system, Inference step, List<Mismatch> tried, Causes causes) {
        List<String> premises = step.premises().stream()
                .map(premise -> PRINTER.text(premise.claim()))
                .toList();
        // Premises without contexts are not set against a conclusion with one.
        boolean bare = !premises.isEmpty()
                && step.premises().stream().allMatch(premise -> premise.claim().leavesContextsOut());
        Judgment shown = bare && step.conclusion().form().mayLeaveContextsOut()
                ? step.conclusion().withContexts(List.of())
                : step.conclusion();
        String message = "no rule of " + system.name() + " concludes " + PRINTER.text(shown)
                + (premises.isEmpty() ? " without premises" : " from " + Words.and(premises));
        Mismatch nearest = tried.stream()
                .filter(mismatch -> mismatch.kind().compareTo(Mismatch.Kind.PART) > 0)
                .max(Mismatch.BY_PROGRESS)
                .orElse(null);
        if (nearest == null) {
            String reordering = causes.reordering(system.rules());
            return Explanation.of(message)
                    .withHint(reordering != null ? reordering : causes.regrouping(system.rules()));
        }
        Rule rule = nearest.reading().rule();
        String cause = causes.of(nearest);
        Explanation why = new MismatchWords(step, nearest).explain();
        return withFigure(
                new Explanation(message, why.details(), null),
                rule,
                "it is nearly " + rule.name() + ", but " + why.message() + (cause == null ? "" : "; " + cause));
    }
}
