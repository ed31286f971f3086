package notnot.render.chart;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import notnot.render.draw.Ink;
import notnot.render.draw.Mark;

/** The sign of one series of a plot. Shapes differ as well as colours, so that a grey print still tells them apart. */
record Marker(int series) {
    private static final List<Ink> INKS =
            List.of(Ink.BLUE, Ink.ORANGE, Ink.GREEN, Ink.PURPLE, Ink.RED, Ink.SKY, Ink.BLACK);
    private static final int SHAPES = 5;
    private static final double RADIUS = 1.9;

    Mark at(double x, double y) {
        java.awt.Shape shape = switch (series % SHAPES) {
            case 0 -> new Ellipse2D.Double(x - 0.85 * RADIUS, y - 0.85 * RADIUS, 1.7 * RADIUS, 1.7 * RADIUS);
            case 1 -> polygon(x, y, 3, 0);
            case 2 -> polygon(x, y, 4, 0.5);
            case 3 -> polygon(x, y, 4, 0);
            default -> polygon(x, y, 3, 0.5);
        };
        return new Mark.Curve(shape, series % 2 == 0 ? 0.55 : 0, INKS.get(series % INKS.size()));
    }

    private static Path2D polygon(double x, double y, int corners, double turn) {
        Path2D polygon = new Path2D.Double();
        for (int i = 0; i < corners; i++) {
            double angle = 2 * Math.PI * (i + turn) / corners;
            double cornerX = x + 1.1 * RADIUS * StrictMath.sin(angle);
            double cornerY = y - 1.1 * RADIUS * StrictMath.cos(angle);
            if (i == 0) {
                polygon.moveTo(cornerX, cornerY);
            } else {
                polygon.lineTo(cornerX, cornerY);
            }
        }
        polygon.closePath();
        return polygon;
    }
}
