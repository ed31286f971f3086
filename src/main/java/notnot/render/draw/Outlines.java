package notnot.render.draw;

import java.awt.geom.PathIterator;
import notnot.render.font.Glyph;

/** Writes a glyph's outline as short SVG path data: relative moves, in whole thousandths of an em. */
public final class Outlines {
    public static final int UNITS = 1000;

    private final StringBuilder data = new StringBuilder();
    private long x;
    private long y;
    private long startX;
    private long startY;
    /** From the last control point to the pen, if the last segment was quadratic; else 0. */
    private long headingX;

    private long headingY;

    private Outlines() {}

    public static String of(Glyph glyph) {
        Outlines outline = new Outlines();
        double[] points = new double[6];
        for (PathIterator path = glyph.outline().getPathIterator(null); !path.isDone(); path.next()) {
            outline.segment(path.currentSegment(points), points);
        }
        return outline.data.toString();
    }

    private void segment(int kind, double[] points) {
        long[] moves = new long[kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind)];
        for (int i = 0; i < moves.length; i++) {
            moves[i] = Math.round(points[i] * UNITS) - (i % 2 == 0 ? x : y);
        }
        // Most TrueType curves go on in the direction in which the last one ended.
        boolean smooth = kind == PathIterator.SEG_QUADTO
                && Math.abs(moves[0] - headingX) <= 1
                && Math.abs(moves[1] - headingY) <= 1;
        data.append(smooth ? 't' : "mlqcz".charAt(kind));
        int first = smooth ? 2 : 0;
        for (int i = first; i < moves.length; i++) {
            data.append(i > first && moves[i] >= 0 ? " " : "").append(moves[i]);
        }
        headingX = kind == PathIterator.SEG_QUADTO ? moves[2] - (smooth ? headingX : moves[0]) : 0;
        headingY = kind == PathIterator.SEG_QUADTO ? moves[3] - (smooth ? headingY : moves[1]) : 0;
        x = moves.length == 0 ? startX : x + moves[moves.length - 2];
        y = moves.length == 0 ? startY : y + moves[moves.length - 1];
        if (kind == PathIterator.SEG_MOVETO) {
            startX = x;
            startY = y;
        }
    }
}
