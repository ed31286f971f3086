package notnot.text;

import org.jspecify.annotations.Nullable;

/** Input that is not what it should be: the cause, and the place where that is known. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final transient @Nullable Place place;
    private final @Nullable String path;

    public Unreadable(String reason) {
        this(reason, null, null);
    }

    public Unreadable(String reason, @Nullable Place place) {
        this(reason, place, null);
    }

    public Unreadable(String reason, @Nullable Place place, @Nullable String path) {
        super(reason, null, false, false);
        this.reason = reason;
        this.place = place;
        this.path = path;
    }

    public String reason() {
        return reason;
    }

    public @Nullable Place place() {
        return place;
    }

    /** The JSON Pointer of the step at fault. */
    public @Nullable String path() {
        return path;
    }

    public Unreadable inStep(String pointer) {
        return new Unreadable(reason, place, pointer);
    }
}
