package notnot.text;

import java.util.HexFormat;
import java.util.Set;

/**
 * The values of JSON strings, where people write {@code \neg A \to B} with single backslashes. A backslash stands for
 * itself wherever JSON has no such escape, and wherever the escape would be the start of a LaTeX command or of a λ.
 */
final class JsonStrings {
    /** The commands that JSON would read as a line break or a tab, and the rest of a word. */
    private static final Set<String> COMMANDS = Set.of(
            "nabla",
            "neg",
            "neq",
            "notin",
            "nvdash",
            "rangle",
            "rho",
            "right",
            "rightarrow",
            "rightsquigarrow",
            "tau",
            "text",
            "textbf",
            "textit",
            "textrm",
            "textsc",
            "textsf",
            "texttt",
            "theta",
            "times",
            "to",
            "top",
            "triangle");

    private JsonStrings() {}

    /**
     * @param end the offset of the closing quote
     * @param prose whether it is free text or a path, where there is no ∨ or λ to look for
     */
    static String value(String text, int quote, int end, boolean prose) {
        StringBuilder value = new StringBuilder(end - quote);
        for (int at = quote + 1; at < end; ) {
            int width = width(text, at, prose);
            value.append(width == 1 ? text.charAt(at) : escaped(text, at + 1));
            at += width;
        }
        return value.toString();
    }

    /** Where a character of a formula was written. */
    static int offset(String text, int quote, int index) {
        int at = quote + 1;
        for (int i = 0; i < index && at < text.length(); i++) {
            at += width(text, at, false);
        }
        return at;
    }

    /** The last {@code \n}, {@code \r} or {@code \t} of a formula before this character, or else the empty text. */
    static String lastControlEscape(String text, int quote, int index) {
        String escape = "";
        for (int i = 0, at = quote + 1; i < index && at < text.length(); i++) {
            int width = width(text, at, false);
            escape = width == 2 && Character.isLetter(text.charAt(at + 1)) ? text.substring(at, at + 2) : escape;
            at += width;
        }
        return escape;
    }

    static boolean isUnicodeEscape(String text, int backslash) {
        boolean hex = text.startsWith("u", backslash + 1) && backslash + 6 <= text.length();
        for (int at = backslash + 2; hex && at < backslash + 6; at++) {
            hex = HexFormat.isHexDigit(text.charAt(at));
        }
        return hex;
    }

    /** How many characters of the text make the next one of the value. */
    private static int width(String text, int at, boolean prose) {
        if (text.charAt(at) != '\\' || at + 1 == text.length()) {
            return 1;
        }
        boolean escape = switch (text.charAt(at + 1)) {
            case '"', '\\', '“', '”' -> true;
            case '/' -> isSlash(text, at, prose);
            case 'b', 'f' -> prose && wordEnd(text, at + 1) == at + 2;
            case 'n', 'r', 't' ->
                !isCommand(text, at, prose) && (prose || !(text.charAt(at - 1) == '/' || isLambda(text, at)));
            default -> false;
        };
        return escape ? 2 : isUnicodeEscape(text, at) ? 6 : 1;
    }

    /** In a formula or a rule's name, a command may run into the next word, as in {@code \negA} and {@code \toI}. */
    private static boolean isCommand(String text, int backslash, boolean prose) {
        String word = text.substring(backslash + 1, wordEnd(text, backslash + 1));
        if (prose || COMMANDS.contains(word)) {
            return COMMANDS.contains(word);
        }
        // After a comma, this is as likely a new line of a context that starts with the variable u.
        if (word.equals("nu")) {
            return text.charAt(backslash - 1) != ',' && !text.startsWith("\\r", backslash - 2);
        }
        return word.startsWith("neg") || word.startsWith("rightarrow") || word.matches("top?[A-Z].*");
    }

    /** Some writers escape every slash, so that ∨ and ∧ come with a doubled backslash beside it. */
    private static boolean isSlash(String text, int backslash, boolean prose) {
        return prose
                ? !text.startsWith(" \\/ ", backslash - 1)
                : text.charAt(backslash - 1) == '\\' || text.startsWith("\\\\", backslash + 2);
    }

    /** As in {@code \n:Nat. n} and {@code (\t f. t)}, which make no sense with a line break or a tab. */
    private static boolean isLambda(String text, int backslash) {
        int before = backslash - 1;
        while (text.charAt(before) == ' ') {
            before--;
        }
        int after = backslash + 2;
        if (text.startsWith(".", after) || text.startsWith(":", after)) {
            return true;
        }
        while (after < text.length()
                && (Character.isLetterOrDigit(text.charAt(after))
                        || (text.charAt(after) == ' ' && !text.startsWith("  ", after)))) {
            after++;
        }
        return text.startsWith(".", after) && "\"“(.⊢-".indexOf(text.charAt(before)) >= 0;
    }

    private static int wordEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) < 128 && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static char escaped(String text, int at) {
        return switch (text.charAt(at)) {
            case 'b' -> '\b';
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case '“', '”' -> '"';
            case 'u' -> (char) HexFormat.fromHexDigits(text, at + 1, at + 5);
            default -> text.charAt(at);
        };
    }
}
