package notnot.derive.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.derive.Answer;
import notnot.derive.Deriver;
import notnot.kernel.Checked;
import notnot.kernel.Checker;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.kernel.Verdict;
import notnot.limits.DeepStack;
import notnot.syntax.Judgment;
import notnot.syntax.Printer;

/** Decides goals in ipl, nj, cpl and nk: a derivation that the kernel has checked, or a confirmed countermodel. */
public final class ProofSearch implements Deriver {
    private static final String NOT_SPARING =
            "the search could not tell in time whether the classical steps are needed";
    private static final long WORK_ON_ADVICE = 20_000_000;

    @Override
    public boolean accepts(ProofSystem system) {
        return Logic.of(system).isPresent();
    }

    @Override
    public Answer derive(ProofSystem system, Judgment goal) {
        return DeepStack.call(() -> answer(system, goal.standingAlone()));
    }

    @Override
    public Answer fill(Verdict incomplete) {
        return DeepStack.call(() -> filled(incomplete));
    }

    private static Answer answer(ProofSystem system, Judgment goal) {
        Search.Result result = search(system, goal, new Budget()).result();
        if (result instanceof Search.Refuted refuted) {
            return new Answer.Impossible(denial(system, goal, refuted), evidence(refuted));
        }
        Search.Found found = (Search.Found) result;
        Draft draft = new Draft(system, Set.of());
        Step root = new StepWriter(draft, found.formulas(), Map.of(), Map.of()).step(found.proof());
        Checked derivation = Checker.certify(draft.derivation(root, goal));
        return new Answer.Found(derivation, found.sparing() ? List.of() : List.of(NOT_SPARING));
    }

    private static Answer filled(Verdict incomplete) {
        ProofSystem system = incomplete.system();
        Budget budget = new Budget();
        HoleFiller filler = new HoleFiller(Logic.of(system).orElseThrow(), incomplete, budget);
        try {
            Checked derivation = Checker.certify(filler.filled());
            return new Answer.Found(
                    derivation,
                    filler.wasSparing() ? List.of(filler.summary()) : List.of(filler.summary(), NOT_SPARING));
        } catch (HoleFiller.Unfillable hole) {
            List<String> evidence = evidence(hole.refutation);
            Judgment end = incomplete.root().conclusion();
            if (!end.sameAs(hole.judgment)) {
                budget.attempt(WORK_ON_ADVICE, search(system, end, budget)::isDerivable)
                        .ifPresent(derivable -> evidence.add(
                                derivable
                                        ? "The end judgment has a derivation, so a step below this hole is a wrong turn."
                                        : "The end judgment has no derivation either."));
            }
            String reason = "this hole cannot be filled, since " + denial(system, hole.judgment, hole.refutation);
            return new Answer.Impossible(reason, evidence, hole.offset);
        }
    }

    private static Search search(ProofSystem system, Judgment goal, Budget budget) {
        return new Search(Logic.of(system).orElseThrow(), goal.context().entries(), goal.part(0), budget);
    }

    private static String denial(ProofSystem system, Judgment goal, Search.Refuted refuted) {
        return Printer.brief().text(goal) + " has no derivation in " + system.name() + ": "
                + refuted.model().summary();
    }

    private static List<String> evidence(Search.Refuted refuted) {
        List<String> lines = new ArrayList<>(refuted.model().lines());
        if (refuted.classical()) {
            lines.add("It holds classically, so nk has a derivation.");
        }
        return lines;
    }
}
