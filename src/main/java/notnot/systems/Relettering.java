package notnot.systems;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import notnot.text.JsonValue;
import notnot.text.Place;

/** Gives the rules of a pure type system other letters where a user's sorts, such as {@code s1}, take theirs. */
final class Relettering {
    private static final String LETTERS = "ABCFKabsxΓ";
    private static final Pattern WORD = Pattern.compile("[\\p{L}&&[^λΠβ]]+");
    private static final List<String> UNLETTERED = List.of("name", "also", "spellings");

    private final Map<String, String> replacements = new HashMap<>();

    private Relettering(List<String> sorts) {
        Set<String> taken = sorts.stream()
                .flatMap(sort -> WORD.matcher(sort).results().map(MatchResult::group))
                .collect(Collectors.toSet());
        for (String letter : LETTERS.split("", 0)) {
            String replacement = letter;
            while (taken.contains(replacement)) {
                replacement += letter;
            }
            replacements.put(letter, replacement);
        }
    }

    static JsonValue avoiding(List<String> sorts, JsonValue file) {
        return new Relettering(sorts).apply(file);
    }

    private JsonValue apply(JsonValue value) {
        if (value instanceof JsonValue.Fields object) {
            Map<String, JsonValue> values = new LinkedHashMap<>();
            Map<String, Place> keys = new LinkedHashMap<>();
            object.values().forEach((key, inner) -> {
                values.put(text(key), UNLETTERED.contains(key) ? inner : apply(inner));
                keys.put(text(key), inner.place());
            });
            return new JsonValue.Fields(value.place(), values, keys);
        }
        if (value instanceof JsonValue.Array array) {
            return new JsonValue.Array(
                    value.place(), array.values().stream().map(this::apply).toList());
        }
        return value instanceof JsonValue.Text text ? new JsonValue.Text(value.place(), text(text.value())) : value;
    }

    private String text(String text) {
        return WORD.matcher(text).replaceAll(word -> replacements.getOrDefault(word.group(), word.group()));
    }
}
