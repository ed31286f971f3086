package notnot.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.base.ParserBase;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tokens of JSON as people type it, with places, and with syntax errors as {@link Unreadable}. */
public final class JsonTokens {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private static final Set<String> PROSE_KEYS = Set.of("title", "note", "source", "$schema");
    private static final Set<String> PATH_KEYS = Set.of("system", "extends");

    private final Source source;
    private final String json;
    private final boolean mended;
    private final ParserBase parser;
    private final TextPool pool = new TextPool();

    private JsonTokens(Source source, String json, boolean mended) {
        this.source = source;
        this.json = json;
        this.mended = mended;
        try {
            this.parser = (ParserBase) FACTORY.createParser(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
        JsonToken token = nextOrEnd();
        if (token == null) {
            throw new Unreadable("the file is empty", source.at(0));
        }
        return token;
    }

    public JsonToken current() {
        return parser.currentToken();
    }

    public void end() {
        String reason = "there is more text after the closing bracket";
        try {
            if (nextOrEnd() == null) {
                return;
            }
        } catch (Unreadable e) {
            throw new Unreadable(reason, e.place());
        }
        throw error(reason);
    }

    /** The current key, text or literal. Equal texts of one file are as a rule one object. */
    public String text() {
        try {
            String text = current() == JsonToken.VALUE_STRING
                    ? pool.of(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength())
                    : parser.getText();
            if (current() == JsonToken.FIELD_NAME && !mended && isWord(text)) {
                return text;
            }
            int start = offset();
            return json.charAt(start) != '"' || isVerbatim(start, text.length()) ? text : asMeant(start);
        } catch (IOException e) {
            throw malformed(e);
        }
    }

    /** Such a key has no backslash to put back, so its place, which is dear to find, is not needed. */
    private static boolean isWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < 'a' || text.charAt(i) > 'z') {
                return false;
            }
        }
        return true;
    }

    /** An escape is longer than its value, so a string that closes right after this many characters has none. */
    private boolean isVerbatim(int quote, int length) {
        return !mended && json.charAt(quote + length + 1) == '"' && json.charAt(quote + length) != '\\';
    }

    private String asMeant(int quote) {
        int end = quote + 1;
        while (json.charAt(end) != '"') {
            end += json.charAt(end) == '\\' ? 2 : 1;
        }
        String text = JsonStrings.value(source.text(), quote, end, isUnder(PROSE_KEYS) || isUnder(PATH_KEYS));
        return pool.of(text.toCharArray(), 0, text.length());
    }

    private boolean isUnder(Set<String> keys) {
        String key = parser.getParsingContext().getCurrentName();
        return key != null && keys.contains(plainKey(key));
    }

    public int offset() {
        // The parser's own count allocates nothing, but it is one ahead, and at a key it has moved on to the value.
        return current() == JsonToken.FIELD_NAME
                ? (int) parser.currentTokenLocation().getCharOffset()
                : (int) parser.getTokenCharacterOffset() - 1;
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
        return composed.equals(text()) || isUnder(PATH_KEYS) ? text() : composed;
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

    private @Nullable JsonToken nextOrEnd() {
        try {
            return parser.nextToken();
        } catch (IOException e) {
            throw malformed(e);
        }
    }

    private Unreadable malformed(IOException e) {
        if (!(e instanceof JsonProcessingException syntax)) {
            throw new UncheckedIOException(e);
        }
        return JsonFaults.of(syntax, parser, source);
    }
}
