package notnot.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Users' text for LaTeX's text mode, so that it stays text and pdflatex can set it. */
public final class LatexText {
    private static final Map<Character, String> ESCAPES = Map.of(
            '\\', "\\textbackslash{}",
            '^', "\\textasciicircum{}",
            '~', "\\textasciitilde{}",
            '<', "\\textless{}",
            '>', "\\textgreater{}",
            '|', "\\textbar{}",
            '[', "{[}",
            '*', "{*}",
            '`', "{`}",
            '"', "''");
    private static final String RESERVED = "%$#&_{}";
    private static final String SET_AS_IT_IS = "ßæÆøØłŁœŒı–—‘’“”¡¿§¶";
    private static final String MARKS =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327";
    private static final String ACCENTS = "`'^~=u.\"rHvdc";

    /** The commands for combining marks in math mode. */
    public static final Map<Integer, String> MATH_ACCENTS = Map.of(
            0x300, "\\grave", 0x301, "\\acute", 0x302, "\\hat", 0x303, "\\tilde", 0x304, "\\bar", 0x307, "\\dot",
            0x20d7, "\\vec");

    private LatexText() {}

    /** A character that pdflatex lacks is written as its code point. */
    public static String escape(String text) {
        return escape(text, character -> false);
    }

    /** For a document that has {@code defined} some more characters. */
    public static String escape(String text, IntPredicate defined) {
        StringBuilder escaped = new StringBuilder();
        int last = -1;
        for (int character :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            if (MARKS.indexOf(character) >= 0) {
                int start = last < 0 ? escaped.length() : last;
                escaped.replace(start, escaped.length(), withAccent(escaped.substring(start), character));
                continue;
            }
            char before = escaped.isEmpty() ? ' ' : escaped.charAt(escaped.length() - 1);
            escaped.append(character == '-' && before == '-' ? "{}" : "");
            last = escaped.length();
            String latex = character == '"' && (before == ' ' || before == '(') ? "``" : character(character);
            String absent = defined.test(character)
                    ? Character.toString(character)
                    : "\\textup{\\textsf{" + code(character) + "}}";
            escaped.append(latex != null ? latex : absent);
        }
        return escaped.toString();
    }

    /** Whether pdflatex can set the character with its standard fonts. */
    public static boolean has(int character) {
        return MARKS.indexOf(character) >= 0 || character(character) != null;
    }

    /** What stands in for a character that no font has. */
    public static String code(int character) {
        return String.format(Locale.ROOT, "U+%04X", character);
    }

    private static @Nullable String character(int character) {
        String text = Character.toString(character);
        if (Character.isISOControl(character) || Character.isSpaceChar(character)) {
            return " ";
        }
        if (character < 128 || SET_AS_IT_IS.contains(text)) {
            return RESERVED.contains(text) ? "\\" + text : ESCAPES.getOrDefault((char) character, text);
        }
        if (Scripts.isLowered(character) || Scripts.isRaised(character)) {
            return (Scripts.isLowered(character) ? "\\textsubscript{" : "\\textsuperscript{") + Scripts.plain(character)
                    + "}";
        }
        LatexSymbols.Symbol symbol = LatexSymbols.of(character);
        return symbol != null ? "\\ensuremath{" + symbol.latex() + "}" : accented(text);
    }

    /** A symbol such as μ takes an accent only in math mode. */
    private static String withAccent(String latex, int mark) {
        String math = MATH_ACCENTS.get(mark);
        return math != null && latex.startsWith("\\ensuremath")
                ? "\\ensuremath{" + math + "{" + latex + "}}"
                : "\\" + ACCENTS.charAt(MARKS.indexOf(mark)) + "{" + latex + "}";
    }

    private static @Nullable String accented(String letter) {
        String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
        String latex = parts.equals(letter) ? null : character(parts.codePointAt(0));
        for (int i = parts.offsetByCodePoints(0, 1); latex != null && i < parts.length(); i++) {
            latex = MARKS.indexOf(parts.charAt(i)) < 0 ? null : withAccent(latex, parts.charAt(i));
        }
        // LaTeX reads the accented letters of Latin-1 and Latin Extended-A by itself.
        return latex != null && letter.charAt(0) <= 0x17f ? letter : latex;
    }
}
