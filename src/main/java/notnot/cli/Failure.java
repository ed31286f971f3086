package notnot.cli;

import java.util.function.IntSupplier;
import java.util.function.Supplier;
import notnot.explain.Explanation;
import notnot.explain.Report;
import notnot.limits.DeepStack;
import notnot.limits.LimitReached;
import notnot.text.Place;
import notnot.text.Unreadable;
import notnot.translate.Refusal;

/** The work on one input stopped, for the reason in its report. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Report report;

    Failure(Report report) {
        super(null, null, false, false);
        this.report = report;
    }

    /** At the step with this offset, or else at the start of the derivation. */
    static Failure at(Place start, int offset, Explanation why) {
        return new Failure(Report.refused(start, offset, why));
    }

    Report report() {
        return report;
    }

    /** Does some work on a file, so that whatever stops it is a failure that names the file. */
    static <T> T in(String file, Supplier<T> work) {
        try {
            return DeepStack.call(work);
        } catch (Unreadable e) {
            throw new Failure(Report.of(file, e));
        } catch (LimitReached e) {
            throw new Failure(Report.of(file, e));
        }
    }

    /** The same, for work on a derivation that starts at a known place. */
    static <T> T in(Place start, Supplier<T> work) {
        try {
            return in(start.source().name(), work);
        } catch (Refusal e) {
            throw at(start, e.offset(), Explanation.of(e.reason()));
        }
    }

    /** The work's exit code; or, if it fails, the failure's, after saying why on standard error. */
    static int reported(Terminal terminal, IntSupplier work) {
        try {
            return in("notnot", work::getAsInt);
        } catch (Failure e) {
            return e.print(terminal);
        }
    }

    int print(Terminal terminal) {
        terminal.err().print(new ReportText(terminal.err().coloured()).problems(report));
        return report.outcome().exitCode();
    }
}
