package notnot.explain;

import java.util.Locale;
import notnot.kernel.Status;

/** The status of one input, and the exit code that it gives. */
public enum Outcome {
    VALID(0),
    INVALID(1),
    INCOMPLETE(1),
    UNREADABLE(2),
    UNDECIDED(3);

    private final int exitCode;

    Outcome(int exitCode) {
        this.exitCode = exitCode;
    }

    public static Outcome of(Status status) {
        return valueOf(status.name());
    }

    public int exitCode() {
        return exitCode;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
