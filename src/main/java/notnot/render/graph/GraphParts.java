package notnot.render.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import notnot.render.tree.Node;

/** Cuts a graph into parts that are drawn apart. Each node lies in one part, and the others refer to it by name. */
final class GraphParts {
    /** That of a name which stands for a node of another part, in points. */
    static final double NAME_WIDTH = 22;

    private static final double GAP = 15;

    /** As many as a page holds. */
    private static final int MOST_RANKS = 13;

    private static final Comparator<Node> PREMISES_FIRST = Comparator.comparingInt(Node::index);

    private record Extent(double width, int ranks) {}

    private final ToDoubleFunction<Node> width;
    private final Set<Node> cut = new HashSet<>();

    GraphParts(ToDoubleFunction<Node> width) {
        this.width = width;
    }

    /** Roughly, since Graphviz may choose other ranks and leaves room for edges. */
    double width(Node root) {
        return extent(root).width();
    }

    /** The nodes of each part, with parts before their uses. The nodes come after their premises. */
    List<List<Node>> within(List<Node> nodes, double room) {
        for (Node node : nodes) {
            for (Extent extent = extent(node); extent.width() > room || extent.ranks() > MOST_RANKS; ) {
                ToDoubleFunction<Node> excess = extent.width() > room
                        ? this::width
                        : premise -> extent(premise).ranks();
                Node largest = node.above().stream()
                        .filter(premise -> !cut.contains(premise))
                        .max(Comparator.comparingDouble(excess))
                        .orElse(null);
                if (largest == null) {
                    break;
                }
                cut.add(largest);
                extent = extent(node);
            }
        }
        cut.add(nodes.get(nodes.size() - 1));
        List<List<Node>> parts = new ArrayList<>();
        Set<Node> placed = new HashSet<>();
        for (Node node : nodes) {
            if (cut.contains(node)) {
                List<Node> part = List.copyOf(reached(node, placed::contains));
                placed.addAll(part);
                parts.add(part);
            }
        }
        return parts;
    }

    private Extent extent(Node root) {
        Map<Node, Integer> ranks = new HashMap<>(Map.of(root, 0));
        for (Node node : reached(root, cut::contains).descendingSet()) {
            int next = ranks.getOrDefault(node, 0) + 1;
            node.above().forEach(premise -> ranks.merge(premise, next, Math::max));
        }
        double[] widths = new double[ranks.size()];
        int highest = 0;
        for (Node node : ranks.keySet().stream().sorted(PREMISES_FIRST).toList()) {
            int rank = ranks.getOrDefault(node, 0);
            widths[rank] += GAP + (rank > 0 && cut.contains(node) ? NAME_WIDTH : width.applyAsDouble(node));
            highest = Math.max(highest, rank);
        }
        return new Extent(Arrays.stream(widths).max().orElse(GAP) - GAP, highest + 1);
    }

    private static NavigableSet<Node> reached(Node root, Predicate<Node> elsewhere) {
        NavigableSet<Node> reached = new TreeSet<>(PREMISES_FIRST);
        for (List<Node> waiting = new ArrayList<>(List.of(root)); !waiting.isEmpty(); ) {
            Node node = waiting.remove(waiting.size() - 1);
            if (reached.add(node)) {
                node.above().stream().filter(elsewhere.negate()).forEach(waiting::add);
            }
        }
        return reached;
    }
}
