package notnot.syntax;

import org.jspecify.annotations.Nullable;

/** Text that does not parse. Its reader adds the place in the file. */
public final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final int offset;
    private final @Nullable String definition;

    public SyntaxError(String reason, int offset) {
        this(reason, offset, null);
    }

    SyntaxError(String reason, int offset, @Nullable String definition) {
        super(reason, null, false, false);
        this.reason = reason;
        this.offset = offset;
        this.definition = definition;
    }

    public String reason() {
        return reason;
    }

    /** The offset in the text that was parsed, or in the text of {@link #definition}. */
    public int offset() {
        return offset;
    }

    /** The defined name whose text is at fault, if any. */
    public @Nullable String definition() {
        return definition;
    }
}
