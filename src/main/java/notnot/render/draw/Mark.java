package notnot.render.draw;

import java.awt.geom.AffineTransform;
import notnot.render.line.Line;

/** One thing on a page. Lengths are in points, from the top left corner. */
public sealed interface Mark {
    Ink ink();

    /** Scaled about the origin, and then moved. */
    Mark placed(double scale, double dx, double dy);

    /** A line that starts at a point of its baseline. Turned, it reads upwards. */
    record Text(Line line, double x, double y, double size, Ink ink, boolean turned) implements Mark {
        public Text(Line line, double x, double y, double size, Ink ink) {
            this(line, x, y, size, ink, false);
        }

        @Override
        public Mark placed(double scale, double dx, double dy) {
            return new Text(line, x * scale + dx, y * scale + dy, size * scale, ink, turned);
        }
    }

    record Box(double x, double y, double width, double height, Ink ink) implements Mark {
        @Override
        public Mark placed(double scale, double dx, double dy) {
            return new Box(x * scale + dx, y * scale + dy, width * scale, height * scale, ink);
        }
    }

    /** Stroked with a pen of this width, or filled if that is 0. */
    record Curve(java.awt.Shape shape, double pen, Ink ink) implements Mark {
        @Override
        public Mark placed(double scale, double dx, double dy) {
            return new Curve(
                    new AffineTransform(scale, 0, 0, scale, dx, dy).createTransformedShape(shape), pen * scale, ink);
        }
    }
}
