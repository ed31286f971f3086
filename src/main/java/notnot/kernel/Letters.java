package notnot.kernel;

import java.util.HashMap;
import java.util.Map;
import notnot.syntax.Binding;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.Notation;
import notnot.syntax.Sort;
import notnot.syntax.Zone;

/** Numbers the letters of one rule, and turns its parsed text into patterns. */
public final class Letters {
    private final Notation notation;
    private final Map<String, Integer> slots = new HashMap<>();

    public Letters(Notation notation) {
        this.notation = notation;
    }

    public Schema schema(Judgment written) {
        return new Schema(
                written,
                written.contexts().stream()
                        .map(context ->
                                context.entries().stream().map(this::pattern).toList())
                        .toList(),
                written.parts().stream().map(this::pattern).toList());
    }

    public Pattern pattern(Expr written) {
        if (written.isName()) {
            return notation.sortOf(written.text()) instanceof Zone
                    ? new Pattern.Entries(written.text(), slot(written.text()))
                    : letter(written.text());
        }
        if (written.kind() == Expr.Kind.BINDER) {
            Pattern body = pattern(Binding.open(written, Expr.name(written.text())));
            return Sort.VARIABLE.equals(notation.sortOf(written.text()))
                    ? new Pattern.Binder(letter(written.text()), body)
                    : new Pattern.Vacuous(body);
        }
        if (written.is(Notation.SUBSTITUTION)) {
            return new Pattern.Substitution(
                    pattern(written.arg(0)), letter(written.arg(1).text()), pattern(written.arg(2)));
        }
        return new Pattern.Node(
                written.text(), written.args().stream().map(this::pattern).toList());
    }

    public boolean has(String letter) {
        return slots.containsKey(letter);
    }

    int count() {
        return slots.size();
    }

    /** The slot of a letter, or -1. */
    int find(String letter) {
        return slots.getOrDefault(letter, -1);
    }

    /** A name that is no letter, such as the ⊥ that an abbreviation brings in, stands for itself. */
    private Pattern.Letter letter(String text) {
        Sort sort = notation.sortOf(text);
        return new Pattern.Letter(text, sort == null ? -1 : slot(text), Sort.VARIABLE.equals(sort));
    }

    private int slot(String letter) {
        return slots.computeIfAbsent(letter, unseen -> slots.size());
    }
}
