package notnot.systems;

import java.nio.file.Path;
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
    private static final List<String> NOT_INHERITED = List.of("$schema", "name", "title", "source", "note");

    private Extension() {}

    /** The file with everything that it inherits written out. */
    static JsonValue flatten(JsonValue file) {
        return flatten(file, Path.of(""), List.of());
    }

    /** The same for a user's file, which may extend other files. */
    static JsonValue flatten(JsonValue file, Path path) {
        return flatten(file, path, List.of(SystemReference.real(path)));
    }

    private static JsonValue flatten(JsonValue file, Path path, List<Path> extending) {
        JsonValue parent = file.find("extends").orElse(null);
        if (parent == null) {
            file.find("without").ifPresent(rules -> {
                throw rules.error("\"without\" drops inherited rules, but this file extends nothing");
            });
            return file;
        }
        Path folder = path.resolveSibling("");
        if (!SystemReference.isPath(parent.text())) {
            return extend(flatten(Systems.definition(SystemReference.builtIn(parent, folder))), file);
        }
        Path found = SystemReference.file(parent, folder);
        Path real = SystemReference.real(found);
        if (extending.contains(real)) {
            throw parent.error(found + " extends itself" + (extending.size() > 1 ? ", through this file" : ""));
        }
        List<Path> longer = new ArrayList<>(extending);
        longer.add(real);
        return extend(flatten(SystemFile.shaped(SystemReference.read(parent, found)), found, longer), file);
    }

    static JsonValue extend(JsonValue base, JsonValue file) {
        JsonValue own = without(file, List.of("extends", "without"));
        JsonValue inherited = dropRules(without(base, NOT_INHERITED), file.items("without"));
        JsonValue.Fields merged = merge(inherited, own).object();
        Map<String, JsonValue> ordered = new LinkedHashMap<>();
        NOT_INHERITED.forEach(key -> own.find(key).ifPresent(value -> ordered.put(key, value)));
        ordered.putAll(merged.values());
        return new JsonValue.Fields(file.place(), ordered, merged.keys());
    }

    private static JsonValue dropRules(JsonValue base, List<JsonValue> names) {
        if (names.isEmpty()) {
            return base;
        }
        Map<String, JsonValue> rules = new LinkedHashMap<>();
        base.items("rules").forEach(rule -> rules.put(rule.get("name").text(), rule));
        for (JsonValue name : names) {
            if (rules.remove(name.text()) == null) {
                throw name.error(Words.unknown("rule", name.text(), rules.keySet()));
            }
        }
        Map<String, JsonValue> values = new LinkedHashMap<>(base.fields());
        values.put("rules", new JsonValue.Array(base.place(), List.copyOf(rules.values())));
        return new JsonValue.Fields(base.place(), values, base.object().keys());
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
        boolean lists =
                base instanceof JsonValue.Array || (base instanceof JsonValue.Text && added instanceof JsonValue.Array);
        if (lists && !(added instanceof JsonValue.Literal)) {
            List<JsonValue> values = new ArrayList<>(base.items());
            List<String> identities =
                    new ArrayList<>(values.stream().map(Extension::identity).toList());
            for (JsonValue value : added.items()) {
                int namesake = identities.indexOf(identity(value));
                if (namesake >= 0) {
                    values.set(namesake, value);
                    // A second namesake is the file's own mistake, and must show as one.
                    identities.set(namesake, "");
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
