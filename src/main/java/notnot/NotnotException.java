package notnot;

import java.util.List;
import notnot.explain.Report;

/** What was asked for could not be done: the status says in what way, and the problems say why. */
public final class NotnotException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Report report;

    NotnotException(Report report) {
        super(Problem.of(report).get(0).toString());
        this.report = report;
    }

    /** The kind of failure, which is never {@link Status#VALID}. */
    public Status status() {
        return Status.valueOf(report.outcome().name());
    }

    /** The causes, of which there is at least one. */
    public List<Problem> problems() {
        return Problem.of(report);
    }
}
