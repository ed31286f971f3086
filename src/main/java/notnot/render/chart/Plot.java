package notnot.render.chart;

import java.awt.geom.Line2D;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import notnot.measure.Comparison;
import notnot.render.draw.Compositor;
import notnot.render.draw.Drawing;
import notnot.render.draw.Ink;
import notnot.render.draw.Mark;
import notnot.render.line.Line;
import notnot.text.Unreadable;

/** Translated size against source size on logarithmic axes, one series for each translation. */
public final class Plot {
    public static final double USUAL_WIDTH = 334;
    private static final double NARROWEST = 150;
    private static final double SIZE = 9;
    private static final double LINE = 12;
    private static final int MOST_TICKS = 8;

    private record Point(BigInteger source, BigInteger translated) {}

    /** From ten to the {@code low} to ten to the {@code high}, laid from {@code start} to {@code end} on the page. */
    private record Axis(double low, double high, double start, double end) {
        /** Its ends are round numbers: 1, 2 or 5 times a power of ten. */
        static Axis covering(List<BigInteger> values, double start, double end) {
            DoubleSummaryStatistics logs =
                    values.stream().mapToDouble(Sizes::log).summaryStatistics();
            double low = Math.floor(logs.getMin());
            double high = Math.floor(logs.getMax()) + 1;
            for (int digit : new int[] {2, 5}) {
                double below = Math.floor(logs.getMin()) + StrictMath.log10(digit);
                double above = Math.floor(logs.getMax()) + StrictMath.log10(digit);
                low = below < logs.getMin() ? below : low;
                high = above > logs.getMax() ? Math.min(high, above) : high;
            }
            return new Axis(low, high, start, end);
        }

        double at(double power) {
            return start + (end - start) * (power - low) / (high - low);
        }
    }

    private final Compositor compositor;
    private final Map<String, List<Point>> series = new LinkedHashMap<>();
    private final List<Mark> marks = new ArrayList<>();

    public Plot(List<Comparison> comparisons, Compositor compositor) {
        this.compositor = compositor;
        for (Comparison comparison : comparisons) {
            for (Comparison.Row row :
                    comparison.rows().subList(1, comparison.rows().size())) {
                series.computeIfAbsent(row.translation(), name -> new ArrayList<>())
                        .add(new Point(comparison.source().steps(), row.size().steps()));
            }
        }
    }

    public Drawing draw(double width) {
        if (series.isEmpty()) {
            throw new Unreadable("there is no translation to plot; name one with --with");
        }
        if (width < NARROWEST) {
            throw new Unreadable("a plot needs a --width of at least 5.6cm");
        }
        List<Point> points = series.values().stream().flatMap(List::stream).toList();
        double bottom = Math.min(0.68 * width, 600);
        Axis x = Axis.covering(points.stream().map(Point::source).toList(), 42, width - 14);
        Axis y = Axis.covering(points.stream().map(Point::translated).toList(), bottom, 7);
        axes(x, y);
        double from = Math.max(x.low(), y.low());
        double to = Math.min(x.high(), y.high());
        if (from < to) {
            marks.add(new Mark.Curve(new Line2D.Double(x.at(from), y.at(from), x.at(to), y.at(to)), 0.5, Ink.GREY));
            Line equal = Line.prose("equal size");
            double label = Math.max(from, to - 0.25 * (x.high() - x.low()));
            marks.add(new Mark.Text(
                    equal, Math.min(x.at(label) + 4, width - width(equal)), y.at(label) + 9, SIZE, Ink.GREY));
        }
        int index = 0;
        for (List<Point> plotted : series.values()) {
            Marker marker = new Marker(index++);
            plotted.stream()
                    .distinct()
                    .forEach(point ->
                            marks.add(marker.at(x.at(Sizes.log(point.source())), y.at(Sizes.log(point.translated())))));
        }
        return new Drawing(width, legend(x.start(), bottom + 30, width), marks);
    }

    private void axes(Axis x, Axis y) {
        ticks(x, (power, major) -> {
            marks.add(new Mark.Box(x.at(power) - 0.2, y.start(), 0.4, major ? 3.5 : 1.8, Ink.BLACK));
            if (major) {
                marks.add(compositor.centred(number(power, x), x.at(power), y.start() + 13.5, SIZE, Ink.BLACK));
            }
        });
        ticks(y, (power, major) -> {
            double length = major ? 3.5 : 1.8;
            marks.add(new Mark.Box(x.start() - length, y.at(power) - 0.2, length, 0.4, Ink.BLACK));
            if (major) {
                marks.add(new Mark.Box(x.start(), y.at(power) - 0.15, x.end() - x.start(), 0.3, Ink.FAINT));
                marks.add(new Mark.Text(
                        number(power, y), x.start() - 5.5 - width(number(power, y)), y.at(power) + 3, SIZE, Ink.BLACK));
            }
        });
        marks.add(new Mark.Box(x.start() - 0.2, y.end(), 0.4, y.start() - y.end(), Ink.BLACK));
        marks.add(new Mark.Box(x.start(), y.start() - 0.2, x.end() - x.start(), 0.4, Ink.BLACK));
        marks.add(compositor.centred(
                Line.prose("steps of the source"), (x.start() + x.end()) / 2, y.start() + 25, SIZE, Ink.BLACK));
        Line upright = Line.prose("steps of the translation");
        marks.add(new Mark.Text(upright, 7, (y.start() + y.end() + width(upright)) / 2, SIZE, Ink.BLACK, true));
    }

    /** A short axis has numbers at 2 and 5 too, and a long one only at some powers of ten. */
    private static void ticks(Axis axis, BiConsumer<Double, Boolean> tick) {
        double decades = axis.high() - axis.low();
        int stride = (int) Math.ceil(decades / MOST_TICKS);
        for (int exponent = (int) axis.low(); exponent <= axis.high(); exponent += stride) {
            for (int digit = 1; digit < (stride == 1 ? 10 : 2); digit++) {
                double power = exponent + StrictMath.log10(digit);
                if (power >= axis.low() && power <= axis.high()) {
                    tick.accept(power, digit == 1 || (decades < 2.1 && (digit == 2 || digit == 5)));
                }
            }
        }
    }

    private static Line number(double power, Axis axis) {
        int exponent = (int) power;
        long digit = Math.round(StrictMath.pow(10, power - exponent));
        return axis.high() < 5
                ? Line.prose(String.format(Locale.ROOT, "%,.0f", StrictMath.pow(10, power)))
                : Line.prose(digit == 1 ? "10" : digit + "·10").withSuperscript(Integer.toString(exponent));
    }

    /** Under the plot, where it hides no point. Each name has the ratio of its totals. Returns where it ends. */
    private double legend(double left, double top, double width) {
        List<Line> names = new ArrayList<>();
        series.forEach((name, points) -> names.add(
                Line.prose(name + " " + Sizes.ratio(total(points, Point::translated), total(points, Point::source)))));

        double x = left;
        double y = top + LINE;
        for (int i = 0; i < names.size(); i++) {
            double entry = 11 + width(names.get(i));
            if (x + entry > width) {
                y += i > 0 ? LINE : 0;
                x = Math.max(0, Math.min(left, width - entry));
            }
            marks.add(new Marker(i).at(x + 4, y - 2.5));
            marks.add(new Mark.Text(names.get(i), x + 11, y, SIZE, Ink.BLACK));
            x += entry + 12;
        }
        return y + 3;
    }

    private static BigInteger total(List<Point> points, Function<Point, BigInteger> size) {
        return points.stream().map(size).reduce(BigInteger.ZERO, BigInteger::add);
    }

    private double width(Line line) {
        return SIZE * compositor.fonts().width(line);
    }
}
