package notnot.explain;

import java.util.List;
import java.util.stream.Collectors;
import notnot.kernel.Condition;
import notnot.kernel.Rule;
import notnot.syntax.Printer;

/** A rule as an inference figure, in lines of text. */
public final class RuleFigure {
    private RuleFigure() {}

    public static List<String> lines(Rule rule) {
        String premises = rule.premises().stream()
                .map(premise -> Printer.brief().text(premise.written()))
                .collect(Collectors.joining("    "));
        String conclusion = Printer.brief().text(rule.conclusion().written());
        int width = Math.max(width(premises), width(conclusion));
        String conditions = rule.conditions().stream().map(Condition::text).collect(Collectors.joining(", "));
        String bar = "─".repeat(width) + " " + rule.name() + (conditions.isEmpty() ? "" : "   if " + conditions);
        return premises.isEmpty()
                ? List.of(bar, conclusion)
                : List.of(centred(premises, width), bar, centred(conclusion, width));
    }

    private static String centred(String text, int width) {
        return " ".repeat((width - width(text)) / 2) + text;
    }

    private static int width(String text) {
        return (int) text.codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .count();
    }
}
