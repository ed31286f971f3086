package notnot.limits;

/** Work stopped at a limit. The message names the limit and how to raise it. */
public final class LimitReached extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;

    public LimitReached(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
