package notnot.render.font;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;

/** The box around a shape. Java's own differs between versions, and a picture must not. */
public final class Bounds {
    private Bounds() {}

    /** With the control points of its curves; empty for an empty shape. */
    public static Rectangle2D of(Shape shape) {
        Rectangle2D box = null;
        double[] points = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int segment = path.currentSegment(points);
            for (int i = 0; segment != PathIterator.SEG_CLOSE && i < 2 * Math.max(1, segment); i += 2) {
                if (box == null) {
                    box = new Rectangle2D.Double(points[i], points[i + 1], 0, 0);
                }
                box.add(points[i], points[i + 1]);
            }
        }
        return box == null ? new Rectangle2D.Double() : box;
    }
}
