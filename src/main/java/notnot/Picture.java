package notnot;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import notnot.render.Format;
import notnot.render.Options;
import notnot.render.tree.Style;
import notnot.text.Unreadable;
import notnot.text.WholeFile;
import notnot.text.Words;

/** How a derivation is to be drawn, as by {@code notnot render}. It is immutable: each setting gives a copy. */
public final class Picture {
    private static final List<String> FORMATS =
            List.of("svg", "png", "pdf", "ebproof", "bussproofs", "text", "dot", "html");

    private final Derivation derivation;
    private final Options options;

    Picture(Derivation derivation, Options options) {
        this.derivation = derivation;
        this.options = options;
    }

    /**
     * The widest that it may be, such as {@code 12cm}; also in mm, in, pt or px.
     *
     * @throws IllegalArgumentException if that is no length
     */
    public Picture width(String length) {
        try {
            return new Picture(derivation, options.withWidth(Options.points(length)));
        } catch (Unreadable e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /**
     * One of {@code sequent}, which is the default, {@code gentzen} and {@code graph}.
     *
     * @throws IllegalArgumentException if there is no such style
     */
    public Picture style(String name) {
        List<String> names = Stream.of(Style.Kind.values())
                .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(name)) {
            throw new IllegalArgumentException(Words.unknown("style", name, names));
        }
        Style plain = Style.PLAIN;
        Style.Kind kind = Style.Kind.valueOf(name.toUpperCase(Locale.ROOT));
        return new Picture(
                derivation, options.with(new Style(kind, plain.arrow(), plain.marks(), plain.folds(), plain.titled())));
    }

    /**
     * Writes it in the format of the file's extension: svg, png, pdf, tex, txt, dot or html. An existing file is
     * replaced only by a complete one.
     *
     * @return warnings, such as that the tree was split or that a glyph is missing
     * @throws IllegalArgumentException if the extension is none of these
     * @throws NotnotException if the style does not exist in that format, or a limit is reached
     */
    public List<String> write(Path file) throws IOException {
        String name = file.toString();
        Format format = format(name.substring(name.lastIndexOf('.') + 1));
        List<String> warnings = new ArrayList<>();
        WholeFile.write(file, out -> warnings.addAll(draw(format, out)));
        return List.copyOf(warnings);
    }

    /**
     * Writes it as svg, png, pdf, ebproof, bussproofs, text, dot or html, and leaves the stream open.
     *
     * @return warnings, as for a file
     * @throws IllegalArgumentException if the format is none of these
     * @throws NotnotException if the style does not exist in that format, or a limit is reached
     */
    public List<String> write(String format, OutputStream out) throws IOException {
        return draw(format(format), out);
    }

    private static Format format(String name) {
        return Format.named(name)
                .orElseThrow(() -> new IllegalArgumentException(Words.unknown("picture format", name, FORMATS)));
    }

    private List<String> draw(Format format, OutputStream out) throws IOException {
        try {
            return derivation.guarded(() -> {
                List<String> warnings = new ArrayList<>();
                try {
                    new notnot.render.Picture(format, options, warnings::add).derivation(derivation.verdict(), out);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                return List.copyOf(warnings);
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }
}
