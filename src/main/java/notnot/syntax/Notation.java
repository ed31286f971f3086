package notnot.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** The grammar of one system. {@link NotationBuilder} makes it, {@link Parser} and {@link Printer} follow it. */
public final class Notation {
    /** The operator of {@code M{x := N}} in a rule, with the arguments M, x, N and its {@link SubstitutionStyle}. */
    public static final String SUBSTITUTION = "{:=}";

    private static final Pattern DECORATION = Pattern.compile("(?<=.)[0-9₀-₉'_]+$");

    private final Map<String, Category> categories;
    private final Map<String, Sort> letters;
    private final Map<String, Subcategory> ranges;
    private final Map<String, String> variableKinds;
    private final List<JudgmentForm> judgments;
    private final List<JudgmentForm> goals;
    private final Map<String, String> absent;
    private final Map<String, String> latex;
    private final Lexicon lexicon;
    private final Set<String> keywords = new HashSet<>();

    Notation(
            Map<String, Category> categories,
            Map<String, Sort> letters,
            Map<String, Subcategory> ranges,
            Map<String, String> variableKinds,
            List<JudgmentForm> judgments,
            List<JudgmentForm> goals,
            Map<String, String> absent,
            Map<String, String> latex,
            Lexicon lexicon) {
        this.categories = categories;
        this.letters = letters;
        this.ranges = ranges;
        this.variableKinds = variableKinds;
        this.judgments = List.copyOf(judgments);
        this.goals = List.copyOf(goals);
        this.absent = absent;
        this.latex = latex;
        this.lexicon = lexicon;
        for (Category category : categories.values()) {
            // A constant such as the effect T is reserved only in its own category.
            category.forms().stream().filter(form -> form.items().size() > 1).forEach(form -> reserve(form.items()));
        }
        judgments.forEach(judgment -> reserve(judgment.items()));
    }

    public List<Category> categories() {
        return List.copyOf(categories.values());
    }

    public Category category(String name) {
        return Objects.requireNonNull(categories.get(name), name);
    }

    public List<JudgmentForm> judgments() {
        return judgments;
    }

    /** The main kind of judgment. */
    public JudgmentForm judgment() {
        return judgments.get(0);
    }

    /** Forms that only a goal may take, such as {@code Γ ⊢ M} with its type still to be found. */
    public List<JudgmentForm> goals() {
        return goals;
    }

    /** The LaTeX that the system gives for some of its symbols. */
    public Map<String, String> latex() {
        return latex;
    }

    /** What a letter such as {@code A}, {@code A'} or {@code Γ₁} ranges over, or null if the word is no letter. */
    public @Nullable Sort sortOf(String word) {
        return sortOf(letters, word);
    }

    /** The part of its category that a letter such as {@code V} ranges over, or null if it ranges over all. */
    public @Nullable Subcategory subcategoryOf(String word) {
        return ranges.isEmpty() ? null : ranges.get(stem(letters, word));
    }

    public Optional<Subcategory> subcategory(String name) {
        return ranges.values().stream()
                .filter(range -> range.name().equals(name))
                .findFirst();
    }

    /** What a letter for variables ranges over, such as "type", if the system has several kinds of variable. */
    @Nullable
    String kindOf(String word) {
        return variableKinds.get(stem(letters, word));
    }

    /** Why the form cannot be written with these slots, or null if it can. */
    @Nullable
    String objection(Form form, @Nullable Expr[] values) {
        for (int i = 0; i < values.length && !ranges.isEmpty(); i++) {
            Expr value = values[i];
            Subcategory range =
                    value == null ? null : subcategoryOf(form.items().get(i).text());
            if (value != null && range != null && !range.contains(value)) {
                return form + " needs " + form.items().get(i).text() + " to be " + Words.a(range.name()) + ", which "
                        + Printer.cutAt(80).text(range.category(), value) + " is not";
            }
        }
        return variableKinds.isEmpty() ? null : VariableKinds.objection(this, form, values);
    }

    /** Whether the text would be read back as this one name, in every category. */
    public boolean isName(String text) {
        List<Lexicon.Lexeme> lexemes = lexicon.split(text);
        return lexemes.get(0).kind() == Lexicon.Kind.WORD
                && lexemes.size() == 2
                && lexemes.get(0).text().equals(text)
                && categories.values().stream()
                        .filter(Category::hasNames)
                        .noneMatch(category -> isReserved(text, category));
    }

    static @Nullable Sort sortOf(Map<String, Sort> letters, String word) {
        return letters.get(stem(letters, word));
    }

    private static String stem(Map<String, Sort> letters, String word) {
        return letters.containsKey(word) ? word : DECORATION.matcher(word).replaceFirst("");
    }

    boolean isReserved(String word, @Nullable Category category) {
        return (category != null && category.hasFormStartingWith(word))
                || keywords.contains(word)
                || absent.containsKey(word);
    }

    /** Why a symbol that users may expect is not in this system. */
    @Nullable
    String absence(String symbol) {
        return absent.get(symbol);
    }

    Lexicon lexicon() {
        return lexicon;
    }

    private void reserve(List<Form.Item> items) {
        items.stream().filter(Form.Item::isSymbol).map(Form.Item::text).forEach(keywords::add);
    }
}
