package notnot.render.draw;

import java.util.ArrayList;
import java.util.List;
import notnot.render.font.Fonts;
import notnot.render.line.Line;
import notnot.render.tree.Figure;
import notnot.render.tree.Look;
import notnot.render.tree.Metrics;
import notnot.render.tree.Tree;

/** Turns a figure into rows of marks, between which a page may break. */
public final class Compositor {
    public static final double EM = 10;
    public static final double LABEL_SIZE = 8;
    /** From one conclusion's baseline to the next, with room for scripts on both. */
    public static final double LEVEL = 15.5;
    /** From a conclusion's baseline up to its bar. */
    public static final double BAR_RISE = 10.4;
    /** From a bar down to its label's baseline. */
    public static final double LABEL_DROP = 2.2;

    private static final double ASCENT = 9;
    private static final double DESCENT = 3;
    private static final double LEADING = 13.5;
    private static final double NOTE_SIZE = 9;
    private static final double BETWEEN_PARTS = Figure.BETWEEN_PARTS * EM;
    private static final double BETWEEN_ROWS = 13;

    private final Fonts fonts;
    private final Metrics metrics;

    public Compositor(Fonts fonts) {
        this.fonts = fonts;
        this.metrics = new Metrics(
                atom -> EM * fonts.width(atom),
                (label, look) -> LABEL_SIZE * fonts.width(label),
                EM,
                14,
                1.5,
                3,
                Metrics.Packing.OUTLINES);
    }

    public Fonts fonts() {
        return fonts;
    }

    public Metrics metrics() {
        return metrics;
    }

    public Mark centred(Line line, double x, double baseline, double size, Ink ink) {
        return new Mark.Text(line, x - size * fonts.width(line) / 2, baseline, size, ink);
    }

    /** Parts stand side by side where the width, which is at least the figure's, lets them. */
    public List<Drawing> rows(Figure figure, double width) {
        double room = width / figure.scale();
        List<List<Drawing>> sections = new ArrayList<>();
        sections.add(figure.title().stream().map(line -> line(line, EM)).toList());
        for (List<Figure.Part> row : figure.rows(metrics, room)) {
            sections.add(List.of(Drawing.sideBySide(row.stream().map(this::part).toList(), BETWEEN_PARTS)));
        }
        List<Drawing> legend = legend(figure);
        // Notes are smaller than the rest only where that has not been shrunk.
        double noteSize = Math.min(EM, NOTE_SIZE / figure.scale());
        List<Drawing> notes = figure.notes().stream()
                .flatMap(List::stream)
                .map(line -> line(line, noteSize))
                .toList();
        double block = Math.max(Drawing.widest(legend), Drawing.widest(notes));
        for (List<Drawing> lines : List.of(legend, notes)) {
            sections.add(lines.stream()
                    .map(line -> new Drawing(block, line.height(), line.marks()))
                    .toList());
        }
        List<Drawing> rows = new ArrayList<>();
        for (List<Drawing> section : sections) {
            if (!rows.isEmpty() && !section.isEmpty()) {
                rows.add(Drawing.space(BETWEEN_ROWS));
            }
            section.forEach(drawn -> rows.add(drawn.scaled(figure.scale())));
        }
        return rows;
    }

    private Drawing line(Line line, double size) {
        return new Drawing(
                size * fonts.width(line), LEADING, List.of(new Mark.Text(line, 0, ASCENT + 0.5, size, Ink.BLACK)));
    }

    private List<Drawing> legend(Figure figure) {
        List<Drawing> rows = new ArrayList<>();
        for (List<Figure.Definition> row : figure.legendRows(metrics)) {
            for (int i = 0; i < row.get(0).lines().size(); i++) {
                List<Mark> marks = new ArrayList<>();
                double right = 0;
                for (Figure.Definition definition : row) {
                    Line line = definition.lines().get(i);
                    double left = i > 0 ? Figure.INDENT * EM : definition.left();
                    marks.add(new Mark.Text(line, left, ASCENT + 0.5, EM, Ink.BLACK));
                    right = left + metrics.width(line);
                }
                rows.add(new Drawing(right, LEADING, marks));
            }
        }
        return rows;
    }

    private Drawing part(Figure.Part part) {
        double[] top = {0};
        part.tree().visit(0, (step, x, level) -> {
            double rise = step.look().bar() == Look.Bar.NONE ? ASCENT : BAR_RISE - LABEL_DROP + 0.9 * LABEL_SIZE;
            top[0] = Math.max(top[0], level * LEVEL + rise);
        });
        List<Mark> marks = new ArrayList<>();
        if (!part.heading().isEmpty()) {
            marks.add(new Mark.Text(part.heading(), 0, (top[0] + DESCENT) / 2 + EM / 4, EM, Ink.BLACK));
        }
        part.tree()
                .visit(
                        Figure.Part.indent(part.heading(), metrics),
                        (step, x, level) -> step(step, x, top[0] - level * LEVEL, marks));
        return new Drawing(part.width(metrics), top[0] + DESCENT, marks);
    }

    private void step(Tree step, double x, double y, List<Mark> marks) {
        Look look = step.look();
        boolean shaded = Ink.shade(look) != Ink.WHITE;
        if (shaded) {
            marks.add(new Mark.Box(
                    x - metrics.overhang(),
                    y - ASCENT,
                    step.conclusionWidth() + 2 * metrics.overhang(),
                    ASCENT + DESCENT,
                    Ink.shade(look)));
        }
        marks.add(new Mark.Text(step.conclusion(), x, y, EM, Ink.text(look)));
        if (look.bar() == Look.Bar.NONE) {
            return;
        }
        double thickness = shaded ? 1.1 : 0.4;
        double spread = look.bar() == Look.Bar.DOUBLE ? 0.8 : 0;
        Mark bar = new Mark.Box(
                x + step.barLeft(),
                y - BAR_RISE - thickness / 2,
                step.barRight() - step.barLeft(),
                thickness,
                Ink.bar(look));
        marks.addAll(spread > 0 ? List.of(bar.placed(1, 0, -spread), bar.placed(1, 0, spread)) : List.of(bar));
        if (!step.label().isEmpty()) {
            marks.add(new Mark.Text(
                    step.label(),
                    x + step.barRight() + metrics.labelGap(),
                    y - BAR_RISE + LABEL_DROP,
                    LABEL_SIZE,
                    Ink.bar(look)));
        }
    }
}
