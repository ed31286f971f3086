package notnot.eval;

/** A program is not a value, and no reduction applies to it. */
public final class Stuck extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;

    public Stuck(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
