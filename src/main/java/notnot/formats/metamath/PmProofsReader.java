package notnot.formats.metamath;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import notnot.formats.Document;
import notnot.formats.Entry;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.limits.DeepStack;
import notnot.syntax.Judgment;
import notnot.syntax.Parser;
import notnot.syntax.SyntaxError;
import notnot.systems.Systems;
import notnot.text.Place;
import notnot.text.Source;
import notnot.text.Unreadable;

/**
 * Reads {@code pmproofs.txt}. After its last line of dashes, each theorem has three fields that end in a semicolon and
 * a comment: the statement with its name, the most general result of the proof, and the proof.
 */
public final class PmProofsReader {
    private static final Pattern RESULT = Pattern.compile(";\\s*!\\s*Result of proof");
    private static final Pattern DASHES = Pattern.compile("(?m)^\\h*-{10,}\\h*$");
    private static final Pattern COMMENT = Pattern.compile("!.*");
    private static final Pattern NAME = Pattern.compile("\\*(\\d+(?:\\.\\d+)?)|\\p{L}[\\p{L}\\p{N}._-]*");

    /** The text before a semicolon, with comments blanked, and the comment after it. */
    private record Field(String text, int offset, String comment) {}

    private PmProofsReader() {}

    public static boolean recognises(String text) {
        return RESULT.matcher(text).find();
    }

    public static List<Entry> entries(Source source) {
        List<Field> fields = fields(source.text());
        List<Entry> entries = new ArrayList<>();
        for (int first = 0; first < fields.size(); ) {
            // The result's comment keeps a missing field from spoiling the theorems after it.
            int end = Math.min(first + 3, fields.size());
            if (end - first > 1 && !isResult(fields.get(first + 1))) {
                end = first + 1;
            }
            List<Field> theorem = fields.subList(first, end);
            Place place = source.at(theorem.get(0).offset());
            String name = name(theorem.get(0).comment(), entries.size() + 1);
            entries.add(new Entry(place, name, () -> DeepStack.call(() -> read(place, name, theorem))));
            first = end;
        }
        return entries;
    }

    private static boolean isResult(Field field) {
        return field.comment().startsWith("Result");
    }

    private static List<Field> fields(String text) {
        int start =
                DASHES.matcher(text).results().mapToInt(MatchResult::end).max().orElse(0);
        String plain = COMMENT.matcher(text)
                .replaceAll(comment -> " ".repeat(comment.group().length()));
        Matcher comment = Pattern.compile("\\s*!(.*)").matcher(text);
        List<Field> fields = new ArrayList<>();
        while (start < plain.length()) {
            int semicolon = plain.indexOf(';', start);
            int end = semicolon < 0 ? plain.length() : semicolon;
            String field = plain.substring(start, end).stripLeading();
            boolean commented =
                    semicolon >= 0 && comment.region(end + 1, text.length()).lookingAt();
            if (!field.isEmpty()) {
                fields.add(new Field(
                        field,
                        end - field.length(),
                        commented ? comment.group(1).strip() : ""));
            }
            start = end + 1;
        }
        return fields;
    }

    /** Principia's *2.01 is pm2.01, and "Peirce's axiom" is peirce. */
    private static String name(String comment, int number) {
        Matcher name = NAME.matcher(comment);
        if (!name.lookingAt()) {
            return Integer.toString(number);
        }
        return name.group(1) != null ? "pm" + name.group(1) : name.group().toLowerCase(Locale.ROOT);
    }

    private static Document read(Place place, String name, List<Field> fields) {
        if (fields.size() < 3) {
            throw new Unreadable(
                    "a theorem needs its statement, its \"Result of proof\" and its proof, each ending in ;", place);
        }
        ProofSystem cpl = Systems.named("cpl");
        String statement = fields.get(0).text();
        Judgment theorem;
        try {
            theorem = new Parser(cpl.notation())
                    .judgment(statement.replace('^', '∧').replaceAll("\\bv\\b", "∨"))
                    .standingAlone();
        } catch (SyntaxError e) {
            throw new Unreadable(e.reason(), place.source().at(place.offset() + e.offset()));
        }
        Step root = Detachment.steps(
                place.source(), fields.get(2).text(), fields.get(2).offset(), theorem);
        String title =
                name.replaceFirst("^pm(?=\\d)", "*") + " " + statement.strip().replaceAll("\\s+", " ");
        return Document.of(place, Derivation.of(cpl, root, Map.of(), theorem).titled(title, null));
    }
}
