package notnot.render.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.render.line.Line;
import notnot.render.tree.Figure;
import notnot.render.tree.Look;
import notnot.render.tree.Metrics;

/** Writes a figure as Unicode text for a terminal. */
public final class TextWriter {
    public static final Metrics METRICS = new Metrics(
            atom -> columns(atom.plain()),
            (label, look) -> columns(label.plain()),
            2,
            3,
            0,
            1,
            Metrics.Packing.COLUMNS);

    private static final Set<Character.UnicodeScript> WIDE = Set.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HANGUL,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA);

    /** One line of output, filled from left to right. */
    private static final class Row {
        private final StringBuilder text = new StringBuilder();
        private int used;

        void put(double column, String piece) {
            int start = Math.max(used, (int) Math.round(column));
            text.append(" ".repeat(start - used)).append(piece);
            used = start + columns(piece);
        }
    }

    private TextWriter() {}

    public static String write(Figure figure) {
        List<String> blocks = new ArrayList<>();
        blocks.add(paragraph(figure.title(), ""));
        figure.parts().forEach(part -> blocks.add(part(part)));
        String indent = " ".repeat((int) (Figure.INDENT * METRICS.em()));
        blocks.add(
                figure.legend().stream().map(lines -> paragraph(lines, indent)).collect(Collectors.joining()));
        blocks.add(figure.notes().stream().map(lines -> paragraph(lines, "")).collect(Collectors.joining()));
        return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n"));
    }

    private static String paragraph(List<Line> lines, String indent) {
        return lines.isEmpty()
                ? ""
                : lines.stream().map(Line::plain).collect(Collectors.joining("\n" + indent, "", "\n"));
    }

    private static String part(Figure.Part part) {
        List<Row> rows =
                Stream.generate(Row::new).limit(2L * part.tree().levels()).toList();
        rows.get(part.tree().levels() - 1).put(0, part.heading().plain());
        part.tree().visit(Figure.Part.indent(part.heading(), METRICS), (step, x, level) -> {
            rows.get(2 * level).put(x, step.conclusion().plain());
            Row above = rows.get(2 * level + 1);
            if (step.look().bar() != Look.Bar.NONE) {
                String bar = bar(step.look()).repeat((int) Math.round(step.barRight() - step.barLeft()));
                above.put(
                        x + step.barLeft(),
                        step.label().isEmpty() ? bar : bar + " " + step.label().plain());
            } else if (!step.premises().isEmpty()) {
                above.put(x + Math.floor((step.conclusionWidth() - 1) / 2), "⋮");
            }
        });
        StringBuilder text = new StringBuilder();
        for (int i = rows.size() - 1; i >= 0; i--) {
            String row = rows.get(i).text.toString().stripTrailing();
            text.append(row).append(text.length() == 0 ? "" : "\n");
        }
        return text.toString();
    }

    private static String bar(Look look) {
        return switch (look.tone()) {
            case MARKED, WRONG -> "━";
            case ADDED -> "┄";
            case PLAIN -> look.bar() == Look.Bar.DOUBLE ? "═" : "─";
        };
    }

    /** East Asian characters take two columns, and combining marks none. */
    static int columns(String text) {
        int columns = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int character = text.codePointAt(i);
            if (character < 0x300) {
                columns++;
            } else if (Character.getType(character) != Character.NON_SPACING_MARK) {
                boolean wide = (character >= 0xff01 && character <= 0xff60)
                        || (character >= 0x1f300 && character <= 0x1faff)
                        || (character >= 0x3000 && character <= 0x30ff)
                        || (character >= 0x1100 && WIDE.contains(Character.UnicodeScript.of(character)));
                columns += wide ? 2 : 1;
            }
        }
        return columns;
    }
}
