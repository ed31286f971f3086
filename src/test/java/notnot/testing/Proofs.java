package notnot.testing;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.catalog.Translations;
import notnot.formats.Document;
import notnot.formats.Formats;
import notnot.formats.ReadOptions;
import notnot.kernel.Checked;
import notnot.kernel.Checker;
import notnot.kernel.Verdict;
import notnot.measure.Size;
import notnot.syntax.Printer;
import notnot.text.JsonText;
import notnot.text.Source;
import notnot.text.SourceFiles;

/** Short ways to write, read, check and translate derivations. */
public final class Proofs {
    private Proofs() {}

    /** The JSON of a step. A null rule is left out; a rule written {@code ⊃I@1} has the label 1. */
    public static String step(String rule, String conclusion, String... premises) {
        String[] named = rule == null ? new String[0] : rule.split("@", -1);
        return "{" + (named.length > 0 && !named[0].isEmpty() ? "\"rule\": " + JsonText.quote(named[0]) + ", " : "")
                + (named.length > 1 ? "\"label\": " + JsonText.quote(named[1]) + ", " : "")
                + "\"conclusion\": " + JsonText.quote(conclusion)
                + ", \"premises\": [" + String.join(", ", premises) + "]}";
    }

    public static String use(String lemma) {
        return "{\"use\": " + JsonText.quote(lemma) + "}";
    }

    /** The JSON of a file. Each further field is a key with its value, as JSON. */
    public static String file(String system, String root, String... fields) {
        return "{\"system\": " + JsonText.quote(system) + ", "
                + Stream.of(fields).map(field -> field + ", ").collect(Collectors.joining())
                + "\"derivation\": " + root + "}";
    }

    public static Document read(String json) {
        return Formats.entries(new Source("test.json", json), ReadOptions.PLAIN)
                .get(0)
                .read();
    }

    public static Document read(Path file) {
        return Formats.entries(SourceFiles.read(file), ReadOptions.PLAIN.beside(file))
                .get(0)
                .read();
    }

    public static Verdict verdict(String json) {
        return Checker.check(read(json).requireDerivation());
    }

    public static Checked checked(String json) {
        return Checker.certify(read(json).requireDerivation());
    }

    public static Checked checked(Path file) {
        return Checker.certify(read(file).requireDerivation());
    }

    public static Checked translated(Checked source, String translation) {
        return Translations.find(translation, source.system()).apply(source);
    }

    public static long steps(Checked derivation) {
        return Size.steps(derivation.verdict()).longValueExact();
    }

    public static String end(Checked derivation) {
        return Printer.whole().text(derivation.conclusion());
    }
}
