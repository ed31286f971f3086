package notnot.formats.latex;

import java.util.ArrayList;
import java.util.List;
import notnot.formats.trees.Figure;
import notnot.formats.trees.Figure.Bar;
import notnot.formats.trees.Parts;
import notnot.text.Source;
import notnot.text.Unreadable;
import notnot.text.Words;

/** The subtrees that wait to be joined. bussproofs and ebproof both write a tree premises first. */
final class TreeStack {
    private final Source source;
    private final List<Figure> waiting = new ArrayList<>();
    private final List<String> partNames = new ArrayList<>();

    private String suspicion = "";

    TreeStack(Source source) {
        this.source = source;
    }

    /** The lines that may be names of subderivations. */
    List<String> partNames() {
        return partNames;
    }

    /** Notes an unknown command just before the tree, which may be why a premise is missing. */
    void suspect(TexToken command) {
        suspicion = "; " + Figure.unknownCommand(command.toString());
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    void leaf(TexToken command, String text) {
        infer(command, 0, Bar.NONE, "", text);
    }

    /** Text in several rows is a stack of lines with no bars between them. */
    void infer(TexToken command, int premises, Bar bar, String label, String text) {
        List<Figure> above = take(command, premises);
        List<String> rows =
                text.lines().map(String::strip).filter(row -> !row.isEmpty()).toList();
        rows.stream().filter(Parts::isName).forEach(partNames::add);
        Figure figure = new Figure(rows.isEmpty() ? "" : rows.get(0), bar, label, above, command.offset());
        for (int i = 1; i < rows.size(); i++) {
            figure = new Figure(rows.get(i), Bar.NONE, "", List.of(figure), command.offset());
        }
        waiting.add(figure);
    }

    /** Puts the last subtree in square brackets, if it is a leaf. */
    void bracket(TexToken command, String closing) {
        Figure last = take(command, 1).get(0);
        waiting.add(
                last.above().isEmpty()
                        ? new Figure("[" + last.text() + closing, last.bar(), last.label(), List.of(), last.offset())
                        : last);
    }

    /** The one tree that is left. */
    Figure whole() {
        if (waiting.size() > 1) {
            throw new Unreadable(
                    "no inference takes this as a premise: the tree ends in " + waiting.size() + " separate pieces",
                    source.at(waiting.get(0).offset()));
        }
        return waiting.get(0);
    }

    private List<Figure> take(TexToken command, int count) {
        if (count > waiting.size()) {
            throw new Unreadable(
                    command + " needs " + Words.count(count, "premise") + " here, but has "
                            + (waiting.isEmpty() ? "none" : "only " + waiting.size()) + suspicion,
                    source.at(command.offset()));
        }
        List<Figure> last = waiting.subList(waiting.size() - count, waiting.size());
        List<Figure> taken = List.copyOf(last);
        last.clear();
        return taken;
    }
}
