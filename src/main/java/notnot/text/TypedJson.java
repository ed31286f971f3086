package notnot.text;

import java.util.Arrays;

/**
 * Mends what word processors and hurried hands do to JSON. Each character stays at its offset, so places are those of
 * the user's file, and {@link JsonStrings} takes the values from there. Proper JSON is not changed.
 */
final class TypedJson {
    private static final String DOUBLE_QUOTES = "\"“”„‟«»″＂";
    private static final String SINGLE_QUOTES = "'‘’‚‛";
    private static final String PUNCTUATION = "{}[]:,";
    private static final String FULL_WIDTH_PUNCTUATION = "｛｝［］：，";
    private static final int NOWHERE = -1;

    private final String text;
    private final char[] mended;

    private TypedJson(String text) {
        this.text = text;
        this.mended = text.toCharArray();
    }

    static String mended(String text) {
        TypedJson json = new TypedJson(text);
        for (int at = 0; at < text.length(); ) {
            at = json.mend(at);
        }
        return new String(json.mended);
    }

    /** Mends the comment, string or other character that starts here, and gives its end. */
    private int mend(int at) {
        char c = text.charAt(at);
        if (startsComment(at)) {
            return commentEnd(at);
        }
        if (text.startsWith("```", at) || text.startsWith("~~~", at)) {
            return codeFence(at);
        }
        if (isQuote(c)) {
            return string(at);
        }
        int fullWidth = FULL_WIDTH_PUNCTUATION.indexOf(c);
        if (fullWidth >= 0) {
            mended[at] = PUNCTUATION.charAt(fullWidth);
        } else if (isBlank(c) && !isLineBreak(c) && c != '\t') {
            mended[at] = ' ';
        }
        return at + 1;
    }

    /** What comes along with JSON that is copied from Markdown. */
    private int codeFence(int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) == text.charAt(start)) {
            end++;
        }
        while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        Arrays.fill(mended, start, end, ' ');
        return end;
    }

    private int string(int open) {
        int close = closingQuote(open);
        mended[open] = '"';
        if (close == NOWHERE) {
            return text.length();
        }
        mended[close] = '"';
        for (int at = open + 1; at < close; at++) {
            char c = text.charAt(at);
            boolean escape = c == '\\' && (text.charAt(at + 1) != 'u' || JsonStrings.isUnicodeEscape(text, at));
            if (escape && text.charAt(at + 1) >= ' ') {
                at++;
            } else if (c < ' ' || c == '"' || c == '\\') {
                mended[at] = ' ';
            }
        }
        return close + 1;
    }

    /** Curly quotes and primes also occur inside strings, so one of them closes only where a value can end. */
    private int closingQuote(int open) {
        boolean straight = text.charAt(open) == '"';
        String quotes = SINGLE_QUOTES.indexOf(text.charAt(open)) < 0 ? DOUBLE_QUOTES : SINGLE_QUOTES;
        int otherwise = NOWHERE;
        boolean oneLine = true;
        for (int at = open + 1; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\\') {
                at++;
            } else if (isLineBreak(c)) {
                if (otherwise != NOWHERE) {
                    return otherwise;
                }
                oneLine = false;
            } else if (straight && c == '"') {
                return endsValue(at) || (oneLine && otherwise == NOWHERE) ? at : otherwise;
            } else if (straight) {
                otherwise = otherwise == NOWHERE && quotes.indexOf(c) >= 0 && endsValue(at) ? at : otherwise;
            } else if (quotes.indexOf(c) >= 0) {
                if (endsValue(at) || !oneLine) {
                    return endsValue(at) ? at : NOWHERE;
                }
                otherwise = at;
            }
        }
        return otherwise;
    }

    private boolean endsValue(int quote) {
        int next = afterBlanks(quote + 1);
        if (next == text.length() || startsComment(next) || "}]:｝］：".indexOf(text.charAt(next)) >= 0) {
            return true;
        }
        if (text.charAt(next) != ',' && text.charAt(next) != '，') {
            return false;
        }
        int item = afterBlanks(next + 1);
        int end = item;
        while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        // After the comma comes a bracket, a string, or a key without quotes.
        return end > item
                ? text.startsWith(": ", end)
                : item == text.length()
                        || startsComment(item)
                        || isQuote(text.charAt(item))
                        || "{}[]".indexOf(text.charAt(item)) >= 0;
    }

    private int afterBlanks(int from) {
        int at = from;
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private boolean startsComment(int at) {
        return text.startsWith("//", at) || text.startsWith("/*", at) || text.charAt(at) == '#';
    }

    private int commentEnd(int start) {
        if (text.startsWith("/*", start)) {
            int end = text.indexOf("*/", start + 2);
            return end < 0 ? text.length() : end + 2;
        }
        int end = start;
        while (end < text.length() && !isLineBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isQuote(char c) {
        return DOUBLE_QUOTES.indexOf(c) >= 0 || SINGLE_QUOTES.indexOf(c) >= 0;
    }

    private static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r';
    }

    static boolean isBlank(char c) {
        return Character.isSpaceChar(c) || Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    }
}
