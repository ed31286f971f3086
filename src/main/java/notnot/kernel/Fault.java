package notnot.kernel;

import java.util.List;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;

/** Why one step is not known to be right, as data. The words are found elsewhere. */
public record Fault(Inference at, StepPath path, Reason reason) {
    public Status status() {
        return reason instanceof Hole
                ? Status.INCOMPLETE
                : reason instanceof Undecided ? Status.UNDECIDED : Status.INVALID;
    }

    public sealed interface Reason {}

    public record Hole() implements Reason {}

    public record UnknownRule(String name) implements Reason {}

    public record Misfit(Mismatch mismatch) implements Reason {}

    /** The rule was left out, and each rule of the system fails as listed. */
    public record NoRuleFits(List<Mismatch> mismatches) implements Reason {}

    /** No step below discharges this hypothesis under this label. */
    public record UnknownLabel(Expr hypothesis, String label) implements Reason {}

    public record WrongEnd(Judgment goal) implements Reason {}

    /** The limit that was reached, in words. */
    public record Undecided(String limit) implements Reason {}
}
