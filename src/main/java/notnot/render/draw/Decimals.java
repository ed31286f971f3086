package notnot.render.draw;

import java.awt.geom.PathIterator;

/** Numbers and paths as vector formats write them, the same in every locale. */
public final class Decimals {
    private Decimals() {}

    /** To two places, with no trailing zeros. */
    public static StringBuilder append(StringBuilder out, double number) {
        long hundredths = Math.round(number * 100);
        long size = Math.abs(hundredths);
        out.append(hundredths < 0 ? "-" : "").append(size / 100);
        if (size % 100 != 0) {
            out.append('.').append(size / 10 % 10);
            if (size % 10 != 0) {
                out.append(size % 10);
            }
        }
        return out;
    }

    public static String of(double number) {
        return append(new StringBuilder(), number).toString();
    }

    /** SVG path data. */
    public static String path(java.awt.Shape shape) {
        StringBuilder data = new StringBuilder();
        double[] points = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int segment = path.currentSegment(points);
            data.append("MLQCZ".charAt(segment));
            for (int i = 0; segment != PathIterator.SEG_CLOSE && i < 2 * Math.max(1, segment); i++) {
                append(data.append(i > 0 ? " " : ""), points[i]);
            }
        }
        return data.toString();
    }
}
