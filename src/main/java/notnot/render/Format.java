package notnot.render;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats in which a picture can be written. */
public enum Format {
    SVG,
    PNG,
    PDF,
    EBPROOF,
    BUSSPROOFS,
    TEXT,
    DOT,
    HTML;

    /** The format that a name or a file's extension stands for, in any letter case. */
    public static Optional<Format> named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "tex", "latex" -> Optional.of(EBPROOF);
            case "txt" -> Optional.of(TEXT);
            case "gv" -> Optional.of(DOT);
            case "htm" -> Optional.of(HTML);
            default ->
                Stream.of(values())
                        .filter(format -> format.name().equalsIgnoreCase(name))
                        .findFirst();
        };
    }

    /** Whether we place every glyph ourselves. */
    public boolean isImage() {
        return this == SVG || this == PNG || this == PDF;
    }
}
