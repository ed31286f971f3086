package notnot.formats;

import java.util.function.Supplier;
import notnot.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * One derivation or goal of a file, found but not yet read, so that an unreadable one does not stop the others.
 *
 * @param part its number or name, if the file's format can hold several
 * @param reader may throw {@link notnot.text.Unreadable}
 */
public record Entry(Place place, @Nullable String part, Supplier<Document> reader) {
    public Document read() {
        return reader.get();
    }

    /** The file's name, with the part if it has one. */
    public String name() {
        return place.source().name() + (part == null ? "" : "#" + part);
    }
}
