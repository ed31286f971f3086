package notnot.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import notnot.syntax.Judgment;
import notnot.syntax.Printer;
import notnot.syntax.Zone;
import notnot.text.Words;

/**
 * A judgment of a rule.
 *
 * @param written the judgment as the rule prints it, with letters as names
 */
public record Schema(Judgment written, List<List<Pattern>> contexts, List<Pattern> parts) {
    /** The entries of its contexts, then its parts. */
    public Stream<Pattern> patterns() {
        return Stream.concat(contexts.stream().flatMap(List::stream), parts.stream());
    }

    /** When to match a context: one that is split, or computed, waits for those that say how. */
    int turn(int position) {
        List<Pattern> patterns = contexts.get(position);
        int letters = 0;
        for (int i = 0; i < patterns.size(); i++) {
            if (patterns.get(i) instanceof Pattern.Entries letter) {
                if (letter.each() != null && letter.all().anyMatch(Pattern.Substitution.class::isInstance)) {
                    return Integer.MAX_VALUE - 1;
                }
                letters++;
            }
        }
        return Math.max(0, letters - 1);
    }

    /** What its zones ask of every context, as conditions on its letters. */
    List<Condition> wellFormedness() {
        List<Condition> conditions = new ArrayList<>();
        List<Conditions.Zoned> distinct = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (int position = 0; position < contexts.size(); position++) {
            Zone zone = written.form().zones().get(position);
            if (contexts.get(position).isEmpty() || !(zone.distinct() || zone.atMost() < Zone.UNBOUNDED)) {
                continue;
            }
            Conditions.Zoned context = new Conditions.Zoned(zone, contexts.get(position));
            String text = Printer.whole().text(zone, written.contexts().get(position));
            if (zone.atMost() < Zone.UNBOUNDED) {
                String most = Words.count(zone.atMost(), zone.entries().name());
                conditions.add(new Conditions.Bounded(text + " to hold at most " + most, context));
            }
            if (zone.distinct()) {
                distinct.add(context);
                texts.add(text);
            }
        }
        if (!distinct.isEmpty()) {
            conditions.add(new DistinctNames(String.join("; ", texts) + " to declare no name twice", distinct));
        }
        return conditions;
    }

    /** The single entries of its shared contexts. */
    List<Pattern> hypotheses() {
        return IntStream.range(0, contexts.size())
                .filter(zone -> written.form().zones().get(zone).shared())
                .mapToObj(contexts::get)
                .flatMap(List::stream)
                .filter(entry -> !(entry instanceof Pattern.Entries))
                .toList();
    }
}
