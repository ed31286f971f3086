package notnot.render.tree;

/**
 * The room that a format gives one tree.
 *
 * @param whole the largest tree that is drawn as it is
 * @param part the size of the parts into which a larger one is split
 * @param asked whether the user chose the width, so that splitting needs no remark
 * @param shrinks whether the type may be made a little smaller to save splitting
 */
public record Room(Extent whole, Extent part, boolean asked, boolean shrinks) {
    public record Extent(double width, int levels) {}
}
