package notnot.text;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A small JSON value that remembers where it was written. Asking it for the wrong shape is {@link Unreadable}. */
public sealed interface JsonValue {
    Place place();

    record Text(Place place, String value) implements JsonValue {}

    /** A number, {@code true}, {@code false} or {@code null}, as written. */
    record Literal(Place place, String value) implements JsonValue {}

    record Array(Place place, List<JsonValue> values) implements JsonValue {}

    /** An object, in written order, with the places of its keys. */
    record Fields(Place place, Map<String, JsonValue> values, Map<String, Place> keys) implements JsonValue {}

    default Unreadable error(String reason) {
        return new Unreadable(reason, place());
    }

    default String text() {
        if (this instanceof Text text) {
            return text.value();
        }
        throw error("expected text in double quotes here");
    }

    /** The place of a character of this text. */
    default Place placeOf(int index) {
        return JsonTokens.placeInString(place(), index);
    }

    default boolean flag() {
        String word = scalar().strip();
        if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
            return Boolean.parseBoolean(word);
        }
        throw error("expected true or false here");
    }

    default int number() {
        String digits = scalar().strip();
        if (digits.matches("[0-9]{1,9}(\\.0+)?")) {
            return (int) Double.parseDouble(digits);
        }
        throw error("expected a whole number here");
    }

    /** A literal counts with quotes around it too. */
    private String scalar() {
        return this instanceof Literal literal ? literal.value() : this instanceof Text text ? text.value() : "";
    }

    /** The items of a list. A lone text counts as a list of one. */
    default List<JsonValue> items() {
        if (this instanceof Array array) {
            return array.values();
        }
        if (this instanceof Text) {
            return List.of(this);
        }
        throw error("expected a list in [ ] here");
    }

    default Map<String, JsonValue> fields() {
        return object().values();
    }

    default Fields object() {
        if (this instanceof Fields fields) {
            return fields;
        }
        throw error("expected an object in { } here");
    }

    /** The value of one of our own keys, which may be written in any letter case. A null counts as left out. */
    default Optional<JsonValue> find(String key) {
        JsonValue value = written(key);
        return value instanceof Literal literal && literal.value().equals("null")
                ? Optional.empty()
                : Optional.ofNullable(value);
    }

    default JsonValue get(String key) {
        JsonValue value = written(key);
        if (value == null) {
            throw error("the key \"" + key + "\" is missing here");
        }
        return value;
    }

    private @Nullable JsonValue written(String key) {
        JsonValue exact = fields().get(key);
        if (exact != null) {
            return exact;
        }
        for (Map.Entry<String, JsonValue> field : fields().entrySet()) {
            if (JsonTokens.plainKey(field.getKey()).equalsIgnoreCase(key)) {
                return field.getValue();
            }
        }
        return null;
    }

    default boolean flag(String key) {
        return find(key).map(JsonValue::flag).orElse(false);
    }

    default List<JsonValue> items(String key) {
        return find(key).map(JsonValue::items).orElse(List.of());
    }

    default List<String> texts(String key) {
        return items(key).stream().map(JsonValue::text).toList();
    }

    default Map<String, JsonValue> fields(String key) {
        return find(key).map(JsonValue::fields).orElse(Map.of());
    }

    /** This object, if it has no keys but these. */
    default JsonValue only(Collection<String> allowed) {
        Set<String> unused = new HashSet<>();
        for (String key : allowed) {
            unused.add(JsonTokens.plainKey(key));
        }
        Set<String> known = Set.copyOf(unused);
        for (Map.Entry<String, Place> key : object().keys().entrySet()) {
            String plain = JsonTokens.plainKey(key.getKey());
            if (!unused.remove(plain)) {
                throw new Unreadable(
                        known.contains(plain)
                                ? JsonTokens.givenTwice(key.getKey())
                                : Words.unknown("key", key.getKey(), allowed),
                        key.getValue());
            }
        }
        return this;
    }
}
