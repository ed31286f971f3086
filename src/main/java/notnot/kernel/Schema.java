package notnot.kernel;

import java.util.List;
import java.util.stream.IntStream;
import notnot.syntax.Judgment;

/**
 * A judgment of a rule.
 *
 * @param written the judgment as the rule prints it, with letters as names
 */
public record Schema(Judgment written, List<List<Pattern>> contexts, List<Pattern> parts) {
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
