package notnot.formats;

import java.util.List;
import notnot.formats.json.DerivationReader;
import notnot.text.Source;

/** Tells which format a text is in, and finds its derivations. */
public final class Formats {
    private Formats() {}

    public static List<Entry> entries(Source source, ReadOptions options) {
        return List.of(new Entry(source.at(0), null, () -> DerivationReader.read(source, options.folder())));
    }
}
