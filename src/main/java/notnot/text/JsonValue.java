package notnot.text;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
        if (this instanceof Literal literal && literal.value().matches("true|false")) {
            return literal.value().equals("true");
        }
        throw error("expected true or false here");
    }

    default int number() {
        if (this instanceof Literal literal && literal.value().matches("[0-9]{1,9}")) {
            return Integer.parseInt(literal.value());
        }
        throw error("expected a whole number here");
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

    default Optional<JsonValue> find(String key) {
        return Optional.ofNullable(fields().get(key));
    }

    default JsonValue get(String key) {
        return find(key).orElseThrow(() -> error("the key \"" + key + "\" is missing here"));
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
        object().keys().forEach((key, place) -> {
            if (!allowed.contains(key)) {
                throw new Unreadable(Words.unknown("key", key, allowed), place);
            }
        });
        return this;
    }
}
