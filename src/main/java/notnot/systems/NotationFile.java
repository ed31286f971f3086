package notnot.systems;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import notnot.syntax.Category;
import notnot.syntax.Form;
import notnot.syntax.Notation;
import notnot.syntax.NotationBuilder;
import notnot.syntax.Sort;
import notnot.syntax.Zone;
import notnot.text.JsonValue;
import notnot.text.Words;

/** Reads the notation of a system file. */
final class NotationFile {
    private static final List<String> CATEGORY_KEYS =
            List.of("letters", "names", "symbolNames", "annotation", "order", "forms");
    private static final List<String> FORM_KEYS = List.of("form", "precedence", "groups", "binds", "means", "print");
    private static final List<String> ZONE_KEYS = List.of("letters", "of", "kind", "shared");

    private final NotationBuilder builder = new NotationBuilder();
    private final List<Runnable> abbreviations = new ArrayList<>();

    private NotationFile() {}

    static Notation read(JsonValue file) {
        return new NotationFile().notation(file);
    }

    static Category category(List<Category> categories, JsonValue name) {
        return categories.stream()
                .filter(category -> category.name().equals(name.text()))
                .findFirst()
                .orElseThrow(() -> name.error(Words.unknown(
                        "category",
                        name.text(),
                        categories.stream().map(Category::name).toList())));
    }

    private Notation notation(JsonValue file) {
        Map<Category, JsonValue> categories = new LinkedHashMap<>();
        file.get("syntax").fields().forEach((name, written) -> {
            written.only(CATEGORY_KEYS);
            Category category = builder.category(name, written.flag("names"), !written.flag("annotation"));
            categories.put(category, written);
            letters(written.get("letters").items(), category);
            written.items("symbolNames").forEach(symbol -> use(symbol, builder::symbolName));
        });
        letters(file.items("variables"), Sort.VARIABLE);
        file.fields("contexts").forEach((name, written) -> {
            Category entries = category(
                    List.copyOf(categories.keySet()), written.only(ZONE_KEYS).get("of"));
            Zone.Kind kind = choice(written.get("kind"), Zone.Kind.class);
            letters(written.get("letters").items(), new Zone(name, kind, entries, written.flag("shared")));
        });
        file.fields("spellings")
                .forEach((symbol, spellings) ->
                        spellings.items().forEach(spelling -> use(spelling, text -> builder.spelling(symbol, text))));
        file.fields("absent").forEach((symbol, why) -> use(why, text -> builder.absent(symbol, text)));
        file.fields("latex").forEach((symbol, source) -> builder.latex(symbol, source.text()));
        categories.forEach((category, written) -> written.items("forms").forEach(form -> form(category, form)));
        if (file.get("judgments").items().isEmpty()) {
            throw file.get("judgments").error("a system needs at least one kind of judgment");
        }
        file.items("judgments").forEach(judgment -> use(judgment, text -> builder.judgment(text, false)));
        file.items("goals").forEach(goal -> use(goal, text -> builder.judgment(text, true)));
        abbreviations.forEach(Runnable::run);
        return builder.build();
    }

    private void letters(List<JsonValue> letters, Sort sort) {
        letters.forEach(letter -> use(letter, text -> builder.letter(text, sort)));
    }

    private void form(Category category, JsonValue written) {
        if (written instanceof JsonValue.Text) {
            use(written, text -> builder.form(category, text, 0, Form.Grouping.NONE, Map.of(), false));
            return;
        }
        written.only(FORM_KEYS);
        int precedence = written.find("precedence").map(JsonValue::number).orElse(0);
        Form.Grouping grouping = written.find("groups")
                .map(groups -> choice(groups, Form.Grouping.class))
                .orElse(Form.Grouping.NONE);
        Map<String, List<String>> binds = new LinkedHashMap<>();
        written.fields("binds")
                .forEach((variable, scope) -> binds.put(
                        variable, scope.items().stream().map(JsonValue::text).toList()));
        Form form = SystemFile.parsed(
                written.get("form"),
                text -> builder.form(category, text, precedence, grouping, binds, written.flag("print")));
        written.find("means")
                .ifPresent(means ->
                        abbreviations.add(() -> use(means, text -> builder.abbreviate(category, form, text))));
    }

    private static void use(JsonValue text, Consumer<String> action) {
        SystemFile.parsed(text, written -> {
            action.accept(written);
            return written;
        });
    }

    private static <E extends Enum<E>> E choice(JsonValue written, Class<E> choices) {
        List<String> names = Stream.of(choices.getEnumConstants())
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        int chosen = names.indexOf(written.text());
        if (chosen < 0) {
            throw written.error("expected " + Words.or(names) + " here");
        }
        return choices.getEnumConstants()[chosen];
    }
}
