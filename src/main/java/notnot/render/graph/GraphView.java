package notnot.render.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import notnot.render.draw.Compositor;
import notnot.render.draw.Drawing;
import notnot.render.tree.Fitter;
import notnot.render.tree.Node;
import notnot.render.tree.Room;
import notnot.text.Unreadable;
import notnot.text.Words;

/** Fits the graph of distinct subderivations to a width: it shortens the judgments, and then cuts the graph. */
public final class GraphView {
    /** The widths, in ems, to which judgments are shortened until the graph fits whole. */
    private static final double[] WHOLE_EMS = {36, 18, 8};

    /** The same for a graph in parts, as shares of the width. */
    private static final double[] PART_SHARES = {0.5, 0.25, 0};

    /** The shares of the width at which parts are cut. Graphviz may place them wider than we expect. */
    private static final double[] CUTS = {1, 0.8, 0.6, 0.4, 0};

    private static final double SMALLEST_SCALE = 0.8;
    private static final int MOST_NODES = 3000;
    private static final double GAP = 2 * Compositor.EM;

    private GraphView() {}

    /** The graph and its legend. */
    public static List<Drawing> rows(
            List<Node> nodes, Fitter fitter, Compositor compositor, Room room, Consumer<String> warnings) {
        if (nodes.size() > MOST_NODES) {
            throw new Unreadable("a graph of " + Words.count(nodes.size(), "distinct step")
                    + " is too large to lay out; write a .dot file, or draw the tree");
        }
        double width = room.whole().width();
        for (double ems : WHOLE_EMS) {
            Fitter.Unarranged text = fitter.unarranged(ems, width);
            GraphDrawing graph = new GraphDrawing(text, compositor);
            if (new GraphParts(graph::width).width(nodes.get(nodes.size() - 1)) < 2 * width) {
                List<Drawing> whole = graph.draw(List.of(nodes));
                if (scale(whole, width) >= SMALLEST_SCALE) {
                    return withCaption(whole, text, compositor, width);
                }
            }
        }
        if (!room.asked()) {
            warnings.accept("the graph is too large to draw whole, so it is cut into parts; --width chooses the width");
        }
        return inParts(nodes, fitter, compositor, room.part().width());
    }

    private static List<Drawing> inParts(List<Node> nodes, Fitter fitter, Compositor compositor, double width) {
        double widest = width / SMALLEST_SCALE;
        for (double share : PART_SHARES) {
            Fitter.Unarranged text = fitter.unarranged(Math.min(WHOLE_EMS[0], share * width / Compositor.EM), width);
            GraphDrawing graph = new GraphDrawing(text, compositor);
            boolean boxesFit = nodes.stream().allMatch(node -> graph.width(node) < widest);
            for (int i = 0; boxesFit && i < CUTS.length; i++) {
                List<Drawing> parts = graph.draw(new GraphParts(graph::width).within(nodes, CUTS[i] * widest));
                if (scale(parts, width) >= SMALLEST_SCALE) {
                    return withCaption(parts, text, compositor, width);
                }
            }
        }
        throw new Unreadable("some step is wider than --width even with all its parts named; give a greater --width");
    }

    private static double scale(List<Drawing> parts, double width) {
        return Math.min(1, width / Drawing.widest(parts));
    }

    private static List<Drawing> withCaption(
            List<Drawing> parts, Fitter.Unarranged text, Compositor compositor, double width) {
        double scale = scale(parts, width);
        List<Drawing> rows = new ArrayList<>();
        List<Drawing> row = new ArrayList<>();
        double used = 0;
        for (Drawing part : parts) {
            if (!row.isEmpty() && used + part.width() * scale > width) {
                rows.addAll(List.of(Drawing.sideBySide(row, GAP), Drawing.space(GAP)));
                row.clear();
                used = 0;
            }
            row.add(part.scaled(scale));
            used += part.width() * scale + GAP;
        }
        rows.add(Drawing.sideBySide(row, GAP));
        List<Drawing> caption = compositor.rows(text.rest(), width);
        rows.add(Drawing.space(caption.isEmpty() ? 0 : Compositor.EM));
        rows.addAll(caption);
        return rows;
    }
}
