package notnot.kernel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import notnot.syntax.Binding;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.Notation;
import notnot.syntax.Sort;
import notnot.syntax.Subcategory;
import notnot.syntax.Zone;
import notnot.text.Words;

/** Numbers the letters of one rule, and turns its parsed text into patterns. */
public final class Letters {
    private final Notation notation;
    private final Map<String, Integer> slots = new LinkedHashMap<>();

    public Letters(Notation notation) {
        this.notation = notation;
    }

    public Schema schema(Judgment written) {
        return new Schema(
                written,
                written.contexts().stream()
                        .map(context ->
                                context.entries().stream().map(this::entry).toList())
                        .toList(),
                written.parts().stream().map(this::pattern).toList());
    }

    /** A single entry; or many, if it is a context's letter or is made of one, as {@code □Γ} is. */
    public Pattern entry(Expr written) {
        Pattern pattern = pattern(written);
        for (Expr name : Binding.freeNames(written)) {
            if (notation.sortOf(name.text()) instanceof Zone) {
                return new Pattern.Entries(name.text(), slot(name.text()), written.isName() ? null : pattern);
            }
        }
        return pattern;
    }

    public Pattern pattern(Expr written) {
        if (written.isName()) {
            return letter(written.text());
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

    /** That each letter of a subcategory stands for one of its members. */
    List<Condition> ranges() {
        List<Condition> ranges = new ArrayList<>();
        for (String text : slots.keySet()) {
            Subcategory range = notation.subcategoryOf(text);
            if (range != null) {
                ranges.add(new Conditions.Member(text + " to be " + Words.a(range.name()), letter(text), range));
            }
        }
        return ranges;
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
