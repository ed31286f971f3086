package notnot.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Small pieces of English for messages. */
public final class Words {
    private static final int QUOTE_LENGTH = 80;
    private static final int LIST_LENGTH = 400;

    private Words() {}

    /** The known word that a misspelt one most likely means. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        DamerauLevenshteinDistance distance =
                new DamerauLevenshteinDistance(word.length() < 5 ? 1 : word.length() < 9 ? 2 : 3);
        String lower = word.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(candidate -> distance.apply(lower, candidate.toLowerCase(Locale.ROOT)) >= 0)
                .min(Comparator.comparing(candidate -> distance.apply(lower, candidate.toLowerCase(Locale.ROOT))));
    }

    /** Says that the word is no known {@code noun}, and offers the nearest one or else all. */
    public static String unknown(String noun, String word, Collection<String> known) {
        String start = "unknown " + noun + " " + quote(word);
        return nearest(word, known)
                .map(meant -> start + "; did you mean " + quote(meant) + "?")
                .orElseGet(() -> known.isEmpty() ? start : start + "; expected " + cut(or(known), LIST_LENGTH));
    }

    public static String quote(String text) {
        return "\"" + cut(text, QUOTE_LENGTH) + "\"";
    }

    /** At most so many characters, the last being an ellipsis if any were dropped. */
    public static String cut(String text, int length) {
        if (text.length() <= length || text.codePointCount(0, text.length()) <= length) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
    }

    public static String or(Collection<String> items) {
        return list(List.copyOf(items), " or ");
    }

    public static String and(Collection<String> items) {
        return list(List.copyOf(items), " and ");
    }

    /** As in "1 step" and "1,200 steps". */
    public static String count(Number number, String noun) {
        String digits = grouped(number);
        return digits + " " + noun + (digits.equals("1") ? "" : "s");
    }

    /** A whole number, as in "1,200". String.format would load the locale data, which slows a short run. */
    public static String grouped(Number number) {
        StringBuilder digits = new StringBuilder(number.toString());
        int first = digits.charAt(0) == '-' ? 1 : 0;
        for (int at = digits.length() - 3; at > first; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** The noun with "a" or "an". */
    public static String a(String noun) {
        return (!noun.isEmpty() && "aeiou".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }

    private static String list(List<String> items, String last) {
        int size = items.size();
        return size < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, size - 1)) + last + items.get(size - 1);
    }
}
