package notnot.explain;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import notnot.kernel.Condition;
import notnot.kernel.Conditions;
import notnot.kernel.Inference;
import notnot.kernel.Mismatch;
import notnot.kernel.Pattern;
import notnot.kernel.ProofSystem;
import notnot.kernel.Reading;
import notnot.kernel.Rule;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.Printer;
import notnot.syntax.Sort;
import notnot.syntax.Zone;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Says why a side condition does not hold of a step. */
final class ConditionWords {
    private static final Printer PRINTER = Printer.brief();

    private final Inference step;
    private final Reading reading;
    private final Rule rule;

    ConditionWords(Inference step, Reading reading) {
        this.step = step;
        this.reading = reading;
        this.rule = reading.rule();
    }

    Explanation explain(Condition condition) {
        Set<String> values = new LinkedHashSet<>();
        for (String word : condition.text().split("[^\\p{L}\\p{N}'_]+", -1)) {
            Sort sort = reading.system().notation().sortOf(word);
            Expr expr = reading.expr(word);
            Context context = reading.context(word);
            if (sort instanceof Zone zone && context != null) {
                values.add(word + " is " + MismatchWords.text(zone, context));
            } else if (sort != null && expr != null && !expr.equals(Expr.name(word))) {
                values.add(word + " is " + PRINTER.text(sort, expr));
            }
        }
        Explanation needs = Explanation.of(rule.name() + " needs " + condition.text()
                + (values.isEmpty() ? ", which does not hold" : ", but here " + Words.and(values)));
        if (condition instanceof Conditions.InTable row && row.table().equals(ProofSystem.CONSTANTS)) {
            return needs.withHint("a file declares its constants, as in \"constants\": {\"a\": \"A\"}");
        }
        if (condition instanceof Conditions.NotFree fresh) {
            return needs.withHint(occurrence(fresh));
        }
        if (condition instanceof Conditions.InContext lookup) {
            return needs.withHint(hiding(lookup));
        }
        return needs.withHint(condition instanceof Conditions.AtMost order ? order(order) : null);
    }

    private @Nullable String hiding(Conditions.InContext lookup) {
        Expr entry = reading.expr(lookup.entry());
        Context context = reading.context(lookup.context());
        return entry != null && context != null && context.contains(entry)
                ? "a later declaration of the same name hides "
                        + PRINTER.text(lookup.zone().entries(), entry)
                : null;
    }

    /** The first hypothesis or part of the step in which the variable is free against the condition. */
    private @Nullable String occurrence(Conditions.NotFree condition) {
        Expr name = reading.expr(condition.variable());
        for (int premise = Mismatch.CONCLUSION;
                name != null && premise < rule.premises().size();
                premise++) {
            Judgment judgment = premise < 0
                    ? step.conclusion()
                    : step.premises().get(premise).claim();
            List<Pattern> parts =
                    (premise < 0 ? rule.conclusion() : rule.premises().get(premise)).parts();
            for (int i = 0; i < parts.size(); i++) {
                if (Binding.mentions(judgment.part(i), name)
                        && parts.get(i).all().anyMatch(part -> isFreeAgainst(condition, part, name))) {
                    return name.text() + " is free in "
                            + PRINTER.text(judgment.form().parts().get(i), judgment.part(i));
                }
            }
        }
        for (Pattern place : condition.places()) {
            if (name != null
                    && place instanceof Pattern.Entries letter
                    && reading.system().notation().sortOf(letter.text()) instanceof Zone zone) {
                for (Expr entry : Objects.requireNonNullElse(reading.context(letter), Context.EMPTY)
                        .entries()) {
                    if (Binding.mentions(entry, name)) {
                        return name.text() + " is free in " + PRINTER.text(zone.entries(), entry);
                    }
                }
            }
        }
        return null;
    }

    private boolean isFreeAgainst(Conditions.NotFree condition, Pattern place, Expr name) {
        Expr value = condition.places().contains(place) ? reading.expr(place) : null;
        return value != null && Binding.mentions(value, name);
    }

    private static String order(Conditions.AtMost condition) {
        return "the order is "
                + String.join(" < ", condition.order().stream().map(Expr::text).toList());
    }
}
