package notnot.render.tree;

import java.util.function.ToDoubleFunction;
import notnot.render.line.Atom;
import notnot.render.line.Line;

/**
 * How one medium measures a tree: in points, or in the columns of a terminal.
 *
 * @param em the size of the type
 * @param gap between neighbouring subtrees
 * @param overhang of a bar, past each end of a judgment
 */
public record Metrics(
        ToDoubleFunction<Atom> atomWidth,
        LabelWidth labelWidth,
        double em,
        double gap,
        double overhang,
        double labelGap,
        Packing packing) {

    public interface LabelWidth {
        double of(Line label, Look look);
    }

    public enum Packing {
        OUTLINES,
        /** By outlines, on whole columns. */
        COLUMNS,
        /** As TeX's packages do, whatever we would prefer. */
        BOXES
    }

    public double width(Line line) {
        return line.width(atomWidth);
    }
}
