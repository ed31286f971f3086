package notnot.render.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import notnot.render.line.Line;
import notnot.text.Scripts;

/**
 * All that one picture holds, fitted to its width. Each paragraph is a list of lines.
 *
 * @param parts the named subderivations, each before its uses, and then the main tree
 * @param width what no part or line is wider than, before scaling
 * @param scale at most 1; by how much the type is to be shrunk
 */
public record Figure(
        List<Line> title,
        List<Part> parts,
        List<List<Line>> legend,
        List<List<Line>> notes,
        double width,
        double scale) {

    /** A tree, with a heading such as "𝒟₁ =" to its left unless that is empty. */
    public record Part(Line heading, Tree tree) {
        public static Line name(int number) {
            return Line.symbol("𝒟" + Scripts.lowered(Integer.toString(number)));
        }

        public double width(Metrics metrics) {
            return indent(heading, metrics) + tree.width();
        }

        /** How far right of the heading's start the tree begins. */
        public static double indent(Line heading, Metrics metrics) {
            return heading.isEmpty() ? 0 : metrics.width(heading) + metrics.em() / 2;
        }
    }

    /** An entry of the legend, and where in its row it starts. One of several lines has the row to itself. */
    public record Definition(List<Line> lines, double left) {}

    /** How far the further lines of a definition are indented. Like the next two, in ems. */
    public static final double INDENT = 2;

    public static final double BETWEEN_PARTS = 3;
    private static final double BETWEEN_COLUMNS = 2;

    private static final int MOST_COLUMNS = 4;

    /** Definitions take several columns only if that saves so many rows. */
    private static final double SPANNING_COST = 1.3;

    private static final double PARAGRAPH_WIDTH = 32;

    /** Wraps the text to the widest part, or to a width that reads well, but never past the limit. */
    static Figure of(
            String title, List<Part> parts, List<Line> legend, List<String> notes, Metrics metrics, double limit) {
        double widest =
                parts.stream().mapToDouble(part -> part.width(metrics)).max().orElse(0);
        double wrap = Math.min(limit, Math.max(widest, PARAGRAPH_WIDTH * metrics.em()));
        double indent = INDENT * metrics.em();
        List<Line> heading = title.isBlank() ? List.of() : Line.prose(title).wrapped(wrap, metrics.atomWidth());
        List<List<Line>> definitions = legend.stream()
                .map(line ->
                        metrics.width(line) <= wrap ? List.of(line) : line.wrapped(wrap - indent, metrics.atomWidth()))
                .toList();
        List<List<Line>> remarks = notes.stream()
                .map(note -> Line.prose(note).wrapped(wrap, metrics.atomWidth()))
                .toList();
        widest = Math.max(widest, widest(definitions, metrics));
        double prose = Stream.concat(heading.stream(), remarks.stream().flatMap(List::stream))
                .mapToDouble(metrics::width)
                .max()
                .orElse(0);
        return new Figure(heading, parts, definitions, remarks, Math.max(widest, prose), 1);
    }

    /** The parts that stand side by side in the room. The main tree stands alone under its named parts. */
    public List<List<Part>> rows(Metrics metrics, double room) {
        List<List<Part>> rows = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Part part : parts) {
            boolean afterNamed =
                    part.heading().isEmpty() && !parts.get(0).heading().isEmpty();
            if (rows.isEmpty() || afterNamed || used + part.width(metrics) > room) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(part);
            used += part.width(metrics) + BETWEEN_PARTS * metrics.em();
        }
        return rows;
    }

    /** The legend, read across. Its columns are of one width, and a long definition takes several. */
    public List<List<Definition>> legendRows(Metrics metrics) {
        double gap = BETWEEN_COLUMNS * metrics.em();
        double[] needs = legend.stream()
                .mapToDouble(lines -> gap + (lines.size() > 1 ? width : metrics.width(lines.get(0))))
                .toArray();
        List<List<Definition>> best = List.of();
        double leastUntidy = Double.POSITIVE_INFINITY;
        for (int columns = 1; columns <= MOST_COLUMNS; columns++) {
            double most = (width + gap) / columns;
            boolean spans = Arrays.stream(needs).anyMatch(need -> need > most);
            List<List<Definition>> rows = legendRows(
                    needs, columns, spans ? most : Arrays.stream(needs).max().orElse(most));
            double untidy = rows.size() * (spans ? SPANNING_COST : 1);
            best = untidy < leastUntidy ? rows : best;
            leastUntidy = Math.min(untidy, leastUntidy);
        }
        return best;
    }

    private List<List<Definition>> legendRows(double[] needs, int columns, double column) {
        List<List<Definition>> rows = new ArrayList<>();
        int used = columns;
        for (int i = 0; i < needs.length; i++) {
            int span = Math.min(columns, (int) Math.ceil(needs[i] / column));
            if (used + span > columns) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(new Definition(legend.get(i), used * column));
            used += span;
        }
        return rows;
    }

    private static double widest(List<List<Line>> definitions, Metrics metrics) {
        double widest = 0;
        for (List<Line> definition : definitions) {
            for (int i = 0; i < definition.size(); i++) {
                widest = Math.max(widest, metrics.width(definition.get(i)) + (i > 0 ? INDENT * metrics.em() : 0));
            }
        }
        return widest;
    }

    Figure scaled(double by) {
        return new Figure(title, parts, legend, notes, width, by);
    }
}
