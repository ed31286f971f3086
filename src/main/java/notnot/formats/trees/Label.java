package notnot.formats.trees;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What stands beside a bar: the name of a rule, the marks of the hypotheses that it discharges, both or neither. */
record Label(@Nullable String name, List<String> marks) {
    private static final Pattern PIECE = Pattern.compile("\\p{L}+|\\d+|[^\\s,;:()\\[\\]⁽⁾₍₎]");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,;:()\\[\\]⁽⁾./\\p{Pd}]+");
    private static final Pattern MARK = Pattern.compile("\\d+|\\p{Ll}\\d*'*|h\\w{1,2}|H\\d*|[ivx]+|[*†‡⋆]+");
    private static final Pattern INDEX = Pattern.compile("[₍₎]");
    private static final Pattern PROSE = Pattern.compile(
            "(?i)(?<![a-z])(?:^\\W*by(?:[ _]the)?|(?<=.)rule|discharg(?:e|es|ed|ing)(?:[ _](?:assumption|hypothes[ie])s?)?)(?![a-z])");
    private static final int MOST_PIECES = 16;

    /**
     * The name is the longest stretch that names a rule and leaves only marks.
     *
     * @param known the marks on the tree's leaves, which need not look like marks
     */
    static Label read(String written, Rulebook rulebook, Set<String> known) {
        String text = PROSE.matcher(written)
                .replaceAll(" ")
                .replaceAll("(?<!\\p{L})_|_(?!\\p{L}|\\d)", " ")
                .replaceAll("⁽\\+⁾|(?<=[∧∨&→⊃¬⇒↔⊥] ?)\\+", "I")
                .replaceAll("⁽[-−]⁾|(?<=[∧∨&→⊃¬⇒↔⊥] ?)[-−](?= *(?:$|[)\\],⁽₍]))", "E")
                .replaceAll("(?<=\\p{L})_(?=\\p{L}|\\d)", " ");
        List<String> all = marks(text);
        if (known.containsAll(all)) {
            return new Label(null, all);
        }
        if (written.contains("[]") && !rulebook.named(written).isEmpty()) {
            return new Label(written, List.of());
        }
        List<MatchResult> pieces =
                PIECE.matcher(text).results().limit(MOST_PIECES).toList();
        for (int length = pieces.size(); length > 0; length--) {
            for (int first = 0; first + length <= pieces.size(); first++) {
                int start = pieces.get(first).start();
                int end = pieces.get(first + length - 1).end();
                String name = Scripts.flat(text.substring(start, end)).replaceAll("[\\[\\],]", "");
                List<String> marks = marks(text.substring(0, start) + " " + text.substring(end));
                // The 1 of ∧E¹ is no side if a leaf has it.
                boolean takesMark = text.substring(start, end).matches(".*⁽\\d+")
                        && known.contains(pieces.get(first + length - 1).group());
                if (!name.matches("[a-z]")
                        && !takesMark
                        && areMarks(marks, known)
                        && !rulebook.named(name).isEmpty()) {
                    return new Label(name, marks);
                }
            }
        }
        if (areMarks(all, known)) {
            return new Label(null, all);
        }
        List<String> numbers = Pattern.compile("\\d+")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
        return new Label(
                Scripts.flat(text.replaceAll("⁽[^⁾]*⁾", "")).strip().replaceAll("^\\((.*)\\)$", "$1"), numbers);
    }

    /** The marks in a text that has nothing else. */
    static List<String> marks(String text) {
        List<String> marks = new ArrayList<>(
                List.of(SEPARATOR.split(INDEX.matcher(text.replace(" ₍", "₍")).replaceAll(""))));
        marks.removeIf(String::isEmpty);
        return marks;
    }

    private static boolean areMarks(List<String> words, Set<String> known) {
        return words.stream()
                .allMatch(word -> known.contains(word) || MARK.matcher(word).matches());
    }

    /** The one label that the kernel knows the step by. */
    @Nullable
    String joined() {
        return marks.isEmpty() ? null : String.join(",", marks);
    }
}
