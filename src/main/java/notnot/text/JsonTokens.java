package notnot.text;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The tokens of JSON as people type it, with places, and with syntax errors as {@link Unreadable}. */
public final class JsonTokens {
    private final Source source;
    private final JsonScanner scanner;

    private JsonTokens(Source source, String json, boolean mended) {
        this.source = source;
        this.scanner = new JsonScanner(source, json, mended);
    }

    /** Runs the reader. If it fails and the text can be mended, it runs again, so a clean file pays nothing. */
    public static <T> T read(Source source, Function<JsonTokens, T> reader) {
        try {
            return reader.apply(new JsonTokens(source, source.text(), false));
        } catch (Unreadable e) {
            String mended = TypedJson.mended(source.text());
            if (mended.equals(source.text())) {
                throw e;
            }
            return reader.apply(new JsonTokens(source, mended, true));
        }
    }

    /** Reads a whole source as one value. */
    public static JsonValue parse(Source source) {
        return read(source, JsonTokens::whole);
    }

    /** A key or keyword of our formats counts in any letter case or width, and with spaces around it. */
    public static String plainKey(String written) {
        char[] key = trimmed(written).toCharArray();
        for (int i = 0; i < key.length; i++) {
            key[i] = key[i] >= '！' && key[i] <= '～' ? (char) (key[i] - '！' + '!') : key[i];
        }
        return new String(key).toLowerCase(Locale.ROOT);
    }

    /** Without the spaces around it, non-breaking and invisible ones too. */
    public static String trimmed(String written) {
        int start = 0;
        int end = written.length();
        while (start < end && TypedJson.isBlank(written.charAt(start))) {
            start++;
        }
        while (start < end && TypedJson.isBlank(written.charAt(end - 1))) {
            end--;
        }
        return written.substring(start, end);
    }

    private JsonValue whole() {
        next();
        JsonValue value = value();
        end();
        return value;
    }

    /** Moves on. The end of the text is an error. */
    public JsonToken next() {
        return scanner.next();
    }

    public JsonToken current() {
        return scanner.token();
    }

    public void end() {
        scanner.end();
    }

    /** The current key, text or literal. Equal texts of one file are as a rule one object. */
    public String text() {
        return scanner.text();
    }

    public int offset() {
        return scanner.offset();
    }

    public Place place() {
        return source.at(offset());
    }

    public Unreadable error(String reason) {
        return new Unreadable(reason, place());
    }

    public Unreadable repeatedKey(String key) {
        return error(givenTwice(key));
    }

    static String givenTwice(String key) {
        return "the key " + Words.quote(key) + " is given twice";
    }

    /** The value that starts at the current token. */
    public JsonValue value() {
        Place place = place();
        return switch (current()) {
            case START_OBJECT -> fields(place);
            case START_ARRAY -> {
                List<JsonValue> values = new ArrayList<>();
                while (next() != JsonToken.END_ARRAY) {
                    values.add(value());
                }
                yield new JsonValue.Array(place, values);
            }
            case VALUE_STRING -> new JsonValue.Text(place, composedText());
            default -> new JsonValue.Literal(place, text());
        };
    }

    /** A path stays as it is, since a file system may tell the two forms of an accent apart. */
    private String composedText() {
        String composed = Accents.composed(text());
        return composed.equals(text()) || scanner.isPath() ? text() : composed;
    }

    /** Where a character of a string's value was written, given the place of its opening quote. */
    public static Place placeInString(Place quote, int index) {
        return quote.source().at(JsonStrings.offset(quote.source().text(), quote.offset(), index));
    }

    /** What to add to an error in a formula, if JSON took a backslash before it for an escape; else nothing. */
    public static String escapeAdvice(Place quote, int index) {
        String escape = JsonStrings.lastControlEscape(quote.source().text(), quote.offset(), index);
        return escape.isEmpty()
                ? ""
                : "; JSON reads " + escape + " as white space, so write \\" + escape + " if a backslash is meant";
    }

    private JsonValue fields(Place place) {
        Map<String, JsonValue> values = new LinkedHashMap<>();
        Map<String, Place> keys = new LinkedHashMap<>();
        while (next() != JsonToken.END_OBJECT) {
            String key = Accents.composed(text());
            if (keys.put(key, place()) != null) {
                throw repeatedKey(key);
            }
            next();
            values.put(key, value());
        }
        return new JsonValue.Fields(place, values, keys);
    }
}
