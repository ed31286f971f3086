package notnot.text;

import com.fasterxml.jackson.core.JsonToken;
import java.util.Arrays;
import java.util.Set;

/**
 * The grammar of JSON, with comments, trailing commas and keys without quotes. It works on the decoded text in place,
 * which gives every token its offset and allocates nothing for a repeated string. A general parser that did the same
 * took three times as long.
 */
final class JsonScanner {
    private static final int END = -1;
    private static final Set<String> PROSE_KEYS = Set.of("title", "note", "source", "$schema");
    private static final Set<String> PATH_KEYS = Set.of("system", "extends");

    private final Source source;
    private final String json;
    private final boolean mended;
    private final TextPool pool = new TextPool();

    /** The offsets of the brackets that are open. */
    private int[] open = new int[16];

    private int depth;
    private boolean inObject;
    private int at;
    private int start;
    private JsonToken token = JsonToken.NOT_AVAILABLE;
    private String text = "";
    private String key = "";

    /** @param json the text of the source, or that text as {@link TypedJson} mends it */
    JsonScanner(Source source, String json, boolean mended) {
        this.source = source;
        this.json = json;
        this.mended = mended;
    }

    JsonToken token() {
        return token;
    }

    /** The current key, text or literal. */
    String text() {
        return text;
    }

    int offset() {
        return start;
    }

    /** Whether the current text may name a file. */
    boolean isPath() {
        return isUnder(PATH_KEYS);
    }

    private boolean isUnder(Set<String> keys) {
        return inObject && keys.contains(JsonTokens.plainKey(key));
    }

    JsonToken next() {
        token = following(peek());
        return token;
    }

    void end() {
        if (peek() != END) {
            throw new Unreadable("there is more text after the closing bracket", source.at(at));
        }
    }

    private JsonToken following(int c) {
        if (token == JsonToken.FIELD_NAME) {
            if (c != ':') {
                throw expected("\":\" after the key");
            }
            at++;
            return value(peek());
        }
        if (depth == 0) {
            if (c != '{' && c != '[' && c != END) {
                throw expected("an opening {");
            }
            return value(c);
        }
        char closing = inObject ? '}' : ']';
        int first = c == closing || token.isStructStart() ? c : afterComma(c);
        if (first == closing) {
            return close();
        }
        if (first == '}' || first == ']') {
            throw expected("the end of " + innermost());
        }
        if (inObject && (first == '{' || first == '[')) {
            throw expected("a key or the end of " + innermost());
        }
        return inObject ? key(first) : value(first);
    }

    private int afterComma(int c) {
        if (c != ',') {
            throw expected("a comma or the end of " + innermost());
        }
        at++;
        return peek();
    }

    private JsonToken key(int c) {
        start = at;
        key = "";
        text = c == '"' ? string() : word("a key in double quotes");
        key = text;
        return JsonToken.FIELD_NAME;
    }

    private JsonToken value(int c) {
        start = at;
        if (c == '"') {
            text = string();
            return JsonToken.VALUE_STRING;
        }
        if (c != '{' && c != '[') {
            return literal();
        }
        if (depth == open.length) {
            open = Arrays.copyOf(open, depth * 2);
        }
        open[depth++] = at++;
        inObject = c == '{';
        return inObject ? JsonToken.START_OBJECT : JsonToken.START_ARRAY;
    }

    private JsonToken close() {
        JsonToken closed = inObject ? JsonToken.END_OBJECT : JsonToken.END_ARRAY;
        start = at++;
        inObject = --depth > 0 && json.charAt(open[depth - 1]) == '{';
        return closed;
    }

    private String string() {
        String all = json;
        int hash = 0;
        for (int end = at + 1; end < all.length(); end++) {
            char c = all.charAt(end);
            if (c == '"' && !mended) {
                at = end + 1;
                return pool.of(all, start + 1, end, hash);
            }
            if (c == '"' || c == '\\' || c < ' ') {
                break;
            }
            hash = 31 * hash + c;
        }
        return escapedString();
    }

    private String escapedString() {
        int end = start + 1;
        while (end < json.length() && json.charAt(end) != '"' && json.charAt(end) >= ' ') {
            end += json.charAt(end) == '\\' && end + 1 < json.length() && json.charAt(end + 1) >= ' ' ? 2 : 1;
        }
        if (!json.startsWith("\"", end)) {
            throw notJson("a quote that opens on this line is not closed", end);
        }
        at = end + 1;
        return pool.of(JsonStrings.value(source.text(), start, end, isUnder(PROSE_KEYS) || isPath()));
    }

    /** The three words count in any letter case. */
    private JsonToken literal() {
        text = word("a value");
        return switch (JsonTokens.plainKey(text)) {
            case "true" -> JsonToken.VALUE_TRUE;
            case "false" -> JsonToken.VALUE_FALSE;
            case "null" -> {
                text = "null";
                yield JsonToken.VALUE_NULL;
            }
            default -> {
                if (!isNumber(text)) {
                    throw notJson(Words.quote(text) + " is not in double quotes", start);
                }
                yield text.matches("-?\\d+") ? JsonToken.VALUE_NUMBER_INT : JsonToken.VALUE_NUMBER_FLOAT;
            }
        };
    }

    private static boolean isNumber(String word) {
        return word.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    }

    private String word(String wanted) {
        if (endOfWord() == at) {
            throw expected(wanted);
        }
        at = endOfWord();
        return json.substring(start, at);
    }

    private int endOfWord() {
        int end = at;
        while (end < json.length()
                && (Character.isLetterOrDigit(json.charAt(end)) || "_$+-.".indexOf(json.charAt(end)) >= 0)) {
            end++;
        }
        return end;
    }

    /** The next character that is not blank or in a comment. */
    private int peek() {
        while (at < json.length()) {
            char c = json.charAt(at);
            if (c == ' ' || c == '\n' || c == '\r' || c == '\t') {
                at++;
            } else if ((c == '/' || c == '#') && TypedJson.startsComment(json, at)) {
                skipComment();
            } else {
                return c;
            }
        }
        return END;
    }

    private void skipComment() {
        if (json.startsWith("/*", at) && json.indexOf("*/", at + 2) < 0) {
            throw notJson("this comment is never closed", at);
        }
        at = TypedJson.commentEnd(json, at);
    }

    private Unreadable expected(String wanted) {
        if (at < json.length()) {
            String found = Character.isLetterOrDigit(json.charAt(at))
                    ? json.substring(at, endOfWord())
                    : Character.toString(source.text().codePointAt(at));
            return notJson(
                    "expected " + wanted + ", but found " + (json.charAt(at) == '"' ? "a quote" : Words.quote(found)),
                    at);
        }
        return depth == 0
                ? new Unreadable("the file is empty", source.at(0))
                : notJson(
                        "the file ends before " + innermost() + " is closed",
                        json.stripTrailing().length());
    }

    private String innermost() {
        Place bracket = source.at(open[depth - 1]);
        return "the " + (inObject ? "{" : "[") + " of line " + bracket.line();
    }

    private Unreadable notJson(String cause, int offset) {
        return new Unreadable("not JSON: " + cause, source.at(offset));
    }
}
