package notnot.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import notnot.syntax.Form.Item;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Collects a notation: first its categories, zones and letters, then the forms that are written with them. */
public final class NotationBuilder {
    private static final String STANDS_ALONE = "()[]{}⟨⟩,.;^";

    private final Map<String, Category> categories = new LinkedHashMap<>();
    private final Map<String, Sort> letters = new LinkedHashMap<>();
    private final Map<String, Subcategory> ranges = new LinkedHashMap<>();
    private final Map<String, String> variableKinds = new LinkedHashMap<>();
    private final List<JudgmentForm> judgments = new ArrayList<>();
    private final List<JudgmentForm> goals = new ArrayList<>();
    private final Set<String> symbols = new LinkedHashSet<>(List.of("(", ")", ",", "·", "{", "}", ":="));
    private final Set<String> symbolNames = new HashSet<>();
    private final Map<String, String> spellings = new LinkedHashMap<>();
    private final Map<String, String> absent = new LinkedHashMap<>();
    private final Map<String, String> latex = new LinkedHashMap<>();

    public Category category(String name, boolean hasNames, boolean counted) {
        Category category = new Category(name, hasNames, counted);
        categories.put(name, category);
        return category;
    }

    public Subcategory subcategory(String name, Category within, boolean hasNames) {
        return new Subcategory(name, within, hasNames);
    }

    public void letter(String letter, Sort sort) {
        if (letter.isEmpty() || !letter.codePoints().allMatch(Lexicon::isNamePart)) {
            throw new SyntaxError("a letter must be a name, such as A or Γ", 0);
        }
        Sort before = letters.put(letter, sort);
        if (before != null) {
            throw new SyntaxError("the letter " + letter + " already stands for " + Words.a(before.name()), 0);
        }
    }

    public void letter(String letter, Subcategory range) {
        letter(letter, range.category());
        ranges.put(letter, range);
    }

    /** A letter for variables of one kind. Those named like a category are that category's names. */
    public void variable(String letter, String kind) {
        letter(letter, Sort.VARIABLE);
        variableKinds.put(letter, kind);
    }

    /** Adds a shape to a subcategory, once all forms are there. */
    public void shape(Subcategory range, String text) {
        Notation notation = build();
        Expr shape = Parser.ofRules(notation).expression(range.category(), text);
        Binding.subexpressions(shape, new HashSet<>(), part -> {
            if (part.is(Notation.SUBSTITUTION)) {
                throw new SyntaxError("a substitution can stand only in a rule", 0);
            }
        });
        range.add(shape, notation);
    }

    /** Once all forms are there: a letter of a category that is part of another matches only its own forms. */
    public void narrowIncluded() {
        Map<Category, Subcategory> parts = new LinkedHashMap<>();
        for (Category category : categories.values()) {
            for (Form form : category.forms()) {
                Category part = form.included();
                if (part != null) {
                    parts.put(part, new Subcategory(part.name(), part, part.hasNames()));
                }
            }
        }
        if (!parts.isEmpty()) {
            letters.forEach((letter, sort) -> ranges.computeIfAbsent(letter, unranged -> parts.get(sort)));
            Notation notation = build();
            parts.forEach((part, range) -> part.forms().forEach(form -> range.add(Templates.general(form), notation)));
        }
    }

    public void symbolName(String symbol) {
        symbolNames.add(nonEmpty(symbol));
    }

    public void spelling(String symbol, String spelling) {
        spellings.put(nonEmpty(spelling), nonEmpty(symbol));
    }

    public void absent(String symbol, String why) {
        symbols.add(nonEmpty(symbol));
        absent.put(symbol, why);
    }

    public void latex(String symbol, String source) {
        latex.put(symbol, source);
    }

    /** Adds a form. {@code binds} maps each of its binding variables to the letters in that variable's scope. */
    public Form form(
            Category category,
            String text,
            int precedence,
            Form.Grouping grouping,
            Map<String, List<String>> binds,
            boolean printed) {
        List<Item> items = items(text, binds);
        if (items.stream().anyMatch(item -> item.sort() instanceof Zone)) {
            throw new SyntaxError("only a judgment can hold a context", 0);
        }
        Form form = new Form(items, category, precedence, grouping, null, printed);
        if (category.equals(form.included())) {
            throw new SyntaxError("this form needs a symbol, or a letter of another category", 0);
        }
        if (!form.isInfix() && items.get(0).sort() instanceof Category first && first.startsWith(category)) {
            throw new SyntaxError(
                    "a " + first.name() + " can itself start with a " + category.name()
                            + "; put a symbol in front of one of the two, or make one \"within\" the other",
                    0);
        }
        for (Form other : category.forms()) {
            if (form.included() == null && other.operator().equals(form.operator()) && other.arity() == form.arity()) {
                throw new SyntaxError("this form has the same symbols as " + other, 0);
            }
        }
        category.add(form);
        return form;
    }

    /** Makes a form an abbreviation. Its meaning may use every form added so far. */
    public void abbreviate(Category category, Form form, String meaning) {
        Expr template = Parser.ofTemplates(build()).expression(category, meaning);
        for (Expr name : Binding.freeNames(template)) {
            if (sortOf(name.text()) != null
                    && form.arguments().stream().noneMatch(slot -> slot.text().equals(name.text()))) {
                throw new SyntaxError(
                        name.text() + " is a letter, but not one that " + form + " supplies",
                        Math.max(0, meaning.indexOf(name.text())));
            }
        }
        Form abbreviation = form.withMeaning(template);
        category.replace(form, abbreviation);
        for (Form other : category.forms()) {
            if (other.meaning() != null) {
                Binding.subexpressions(other.meaning(), new HashSet<>(), part -> {
                    if (form.makes(part) && category.formOf(part) == null) {
                        throw new SyntaxError(
                                other.equals(abbreviation)
                                        ? "an abbreviation cannot use itself"
                                        : other + " uses this abbreviation, so it must come after it",
                                0);
                    }
                });
            }
        }
    }

    public void judgment(String text, boolean goalOnly) {
        Form form = new Form(items(text, Map.of()), null, 0, Form.Grouping.NONE, null, false);
        List<Item> items = form.items();
        for (int i = 0; i + 1 < items.size(); i++) {
            if (items.get(i).sort() instanceof Zone
                    && (!items.get(i + 1).isSymbol() || items.get(i + 1).isSymbol(","))) {
                throw new SyntaxError(
                        "a symbol other than a comma must follow the context "
                                + items.get(i).text(),
                        0);
            }
        }
        (goalOnly ? goals : judgments).add(new JudgmentForm(form));
    }

    public Notation build() {
        return new Notation(
                categories,
                letters,
                ranges,
                variableKinds,
                judgments,
                goals,
                absent,
                latex,
                new Lexicon(symbols, spellings, symbolNames));
    }

    private List<Item> items(String text, Map<String, List<String>> binds) {
        List<String> words = new ArrayList<>();
        List<Boolean> spaced = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            if (Lexicon.isSpace(text.charAt(at))) {
                at++;
            } else {
                int end = endOfItem(text, at);
                spaced.add(!words.isEmpty() && Lexicon.isSpace(text.charAt(at - 1)));
                words.add(text.substring(at, end));
                at = end;
            }
        }
        nonEmpty(String.join("", words));
        binds.forEach((variable, scope) -> requireBinder(words, variable, scope));
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            Sort sort = Notation.sortOf(letters, word);
            if (sort == null) {
                symbols.add(word);
            } else if (words.indexOf(word) < i) {
                throw new SyntaxError("the letter " + word + " stands twice in this form; number its uses", 0);
            }
            List<Integer> scopeOf = IntStream.range(0, words.size())
                    .filter(at -> binds.getOrDefault(words.get(at), List.of()).contains(word))
                    .boxed()
                    .toList();
            items.add(new Item(word, sort, spaced.get(i), binds.containsKey(word), scopeOf));
        }
        return items;
    }

    private void requireBinder(List<String> words, String variable, List<String> scope) {
        if (!words.contains(variable) || !Sort.VARIABLE.equals(sortOf(variable))) {
            throw new SyntaxError(variable + " is to bind, but is not one of this form's variables", 0);
        }
        if (scope.isEmpty()
                || !words.containsAll(scope)
                || !scope.stream().allMatch(w -> sortOf(w) instanceof Category)) {
            throw new SyntaxError(variable + " must bind in expressions of this form", 0);
        }
    }

    private int endOfItem(String text, int start) {
        int first = text.codePointAt(start);
        int end = start + Character.charCount(first);
        if (STANDS_ALONE.indexOf(first) >= 0) {
            return end;
        }
        boolean word = Lexicon.isNamePart(first);
        while (end < text.length() && continues(text.codePointAt(end), word)) {
            end = text.offsetByCodePoints(end, 1);
        }
        // A subscript, as in ⊢_v, is part of its symbol.
        if (!word && text.startsWith("_", end) && end + 1 < text.length()) {
            return Lexicon.isNamePart(text.codePointAt(end + 1)) ? text.offsetByCodePoints(end + 1, 1) : end;
        }
        // In λx the letter x is an item of its own.
        for (int split = start + 1; word && first >= 128 && split < end; split++) {
            if (sortOf(text.substring(start, end)) == null && sortOf(text.substring(split, end)) != null) {
                return split;
            }
        }
        return end;
    }

    private static boolean continues(int c, boolean word) {
        return Lexicon.isNamePart(c) == word && !Lexicon.isSpace(c) && STANDS_ALONE.indexOf(c) < 0;
    }

    private @Nullable Sort sortOf(String word) {
        return Notation.sortOf(letters, word);
    }

    private static String nonEmpty(String text) {
        if (text.isBlank()) {
            throw new SyntaxError("this text is empty", 0);
        }
        return text;
    }
}
