package notnot.formats.carnap;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import notnot.formats.Document;
import notnot.formats.ReadOptions;
import notnot.formats.trees.Figure;
import notnot.formats.trees.Figure.Bar;
import notnot.formats.trees.Scripts;
import notnot.formats.trees.Trees;
import notnot.limits.DeepStack;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.Source;

/** Reads a tree of Carnap's Gentzen-Prawitz and sequent exercises: nodes with a label, a rule and a forest. */
public final class CarnapReader {
    private static final List<String> KEYS = List.of("label", "rule", "forest", "ident");
    private static final Pattern START = Pattern.compile("(?i)\\{\\h*\\s*[\"“](?:label|rule|forest|ident)[\"”]");
    private static final Pattern MINUS = Pattern.compile("(?<![<|])-(?!>)");
    private static final Pattern NUMBER = Pattern.compile("\\(\\d+\\)");
    private static final Pattern FALSUM = Pattern.compile("!\\?|_\\|_");

    private CarnapReader() {}

    /** Looks past the first key only if that is one of Carnap's. */
    public static boolean recognises(String text) {
        int brace = text.indexOf('{');
        return brace >= 0 && START.matcher(text).region(brace, text.length()).lookingAt() && text.contains("forest");
    }

    public static Document read(Source source, ReadOptions options) {
        return DeepStack.call(() -> {
            JsonValue root = JsonTokens.parse(source);
            Figure tree = figure(root);
            return Trees.read(
                    root.place(),
                    hasHole(tree) ? withoutLoneNumbers(tree, Set.of()) : tree,
                    List.of(Map.of()),
                    options);
        });
    }

    private static Figure figure(JsonValue node) {
        node.only(KEYS);
        List<Figure> above = new ArrayList<>();
        for (JsonValue premise : node.items("forest")) {
            above.add(figure(premise));
        }
        String rule = symbols(node.find("rule").map(JsonValue::text).orElse(""));
        // Carnap's -E is also the step from absurdity to anything.
        if (rule.equals("¬E") && above.size() == 1 && above.get(0).text().equals("⊥")) {
            rule = "⊥E";
        }
        Bar bar = rule.equals("?") ? Bar.DOTS : rule.isEmpty() && above.isEmpty() ? Bar.NONE : Bar.SINGLE;
        JsonValue label = node.get("label");
        return new Figure(
                symbols(label.text()),
                bar,
                bar == Bar.DOTS ? "" : rule,
                above,
                label.place().offset());
    }

    private static boolean hasHole(Figure figure) {
        return figure.bar() == Bar.DOTS || figure.above().stream().anyMatch(CarnapReader::hasHole);
    }

    /**
     * Carnap numbers an assumption when it is made, and the rule later. So in an unfinished tree, an assumption whose
     * number no rule below has yet may be discharged by any rule that can.
     */
    private static Figure withoutLoneNumbers(Figure figure, Set<String> below) {
        if (NUMBER.matcher(figure.label()).matches()
                && figure.above().stream().allMatch(blank -> blank.text().isEmpty())) {
            return below.contains(figure.label())
                    ? figure
                    : new Figure(figure.text(), Bar.SINGLE, "Hyp", List.of(), figure.offset());
        }
        Set<String> numbers = new HashSet<>(below);
        NUMBER.matcher(figure.label()).results().forEach(number -> numbers.add(number.group()));
        List<Figure> above = figure.above().stream()
                .map(premise -> withoutLoneNumbers(premise, numbers))
                .toList();
        return new Figure(figure.text(), figure.bar(), figure.label(), above, figure.offset());
    }

    private static String symbols(String text) {
        String plain = FALSUM.matcher(text)
                .replaceAll("⊥")
                .replace(":|-:", "⊢")
                .replace("/\\", "∧")
                .replace("\\/", "∨");
        return Scripts.marked(
                        MINUS.matcher(plain).replaceAll("¬").replace('^', '∧').replaceAll("\\s+", " "))
                .strip();
    }
}
