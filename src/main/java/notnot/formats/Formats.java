package notnot.formats;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import notnot.formats.carnap.CarnapReader;
import notnot.formats.json.DerivationReader;
import notnot.formats.latex.LatexReader;
import notnot.formats.metamath.PmProofsReader;
import notnot.formats.tptp.TptpReader;
import notnot.systems.Systems;
import notnot.text.Source;

/** Tells which format a text is in, by its name or else by its content, and finds its derivations. */
public final class Formats {
    private static final Pattern LATEX_NAME = Pattern.compile("\\.(tex|ltx|latex|sty)(\\.gz)?$");
    private static final Pattern MARKDOWN_NAME = Pattern.compile("\\.(md|markdown|mdx|qmd|rmd)(\\.gz)?$");
    private static final Pattern TPTP_NAME = Pattern.compile("\\.(p|tptp|ax)(\\.gz)?$");
    private static final Pattern JSON_START = Pattern.compile("[\\s\\p{Z}\\p{Cf}]*+(\\{\\s*+[\"“”„'/}]|/[/*]|```json)");
    private static final Pattern LATEX =
            Pattern.compile("\\\\(Axiom|AXC?\\b|[hH]ypo\\b|[iI]nfer|DisplayProof|DP\\b|begin\\s*\\{|documentclass)");
    private static final Pattern MARKDOWN = Pattern.compile("(?m)^(```|#+ )");

    private Formats() {}

    public static List<Entry> entries(Source source, ReadOptions options) {
        String name = source.name().toLowerCase(Locale.ROOT);
        String text = source.text();
        if (LATEX_NAME.matcher(name).find() || MARKDOWN_NAME.matcher(name).find()) {
            return LatexReader.entries(source, !LATEX_NAME.matcher(name).find(), options);
        }
        if (!JSON_START.matcher(text).lookingAt()) {
            if (TPTP_NAME.matcher(name).find() || TptpReader.recognizes(source)) {
                return one(source, () -> tptp(source, options));
            }
            if (PmProofsReader.recognises(text)) {
                return PmProofsReader.entries(source);
            }
            if (!name.endsWith(".json") && LATEX.matcher(text).find()) {
                return LatexReader.entries(source, MARKDOWN.matcher(text).find(), options);
            }
        } else if (text.stripLeading().startsWith("/") && TptpReader.recognizes(source)) {
            return one(source, () -> tptp(source, options));
        }
        return CarnapReader.recognises(text)
                ? one(source, () -> CarnapReader.read(source, options))
                : one(source, () -> DerivationReader.read(source, options.folder()));
    }

    private static Document tptp(Source source, ReadOptions options) {
        return TptpReader.read(
                source, options.system() == null && options.classical() ? Systems.named("nk") : options.system());
    }

    private static List<Entry> one(Source source, Supplier<Document> reader) {
        return List.of(new Entry(source.at(0), null, reader));
    }
}
