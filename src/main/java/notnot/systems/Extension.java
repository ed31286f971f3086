package notnot.systems;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import notnot.text.JsonText;
import notnot.text.JsonValue;
import notnot.text.Place;
import notnot.text.Words;

/** Merges a system file with the one that it {@code extends}. */
final class Extension {
    private static final List<String> NOT_INHERITED = List.of("name", "title", "source", "note");

    private Extension() {}

    /** The file with everything that it inherits written out. */
    static JsonValue flatten(JsonValue file) {
        JsonValue parent = file.find("extends").orElse(null);
        if (parent == null) {
            return file;
        }
        String name = Systems.spelt(parent.text())
                .orElseThrow(() -> parent.error(Words.unknown("system", parent.text(), Systems.names())));
        return extend(flatten(Systems.definition(name)), file);
    }

    static JsonValue extend(JsonValue base, JsonValue file) {
        JsonValue own = without(file, List.of("extends"));
        JsonValue.Fields merged = merge(without(base, NOT_INHERITED), own).object();
        Map<String, JsonValue> ordered = new LinkedHashMap<>();
        NOT_INHERITED.forEach(key -> own.find(key).ifPresent(value -> ordered.put(key, value)));
        ordered.putAll(merged.values());
        return new JsonValue.Fields(file.place(), ordered, merged.keys());
    }

    /** Objects merge key by key, and {@code null} removes a key. Lists grow; a form or rule replaces its namesake. */
    private static JsonValue merge(JsonValue base, JsonValue added) {
        if (base instanceof JsonValue.Fields old && added instanceof JsonValue.Fields more) {
            Map<String, JsonValue> values = new LinkedHashMap<>(old.values());
            Map<String, Place> keys = new LinkedHashMap<>(old.keys());
            keys.putAll(more.keys());
            more.values().forEach((key, value) -> values.merge(key, value, Extension::merge));
            values.values().removeIf(value -> JsonText.line(value).equals("null"));
            keys.keySet().retainAll(values.keySet());
            return new JsonValue.Fields(added.place(), values, keys);
        }
        if (base instanceof JsonValue.Array old && !(added instanceof JsonValue.Literal)) {
            List<JsonValue> values = new ArrayList<>(old.values());
            List<String> identities = values.stream().map(Extension::identity).toList();
            for (JsonValue value : added.items()) {
                int namesake = identities.indexOf(identity(value));
                if (namesake >= 0) {
                    values.set(namesake, value);
                } else {
                    values.add(value);
                }
            }
            return new JsonValue.Array(added.place(), values);
        }
        return added;
    }

    private static String identity(JsonValue item) {
        JsonValue named = item instanceof JsonValue.Fields
                ? item.find("name").or(() -> item.find("form")).orElse(item)
                : item;
        return JsonText.line(named).replace(" ", "");
    }

    private static JsonValue without(JsonValue object, List<String> dropped) {
        Map<String, JsonValue> values = new LinkedHashMap<>(object.fields());
        Map<String, Place> keys = new LinkedHashMap<>(object.object().keys());
        dropped.forEach(values::remove);
        dropped.forEach(keys::remove);
        return new JsonValue.Fields(object.place(), values, keys);
    }
}
