package notnot.text;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decoded text of one input, with the name that messages call it by. */
public final class Source {
    private final String name;
    private final String text;
    private volatile int @Nullable [] lineStarts;

    public Source(String name, String text) {
        this.name = name;
        this.text = text;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public Place at(int offset) {
        return new Place(this, Math.max(0, Math.min(offset, text.length())));
    }

    /** Built on the first message, so that a valid file never pays for it. */
    int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = IntStream.rangeClosed(0, text.length())
                    .filter(this::startsLine)
                    .toArray();
            lineStarts = starts;
        }
        return starts;
    }

    private boolean startsLine(int offset) {
        if (offset == 0) {
            return true;
        }
        char before = text.charAt(offset - 1);
        return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
    }
}
