package notnot.translate;

import notnot.kernel.Step;

/** A valid derivation that a translation does not apply to, and why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final int offset;

    public Refusal(String reason) {
        this(reason, Step.NOWHERE);
    }

    public Refusal(String reason, int offset) {
        super(reason, null, false, false);
        this.reason = reason;
        this.offset = offset;
    }

    public String reason() {
        return reason;
    }

    /** The offset of the step that stands in the way, or {@link Step#NOWHERE}. */
    public int offset() {
        return offset;
    }
}
