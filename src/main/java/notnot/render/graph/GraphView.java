package notnot.render.graph;

import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import notnot.render.draw.Compositor;
import notnot.render.draw.Drawing;
import notnot.render.draw.Ink;
import notnot.render.draw.Mark;
import notnot.render.tree.Fitter;
import notnot.render.tree.Node;
import notnot.text.Unreadable;
import notnot.text.Words;

/** Draws the graph of distinct subderivations. Graphviz places the boxes and edges, and we set the type. */
public final class GraphView {
    /** The widths, in ems, to which judgments are shortened until the graph fits. */
    private static final double[] JUDGMENT_WIDTHS = {36, 18, 8};

    private static final double SMALLEST_SCALE = 0.8;
    private static final int MOST_NODES = 3000;
    private static final double HEIGHT = 27;
    private static final double PADDING = 4;
    private static final double POINTS_PER_INCH = 72;

    private final List<Node> nodes;
    private final Fitter.Unarranged text;
    private final Compositor compositor;

    private GraphView(List<Node> nodes, Fitter.Unarranged text, Compositor compositor) {
        this.nodes = nodes;
        this.text = text;
        this.compositor = compositor;
    }

    /** The graph and its legend, no wider than the width. */
    public static List<Drawing> rows(List<Node> nodes, Fitter fitter, Compositor compositor, double width) {
        if (nodes.size() > MOST_NODES) {
            throw new Unreadable("a graph of " + Words.count(nodes.size(), "distinct step")
                    + " is too large to lay out; write a .dot file, or draw the tree");
        }
        for (double ems : JUDGMENT_WIDTHS) {
            Fitter.Unarranged text = fitter.unarranged(ems, width);
            Drawing graph = new GraphView(nodes, text, compositor).draw();
            double scale = Math.min(1, width / graph.width());
            if (scale >= SMALLEST_SCALE) {
                List<Drawing> rows = new ArrayList<>(List.of(graph.scaled(scale)));
                List<Drawing> caption = compositor.rows(text.rest(), width);
                rows.add(Drawing.space(caption.isEmpty() ? 0 : Compositor.EM));
                rows.addAll(caption);
                return rows;
            }
        }
        throw new Unreadable(
                "the graph is wider than --width and cannot be split; give a greater width, or draw the tree");
    }

    private double width(Node node) {
        double label = Compositor.LABEL_SIZE * compositor.fonts().width(node.label());
        return Math.max(label, compositor.metrics().width(text.conclusion(node))) + 2 * PADDING;
    }

    private Drawing draw() {
        Map<String, Node> byName = nodes.stream().collect(Collectors.toMap(node -> "n" + node.index(), node -> node));
        List<String> lines = Graphviz.layout(DotWriter.boxes(nodes, this::width, HEIGHT))
                .replace("\\\n", "")
                .lines()
                .toList();
        String[] size = lines.get(0).split(" ", -1);
        double top = points(size[3]) + 1;
        List<Mark> edges = new ArrayList<>();
        List<Mark> boxes = new ArrayList<>();
        for (String line : lines) {
            String[] fields = line.split(" ", -1);
            if (fields[0].equals("node")) {
                box(
                        Objects.requireNonNull(byName.get(fields[1])),
                        points(fields[2]) + 1,
                        top - points(fields[3]),
                        boxes);
            } else if (fields[0].equals("edge")) {
                edges.add(edge(fields, top));
            }
        }
        edges.addAll(boxes);
        return new Drawing(points(size[2]) + 2, top + 1, edges);
    }

    private void box(Node node, double x, double y, List<Mark> marks) {
        RoundRectangle2D outline =
                new RoundRectangle2D.Double(x - width(node) / 2, y - HEIGHT / 2, width(node), HEIGHT, 6, 6);
        Ink ink = Ink.bar(node.look());
        marks.add(new Mark.Curve(outline, 0, DotWriter.fill(node)));
        marks.add(new Mark.Curve(outline, Ink.shade(node.look()) == Ink.WHITE ? 0.4 : 1.1, ink));
        marks.add(compositor.centred(node.label(), x, y - 4, Compositor.LABEL_SIZE, ink));
        marks.add(compositor.centred(
                text.conclusion(node),
                x,
                y + (node.label().isEmpty() ? 3 : 8.5),
                Compositor.EM,
                Ink.text(node.look())));
    }

    /** The fields are: edge, tail, head, the number of control points, and the points. */
    private static Mark edge(String[] fields, double top) {
        double[] p = IntStream.range(0, 2 * Integer.parseInt(fields[3]))
                .mapToDouble(i -> i % 2 == 0 ? points(fields[4 + i]) + 1 : top - points(fields[4 + i]))
                .toArray();
        Path2D spline = new Path2D.Double();
        spline.moveTo(p[0], p[1]);
        for (int i = 2; i + 5 < p.length; i += 6) {
            spline.curveTo(p[i], p[i + 1], p[i + 2], p[i + 3], p[i + 4], p[i + 5]);
        }
        return new Mark.Curve(spline, 0.5, Ink.BLACK);
    }

    private static double points(String inches) {
        return Double.parseDouble(inches) * POINTS_PER_INCH;
    }
}
