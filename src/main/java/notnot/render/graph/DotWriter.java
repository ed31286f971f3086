package notnot.render.graph;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.render.draw.Decimals;
import notnot.render.draw.Ink;
import notnot.render.line.Line;
import notnot.render.tree.Figure;
import notnot.render.tree.Fitter;
import notnot.render.tree.Node;
import notnot.text.Words;

/** Writes the distinct subderivations as a Graphviz graph, with an edge from each premise to its conclusion. */
public final class DotWriter {
    private static final String SETTINGS = "  graph [ordering=in, nodesep=0.2, ranksep=0.28];\n";

    /** Of an empty box, in points. */
    record Size(String id, double width, double height) {}

    record Edge(String from, String to) {
        String statement() {
            return "  " + from + " -> " + to + ";\n";
        }
    }

    private DotWriter() {}

    /** For Graphviz to draw. A subderivation that is used more than once is shaded. */
    public static String labelled(List<Node> nodes, Fitter.Unarranged text, String title) {
        StringBuilder dot = new StringBuilder("digraph "
                + quoted(List.of(title.isBlank() ? "derivation" : Words.cut(title, 200)), "") + " {\n" + SETTINGS);
        dot.append(
                "  node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=serif];\n  edge [arrowsize=0.6];\n");
        Figure rest = text.rest();
        List<String> caption = Stream.of(List.of(rest.title()), rest.legend(), rest.notes())
                .flatMap(List::stream)
                .flatMap(List::stream)
                .map(Line::plain)
                .toList();
        if (!caption.isEmpty()) {
            dot.append("  graph [fontname=serif, label=")
                    .append(caption.stream()
                            .map(line -> quoted(List.of(line, ""), "\\l"))
                            .collect(Collectors.joining(" +\n    ")))
                    .append("];\n");
        }
        for (Node node : nodes) {
            List<String> lines = Stream.of(node.label(), text.conclusion(node))
                    .filter(line -> !line.isEmpty())
                    .map(Line::plain)
                    .toList();
            dot.append("  n" + node.index() + " [label=" + quoted(lines, "\\n"));
            dot.append(
                    fill(node) == Ink.WHITE ? "" : ", fillcolor=\"" + fill(node).css() + "\"");
            dot.append(
                            Ink.bar(node.look()) == Ink.BLACK
                                    ? ""
                                    : ", color=\"" + Ink.bar(node.look()).css() + "\", penwidth=2")
                    .append("];\n");
        }
        for (Node node : nodes) {
            node.above()
                    .forEach(premise -> dot.append(new Edge("n" + premise.index(), "n" + node.index()).statement()));
        }
        return dot.append("}\n").toString();
    }

    /** For Graphviz only to place. If they are {@code apart}, no component of the graph shapes another. */
    static String boxes(List<Size> boxes, List<Edge> edges, boolean apart) {
        StringBuilder dot = new StringBuilder("digraph {\n" + SETTINGS + (apart ? "  pack=true;\n" : ""));
        dot.append("  node [shape=box, fixedsize=true, label=\"\"];\n  edge [dir=none];\n");
        boxes.forEach(box -> dot.append("  " + box.id() + " [width=" + Decimals.of(box.width() / 72) + ", height="
                + Decimals.of(box.height() / 72) + "];\n"));
        edges.forEach(edge -> dot.append(edge.statement()));
        return dot.append("}\n").toString();
    }

    static Ink fill(Node node) {
        return Ink.shade(node.look()) == Ink.WHITE && node.uses() > 1 ? Ink.FAINT : Ink.shade(node.look());
    }

    /** Graphviz reads backslashes and character entities in a label. */
    private static String quoted(List<String> lines, String lineEnd) {
        return lines.stream()
                .map(line -> line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
                .collect(Collectors.joining(lineEnd, "\"", "\""));
    }
}
