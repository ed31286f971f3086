package notnot.text;

import java.util.Arrays;

/** A position in a source. Lines and columns start at 1, and columns count characters. */
public record Place(Source source, int offset) {
    public int line() {
        int found = Arrays.binarySearch(source.lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int column() {
        return source.text().codePointCount(lineStart(), offset) + 1;
    }

    /** The offset at which this place's line starts. */
    public int lineStart() {
        return source.lineStarts()[line() - 1];
    }

    @Override
    public String toString() {
        return source.name() + ":" + line() + ":" + column();
    }
}
