package notnot.formats.tptp;

import java.util.List;
import notnot.text.Place;
import notnot.text.Source;
import notnot.text.Unreadable;
import notnot.text.Words;

/** The tokens of a TPTP file, one at a time. The empty token is the end. */
final class TptpTokens {
    private static final List<String> LONG_SYMBOLS = List.of("<=>", "<~>", "=>", "<=", "~|", "~&", "!=");

    private final Source source;
    private final String text;
    private int start;
    private String token = "";

    TptpTokens(Source source) {
        this.source = source;
        this.text = source.text();
        take();
    }

    /** Where the first token at or after this offset starts. A comment that never ends is a token. */
    static int afterBlanks(String text, int from) {
        int at = from;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '%') {
                while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
                    at++;
                }
            } else if (text.startsWith("/*", at) && text.indexOf("*/", at + 2) >= 0) {
                at = text.indexOf("*/", at + 2) + 2;
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    String peek() {
        return token;
    }

    String take() {
        String taken = token;
        start = afterBlanks(text, start + token.length());
        token = text.substring(start, end());
        return taken;
    }

    boolean skip(String symbol) {
        boolean seen = token.equals(symbol);
        if (seen) {
            take();
        }
        return seen;
    }

    void expect(String symbol) {
        if (!skip(symbol)) {
            throw expected(Words.quote(symbol));
        }
    }

    /** Takes a word, a number or a quoted name; the last without its quotes. */
    String name(String wanted) {
        if (token.startsWith("'")) {
            return token.substring(1, take().length() - 1);
        }
        if (token.isEmpty() || !isWordPart(token.charAt(0))) {
            throw expected(wanted);
        }
        return take();
    }

    Place place() {
        return source.at(start);
    }

    Unreadable error(String reason) {
        return new Unreadable(reason, place());
    }

    Unreadable expected(String wanted) {
        return error(
                "expected " + wanted + (token.isEmpty() ? ", but the file ends" : ", but found " + Words.quote(token)));
    }

    private int end() {
        if (start == text.length()) {
            return start;
        }
        char first = text.charAt(start);
        if (text.startsWith("/*", start)) {
            throw error("this comment is never closed");
        }
        if (first == '\'' || first == '"') {
            return endOfQuoted(first);
        }
        if (first == '$' || isWordPart(first)) {
            int end = start + 1;
            while (end < text.length() && isWordPart(text.charAt(end))) {
                end++;
            }
            return end;
        }
        for (String symbol : LONG_SYMBOLS) {
            if (text.startsWith(symbol, start)) {
                return start + symbol.length();
            }
        }
        return text.offsetByCodePoints(start, 1);
    }

    private int endOfQuoted(char quote) {
        for (int at = start + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
            if (text.charAt(at) == quote) {
                return at + 1;
            }
            at += text.charAt(at) == '\\' ? 1 : 0;
        }
        throw error("this quote is not closed on its line");
    }

    private static boolean isWordPart(char c) {
        return c == '_' || Character.isLetterOrDigit(c);
    }
}
