package notnot.render.chart;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import notnot.kernel.Checked;
import notnot.measure.Comparison;
import notnot.measure.Size;
import notnot.render.draw.Compositor;
import notnot.render.draw.Drawing;
import notnot.render.draw.Ink;
import notnot.render.draw.Mark;
import notnot.render.line.Line;
import notnot.text.Words;

/** One derivation and its translations at one scale, under a bar chart of their sizes. */
public final class Panels {
    /** With more steps than these, a derivation is drawn only in silhouette. */
    private static final BigInteger MOST_STEPS_SET = BigInteger.valueOf(400);

    /** With more than these, even a silhouette would show only the lowest levels. */
    private static final BigInteger MOST_STEPS_DRAWN = BigInteger.valueOf(100_000_000);

    private static final double SIZE = 9;
    private static final double LINE = 13;
    private static final double USUAL_WIDTH = 450;
    private static final double NARROWEST_SILHOUETTE = 2;
    private static final double TALLEST_SILHOUETTE = 140;

    private final Comparison comparison;
    private final Compositor compositor;
    private final List<Silhouette> silhouettes;

    /** Each row of the comparison must have its derivation. */
    public Panels(Comparison comparison, Compositor compositor) {
        this.comparison = comparison;
        this.compositor = compositor;
        this.silhouettes = comparison.rows().stream()
                .map(row -> new Silhouette(derivation(row)))
                .toList();
    }

    /** {@code trees} sets one derivation, no wider than {@code limit}. */
    public List<Drawing> rows(Function<Checked, List<Drawing>> trees, double limit) {
        boolean set = mostSteps().compareTo(MOST_STEPS_SET) <= 0;
        boolean drawn = mostSteps().compareTo(MOST_STEPS_DRAWN) <= 0;
        List<List<Drawing>> panels = set
                ? comparison.rows().stream()
                        .map(row -> trees.apply(derivation(row)))
                        .toList()
                : drawn
                        ? inSilhouette(Math.min(limit, USUAL_WIDTH))
                        : Collections.nCopies(silhouettes.size(), List.of(Drawing.space(0)));
        double widest = panels.stream()
                .flatMap(List::stream)
                .mapToDouble(Drawing::width)
                .max()
                .orElse(0);
        double width = Math.min(limit, Math.max(widest, 300));
        List<Drawing> rows = new ArrayList<>(bars(width));
        boolean added = silhouettes.stream().anyMatch(silhouette -> silhouette.addedShare() > 0);
        String key = (added ? "Grey steps were added by the translation. " : "")
                + (set
                        ? ""
                        : drawn
                                ? "Each bar below is one step, as wide as the leaves above it."
                                : "The trees are too large to draw.");
        rows.addAll(key.isEmpty() ? List.of() : paragraph(key, width));
        for (int i = 0; i < panels.size(); i++) {
            Comparison.Row row = comparison.rows().get(i);
            List<Drawing> head = new ArrayList<>(List.of(
                    Drawing.space(10), new Drawing(width, 4, List.of(new Mark.Box(0, 0, width, 0.4, Ink.BLACK)))));
            head.addAll(paragraph(heading(row), width));
            head.add(Drawing.space(6));
            // A heading stays on the page of its first tree.
            head.add(panels.get(i).get(0));
            rows.add(Drawing.stacked(head));
            rows.addAll(panels.get(i).subList(1, panels.get(i).size()));
        }
        return rows;
    }

    private BigInteger mostSteps() {
        return comparison.rows().stream().map(row -> row.size().steps()).reduce(BigInteger.ONE, BigInteger::max);
    }

    private static Checked derivation(Comparison.Row row) {
        return Objects.requireNonNull(row.derivation());
    }

    private static String heading(Comparison.Row row) {
        Size size = row.size();
        return row.translation() + ", in " + row.system() + ": " + Sizes.count(size.steps(), "step") + ", height "
                + Words.grouped(size.height()) + ", " + Sizes.count(size.symbols(), "symbol");
    }

    private List<List<Drawing>> inSilhouette(double width) {
        double leaf = width
                / silhouettes.stream().mapToDouble(Silhouette::leaves).max().orElse(1);
        long highest = comparison.rows().stream()
                .mapToLong(row -> row.size().height())
                .max()
                .orElse(1);
        double level = Math.min(4, TALLEST_SILHOUETTE / highest);
        return IntStream.range(0, silhouettes.size())
                .mapToObj(i -> silhouettes.get(i).leaves() * leaf < NARROWEST_SILHOUETTE
                        ? paragraph("Too small to see at this scale.", width)
                        : List.of(silhouettes
                                .get(i)
                                .draw(
                                        leaf,
                                        level,
                                        comparison.rows().get(i).size().height())))
                .toList();
    }

    private List<Drawing> bars(double width) {
        List<Line> names = comparison.rows().stream()
                .map(row -> Line.prose(row.translation()))
                .toList();
        List<Line> figures = comparison.rows().stream().map(this::figure).toList();
        double start = widest(names) + 6;
        double room = Math.min(width, USUAL_WIDTH) - start - widest(figures) - 5;
        List<Drawing> rows = new ArrayList<>();
        for (int i = 0; i < names.size() && room > 20; i++) {
            double length = room * Sizes.share(comparison.rows().get(i).size().steps(), mostSteps());
            rows.add(new Drawing(
                    width,
                    LINE,
                    List.of(
                            new Mark.Text(names.get(i), 0, SIZE, SIZE, Ink.BLACK),
                            new Mark.Box(start, 2, length, 8, Ink.SILVER),
                            new Mark.Box(
                                    start, 2, length * (1 - silhouettes.get(i).addedShare()), 8, Ink.BLACK),
                            new Mark.Text(figures.get(i), start + length + 5, SIZE, SIZE, Ink.BLACK))));
        }
        return rows;
    }

    private Line figure(Comparison.Row row) {
        BigInteger steps = row.size().steps();
        return Line.prose(Sizes.count(steps, "step")
                + (row.translation().equals(Comparison.SOURCE)
                        ? ""
                        : " " + Sizes.ratio(steps, comparison.source().steps())));
    }

    private double widest(List<Line> lines) {
        return SIZE
                * lines.stream().mapToDouble(compositor.fonts()::width).max().orElse(0);
    }

    private List<Drawing> paragraph(String text, double width) {
        return Line.prose(text).wrapped(width / SIZE, compositor.fonts()::width).stream()
                .map(line -> new Drawing(width, LINE, List.of(new Mark.Text(line, 0, SIZE, SIZE, Ink.BLACK))))
                .toList();
    }
}
