package notnot.render.tree;

import java.util.List;
import notnot.render.line.Line;

/** A step with all above it, laid out. Its origin is the left end of its conclusion; each premise is one level up. */
public final class Tree {
    /** Is told of each step, with its origin. */
    public interface Visitor {
        void step(Tree step, double x, int level);
    }

    private final Line conclusion;
    private final Line label;
    private final Look look;
    private final List<Tree> premises;
    private final double[] offsets;
    private final double conclusionWidth;
    private final double barLeft;
    private final double barRight;
    private final double labelRight;
    private final double left;
    private final double right;
    private final int levels;
    private final Edge leftEdge;
    private final Edge rightEdge;

    Tree(Line conclusion, Line label, Look look, List<Tree> premises, Metrics metrics) {
        this.conclusion = conclusion;
        this.label = label;
        this.look = look;
        this.premises = List.copyOf(premises);
        this.conclusionWidth = metrics.width(conclusion);
        this.offsets = new double[premises.size()];
        Edge rowLeft = null;
        Edge rowRight = null;
        double least = 0;
        double most = 0;
        double span = 0;
        int highest = 0;
        for (int i = 0; i < offsets.length; i++) {
            Tree premise = premises.get(i);
            if (rowRight != null) {
                offsets[i] = metrics.gap()
                        + (metrics.packing() == Metrics.Packing.BOXES
                                ? most - premise.left
                                : rowRight.overlap(premise.leftEdge));
            }
            rowLeft = rowLeft == null ? premise.leftEdge : rowLeft.inFrontOf(premise.leftEdge.shifted(offsets[i]));
            rowRight = rowRight == null
                    ? premise.rightEdge
                    : premise.rightEdge.shifted(offsets[i]).inFrontOf(rowRight);
            least = Math.min(least, offsets[i] + premise.left);
            most = Math.max(most, offsets[i] + premise.right);
            span = offsets[i] + premise.conclusionWidth;
            highest = Math.max(highest, premise.levels);
        }
        double centring = (conclusionWidth - span) / 2;
        double shift = metrics.packing() == Metrics.Packing.COLUMNS ? Math.floor(centring) : centring;
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] += shift;
        }
        this.barLeft = Math.min(0, shift) - metrics.overhang();
        this.barRight = Math.max(conclusionWidth, shift + span) + metrics.overhang();
        this.labelRight = label.isEmpty()
                ? barRight
                : barRight + metrics.labelGap() + metrics.labelWidth().of(label, look);
        this.left = Math.min(barLeft, least + shift);
        this.right = Math.max(labelRight, most + shift);
        this.levels = highest + 1;
        // A bar and its label reach into the level above, even where no premise stands there.
        if (rowLeft == null || rowRight == null) {
            boolean barred = look.bar() != Look.Bar.NONE;
            this.leftEdge = Edge.at(barLeft, barred ? Edge.at(barLeft, null) : null);
            this.rightEdge = Edge.at(labelRight, barred ? Edge.at(labelRight, null) : null);
        } else {
            this.leftEdge =
                    Edge.at(barLeft, rowLeft.shifted(shift).withLowest(Math.min(barLeft, rowLeft.lowest() + shift)));
            this.rightEdge = Edge.at(
                    labelRight, rowRight.shifted(shift).withLowest(Math.max(labelRight, rowRight.lowest() + shift)));
        }
    }

    /** A line with no bar, under whatever stands above it. */
    static Tree unbarred(Line line, List<Tree> above, Metrics metrics) {
        return new Tree(line, Line.EMPTY, Look.BARE, above, metrics);
    }

    public Line conclusion() {
        return conclusion;
    }

    public Line label() {
        return label;
    }

    public Look look() {
        return look;
    }

    public List<Tree> premises() {
        return premises;
    }

    public double conclusionWidth() {
        return conclusionWidth;
    }

    public double barLeft() {
        return barLeft;
    }

    public double barRight() {
        return barRight;
    }

    public double labelRight() {
        return labelRight;
    }

    public double width() {
        return right - left;
    }

    /** 1 for a leaf. */
    public int levels() {
        return levels;
    }

    /** Visits each step after its premises, with the tree's left end at the given place and its root on level 0. */
    public void visit(double leftEnd, Visitor visitor) {
        visit(leftEnd - left, 0, visitor);
    }

    private void visit(double x, int level, Visitor visitor) {
        for (int i = 0; i < offsets.length; i++) {
            premises.get(i).visit(x + offsets[i], level + 1, visitor);
        }
        visitor.step(this, x, level);
    }
}
