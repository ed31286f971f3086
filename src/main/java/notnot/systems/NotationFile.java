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
import notnot.syntax.Subcategory;
import notnot.syntax.Zone;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.Words;

/** Reads the notation of a system file. */
final class NotationFile {
    private static final List<String> CATEGORY_KEYS =
            List.of("letters", "names", "symbolNames", "annotation", "order", "forms");
    private static final List<String> FORM_KEYS =
            List.of("form", "precedence", "groups", "binds", "unfolds", "means", "print");
    private static final List<String> SUBCATEGORY_KEYS = List.of("within", "letters", "names", "forms");
    private static final List<String> ZONE_KEYS = List.of("letters", "of", "kind", "shared", "distinct", "atMost");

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
        Map<Subcategory, JsonValue> subcategories = new LinkedHashMap<>();
        Map<String, JsonValue> syntax = file.get("syntax").fields();
        syntax.forEach((name, written) -> {
            if (written.find("within").isEmpty()) {
                categories.put(category(name, written.only(CATEGORY_KEYS)), written);
            }
        });
        List<Category> known = List.copyOf(categories.keySet());
        syntax.forEach((name, written) -> written.find("within").ifPresent(within -> {
            Subcategory range = builder.subcategory(
                    name,
                    category(known, within),
                    written.only(SUBCATEGORY_KEYS).flag("names"));
            lettersOf(written).forEach(letter -> use(letter, text -> builder.letter(text, range)));
            subcategories.put(range, written);
        }));
        variables(file);
        file.fields("contexts").forEach((name, written) -> zone(name, written.only(ZONE_KEYS), known));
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
        builder.narrowIncluded();
        subcategories.forEach((range, written) ->
                written.items("forms").forEach(shape -> use(shape, text -> builder.shape(range, text))));
        return builder.build();
    }

    private Category category(String name, JsonValue written) {
        Category category = builder.category(name, written.flag("names"), !written.flag("annotation"));
        letters(written.items("letters"), category);
        written.items("symbolNames").forEach(symbol -> use(symbol, builder::symbolName));
        return category;
    }

    private void variables(JsonValue file) {
        if (file.find("variables").orElse(null) instanceof JsonValue.Fields kinds) {
            kinds.fields()
                    .forEach((kind, letters) ->
                            letters.items().forEach(letter -> use(letter, text -> builder.variable(text, kind))));
        } else {
            letters(file.items("variables"), Sort.VARIABLE);
        }
    }

    private void zone(String name, JsonValue written, List<Category> categories) {
        Zone zone = new Zone(
                name,
                choice(written.get("kind"), Zone.Kind.class),
                category(categories, written.get("of")),
                written.flag("shared"),
                written.flag("distinct"),
                written.find("atMost").map(JsonValue::number).orElse(Zone.UNBOUNDED));
        letters(lettersOf(written), zone);
    }

    private static List<JsonValue> lettersOf(JsonValue written) {
        if (written.get("letters").items().isEmpty()) {
            throw written.get("letters").error("give at least one letter, for rules to use");
        }
        return written.get("letters").items();
    }

    private void letters(List<JsonValue> letters, Sort sort) {
        letters.forEach(letter -> use(letter, text -> builder.letter(text, sort)));
    }

    private void form(Category category, JsonValue written) {
        if (written instanceof JsonValue.Text) {
            use(written, text -> builder.form(category, text, Form.UNSTATED, Form.Grouping.NONE, Map.of(), false));
            return;
        }
        written.only(FORM_KEYS);
        int precedence = written.find("precedence").map(JsonValue::number).orElse(Form.UNSTATED);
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
        int chosen = names.indexOf(JsonTokens.plainKey(written.text()));
        if (chosen < 0) {
            throw written.error("expected " + Words.or(names) + " here");
        }
        return choices.getEnumConstants()[chosen];
    }
}
