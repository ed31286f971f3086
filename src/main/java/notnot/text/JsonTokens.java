package notnot.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tokens of a JSON source, with places, and with syntax errors as {@link Unreadable}. */
public final class JsonTokens {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final Source source;
    private final JsonParser parser;

    public JsonTokens(Source source) {
        this.source = source;
        try {
            this.parser = FACTORY.createParser(source.text());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a whole source as one value. */
    public static JsonValue parse(Source source) {
        JsonTokens tokens = new JsonTokens(source);
        tokens.next();
        JsonValue value = tokens.value();
        tokens.end();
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
        if (nextOrEnd() != null) {
            throw error("there is more text after the closing bracket");
        }
    }

    /** The current key, text or literal. */
    public String text() {
        try {
            return parser.getText();
        } catch (IOException e) {
            throw malformed(e);
        }
    }

    public int offset() {
        return (int) parser.currentTokenLocation().getCharOffset();
    }

    public Place place() {
        return source.at(offset());
    }

    public Unreadable error(String reason) {
        return new Unreadable(reason, place());
    }

    public Unreadable repeatedKey(String key) {
        return error("the key " + Words.quote(key) + " is given twice");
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
            case VALUE_STRING -> new JsonValue.Text(place, text());
            default -> new JsonValue.Literal(place, text());
        };
    }

    /** Where a character of a string's value was written, given the place of its opening quote. */
    public static Place placeInString(Place quote, int index) {
        String text = quote.source().text();
        int at = quote.offset() + 1;
        for (int i = 0; i < index && at < text.length(); i++) {
            at += text.charAt(at) != '\\' ? 1 : text.startsWith("u", at + 1) ? 6 : 2;
        }
        return quote.source().at(at);
    }

    private JsonValue fields(Place place) {
        Map<String, JsonValue> values = new LinkedHashMap<>();
        Map<String, Place> keys = new LinkedHashMap<>();
        while (next() != JsonToken.END_OBJECT) {
            String key = text();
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
        JsonLocation location = syntax.getLocation() == null ? parser.currentLocation() : syntax.getLocation();
        String cause = e instanceof JsonEOFException
                ? "the file ends before every bracket and quote is closed"
                : syntax.getOriginalMessage().replaceAll(" \\((code |for |start marker).*?\\)+|: enable .*", "");
        return new Unreadable("not JSON: " + cause, source.at((int) location.getCharOffset()));
    }
}
