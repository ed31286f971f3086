package notnot.render.graph;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import notnot.render.draw.Compositor;
import notnot.render.draw.Drawing;
import notnot.render.draw.Ink;
import notnot.render.draw.Mark;
import notnot.render.font.Bounds;
import notnot.render.line.Line;
import notnot.render.tree.Figure;
import notnot.render.tree.Fitter;
import notnot.render.tree.Node;

/** Draws the parts of a graph. Graphviz places the boxes and edges, and we set the type. */
final class GraphDrawing {
    private static final double HEIGHT = 27;
    private static final double NAME_HEIGHT = 13;
    private static final double PADDING = 4;
    private static final double POINTS_PER_INCH = 72;

    /** A node as one part shows it: in full, or by its name. */
    private record Box(int part, Node node, boolean inFull) {
        String id() {
            return "p" + part + "n" + node.index();
        }
    }

    private final Fitter.Unarranged text;
    private final Compositor compositor;
    private final Map<Node, Line> names = new HashMap<>();

    GraphDrawing(Fitter.Unarranged text, Compositor compositor) {
        this.text = text;
        this.compositor = compositor;
    }

    double width(Node node) {
        double label = Compositor.LABEL_SIZE * compositor.fonts().width(label(node));
        return Math.max(label, compositor.metrics().width(text.conclusion(node))) + 2 * PADDING;
    }

    /** One run of Graphviz places all parts, since the embedded engine is slow to start. */
    List<Drawing> draw(List<List<Node>> parts) {
        Map<String, Box> boxes = new LinkedHashMap<>();
        List<DotWriter.Edge> edges = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            for (Node node : parts.get(part)) {
                Box box = new Box(part, node, true);
                boxes.put(box.id(), box);
                for (Node premise : node.above()) {
                    Box named = new Box(part, premise, false);
                    boxes.putIfAbsent(named.id(), named);
                    edges.add(new DotWriter.Edge(named.id(), box.id()));
                }
            }
        }
        name(parts, boxes);
        List<DotWriter.Size> sizes = boxes.values().stream()
                .map(box -> new DotWriter.Size(box.id(), width(box), box.inFull() ? HEIGHT : NAME_HEIGHT))
                .toList();
        return drawings(Graphviz.layout(DotWriter.boxes(sizes, edges, parts.size() > 1)), boxes, parts.size());
    }

    private void name(List<List<Node>> parts, Map<String, Box> boxes) {
        names.clear();
        boxes.values().stream().filter(box -> !box.inFull()).forEach(box -> names.put(box.node(), Line.EMPTY));
        List<Node> named =
                parts.stream().flatMap(List::stream).filter(names::containsKey).toList();
        for (int i = 0; i < named.size(); i++) {
            names.put(named.get(i), Figure.Part.name(i + 1));
        }
    }

    private Line label(Node node) {
        Line name = names.get(node);
        return name == null ? node.label() : name.then(Line.prose(":")).beside(node.label());
    }

    private double width(Box box) {
        return box.inFull() ? width(box.node()) : GraphParts.NAME_WIDTH;
    }

    /** From Graphviz's format "plain", in which y runs up. */
    private List<Drawing> drawings(String layout, Map<String, Box> boxes, int count) {
        List<List<Mark>> marks = IntStream.range(0, count)
                .<List<Mark>>mapToObj(part -> new ArrayList<>())
                .toList();
        for (String line : layout.replace("\\\n", "").lines().toList()) {
            String[] fields = line.split(" ", -1);
            Box box = fields.length > 3 ? boxes.get(fields[1]) : null;
            if (box != null && fields[0].equals("node")) {
                box(box, points(fields[2]), -points(fields[3]), marks.get(box.part()));
            } else if (box != null) {
                marks.get(box.part()).add(0, edge(fields));
            }
        }
        return marks.stream().map(GraphDrawing::cropped).toList();
    }

    private static Drawing cropped(List<Mark> marks) {
        Rectangle2D all = marks.stream()
                .filter(Mark.Curve.class::isInstance)
                .map(mark -> Bounds.of(((Mark.Curve) mark).shape()))
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
        return new Drawing(
                all.getWidth() + 2,
                all.getHeight() + 2,
                marks.stream()
                        .map(mark -> mark.placed(1, 1 - all.getX(), 1 - all.getY()))
                        .toList());
    }

    private void box(Box box, double x, double y, List<Mark> marks) {
        Node node = box.node();
        double height = box.inFull() ? HEIGHT : NAME_HEIGHT;
        RoundRectangle2D outline =
                new RoundRectangle2D.Double(x - width(box) / 2, y - height / 2, width(box), height, 6, 6);
        marks.add(new Mark.Curve(outline, 0, box.inFull() ? DotWriter.fill(node) : Ink.WHITE));
        if (!box.inFull()) {
            marks.add(compositor.centred(Objects.requireNonNull(names.get(node)), x, y + 3, Compositor.EM, Ink.BLACK));
            return;
        }
        Ink ink = Ink.bar(node.look());
        marks.add(new Mark.Curve(outline, Ink.shade(node.look()) == Ink.WHITE ? 0.4 : 1.1, ink));
        marks.add(compositor.centred(label(node), x, y - 4, Compositor.LABEL_SIZE, ink));
        marks.add(compositor.centred(
                text.conclusion(node), x, y + (label(node).isEmpty() ? 3 : 8.5), Compositor.EM, Ink.text(node.look())));
    }

    /** The fields are: edge, tail, head, the number of control points, and the points. */
    private static Mark edge(String[] fields) {
        double[] p = IntStream.range(0, 2 * Integer.parseInt(fields[3]))
                .mapToDouble(i -> (i % 2 == 0 ? 1 : -1) * points(fields[4 + i]))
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
