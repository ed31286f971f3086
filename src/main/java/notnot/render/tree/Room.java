package notnot.render.tree;

import java.util.List;

/**
 * The room that a format gives one tree.
 *
 * @param whole the largest tree that is drawn as it is
 * @param part the size of the parts into which a larger one is split
 * @param asked whether the user chose the width, so that splitting needs no remark
 * @param scales the sizes that the type may take to save splitting, from 1 down
 */
public record Room(Extent whole, Extent part, boolean asked, List<Double> scales) {
    public record Extent(double width, int levels) {}
}
