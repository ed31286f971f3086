package notnot.explain;

import java.math.BigInteger;
import java.util.List;
import notnot.kernel.Fault;
import notnot.kernel.Step;
import notnot.kernel.Verdict;
import notnot.limits.LimitReached;
import notnot.measure.Size;
import notnot.syntax.Printer;
import notnot.text.Place;
import notnot.text.Unreadable;
import org.jspecify.annotations.Nullable;

/**
 * All that is said about one derivation. It holds no steps, so many reports are cheap to keep.
 *
 * @param tree where the derivation starts, if it is one of several that its file can hold
 */
public record Report(
        String file,
        @Nullable Place tree,
        Outcome outcome,
        @Nullable String system,
        @Nullable String conclusion,
        @Nullable BigInteger steps,
        List<Problem> problems) {
    /** The offsets of the steps are in the source of {@code start}. */
    public static Report of(Place start, Verdict verdict) {
        StepsBelow below = new StepsBelow(start, verdict);
        return new Report(
                start.source().name(),
                null,
                Outcome.of(verdict.status()),
                verdict.system().name(),
                Printer.brief().text(verdict.conclusion()),
                Size.steps(verdict),
                verdict.faults().stream()
                        .map(fault -> problem(start, verdict, fault, below.hint(fault)))
                        .toList());
    }

    public static Report of(String file, Unreadable error) {
        String path = error.path();
        Explanation why = Explanation.of(error.reason());
        return of(file, new Problem(Outcome.UNREADABLE, error.place(), path == null ? null : () -> path, null, why));
    }

    public static Report of(String file, LimitReached limit) {
        return of(file, new Problem(Outcome.UNDECIDED, null, null, null, Explanation.of(limit.reason())));
    }

    /** No derivation can be made: because of the step with this offset, or else of the whole. */
    public static Report refused(Place start, int offset, Explanation why) {
        return of(start.source().name(), new Problem(Outcome.INVALID, place(start, offset), null, null, why));
    }

    private static Place place(Place start, int offset) {
        return offset == Step.NOWHERE ? start : start.source().at(offset);
    }

    public static Report of(String file, Problem problem) {
        return new Report(file, null, problem.outcome(), null, null, null, List.of(problem));
    }

    public Report at(@Nullable Place start) {
        return new Report(file, start, outcome, system, conclusion, steps, problems);
    }

    private static Problem problem(Place start, Verdict verdict, Fault fault, @Nullable String causeBelow) {
        Explanation why = Faults.explain(verdict.derivation(), fault);
        String rule = fault.at().name();
        return new Problem(
                Outcome.of(fault.status()),
                place(start, fault.at().step().offset()),
                fault.path()::toString,
                rule.isEmpty() || fault.at().lemma() != null ? null : rule,
                causeBelow == null ? why : why.withHint(causeBelow));
    }
}
