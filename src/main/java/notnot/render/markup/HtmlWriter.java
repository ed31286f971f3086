package notnot.render.markup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import notnot.render.draw.Compositor;
import notnot.render.draw.Decimals;
import notnot.render.draw.Ink;
import notnot.render.draw.Outlines;
import notnot.render.font.Cluster;
import notnot.render.font.Glyph;
import notnot.render.line.Atom;
import notnot.render.line.Line;
import notnot.render.tree.Figure;
import notnot.render.tree.Look;
import notnot.render.tree.Metrics;
import notnot.text.JsonText;
import org.apache.commons.text.StringEscapeUtils;

/** Writes a figure as one page with a viewer. The page gets the set lines and the metrics, and repacks when it folds. */
public final class HtmlWriter {
    private static final Pattern SLOT = Pattern.compile("@(TITLE|FIGURE|SCRIPT)@");

    private final Compositor compositor;
    private final Map<Glyph, Integer> glyphs = new LinkedHashMap<>();
    private final Map<Atom, Integer> atoms = new LinkedHashMap<>();
    private final Map<String, Integer> lines = new LinkedHashMap<>();
    private final Map<Look, Integer> looks = new LinkedHashMap<>();

    private HtmlWriter(Compositor compositor) {
        this.compositor = compositor;
    }

    public static String write(Figure figure, String title, Compositor compositor) throws IOException {
        Map<String, String> slots = Map.of(
                "TITLE",
                        StringEscapeUtils.escapeXml10(title.isBlank() ? "Derivation" : title)
                                .replace("&apos;", "&#39;"),
                // No text of the user's can then end the script element.
                "FIGURE", new HtmlWriter(compositor).json(figure).replace("<", "\\u003c"),
                "SCRIPT", resource("viewer.js"));
        return SLOT.matcher(resource("viewer.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = HtmlWriter.class.getResourceAsStream("/notnot/render/" + name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Each table is written after all that adds to it. */
    private String json(Figure figure) {
        Metrics metrics = compositor.metrics();
        List<Line> caption = Stream.of(figure.legend(), figure.notes())
                .flatMap(List::stream)
                .flatMap(List::stream)
                .toList();
        return "{\"metrics\":{\"em\":" + metrics.em() + ",\"gap\":" + metrics.gap() + ",\"overhang\":"
                + metrics.overhang()
                + ",\"labelGap\":" + metrics.labelGap() + ",\"labelSize\":" + Compositor.LABEL_SIZE + ",\"level\":"
                + Compositor.LEVEL
                + ",\"barRise\":" + Compositor.BAR_RISE + ",\"labelDrop\":" + Compositor.LABEL_DROP + "}"
                + ",\n\"parts\":" + array(figure.parts(), this::part)
                + ",\n\"caption\":" + array(caption, line -> Integer.toString(line(line)))
                + ",\n\"looks\":" + array(looks.keySet(), HtmlWriter::look)
                + ",\n\"lines\":" + array(lines.keySet(), line -> line)
                + ",\n\"atoms\":" + array(atoms.keySet(), this::atom)
                + ",\n\"glyphs\":" + array(glyphs.keySet(), glyph -> "\"" + Outlines.of(glyph) + "\"")
                + "}";
    }

    /** Each step follows its premises: its conclusion, label, look, and number of premises. */
    private String part(Figure.Part part) {
        StringJoiner steps = new StringJoiner(",", "[", "]");
        part.tree()
                .visit(
                        0,
                        (step, x, level) -> steps.add("[" + line(step.conclusion()) + "," + line(step.label()) + ","
                                + index(looks, step.look()) + ","
                                + step.premises().size() + "]"));
        return "{\"heading\":" + line(part.heading()) + ",\"steps\":" + steps + "}";
    }

    private int line(Line line) {
        return index(lines, array(line.atoms(), atom -> Integer.toString(index(atoms, atom))));
    }

    private static String look(Look look) {
        return "{\"bars\":" + (look.bar() == Look.Bar.NONE ? 0 : look.bar() == Look.Bar.SINGLE ? 1 : 2)
                + ",\"ink\":\"" + Ink.text(look).css() + "\",\"barInk\":\""
                + Ink.bar(look).css()
                + "\",\"shade\":"
                + (Ink.shade(look) == Ink.WHITE
                        ? "null"
                        : "\"" + Ink.shade(look).css() + "\"")
                + ",\"discharge\":" + JsonText.quote(look.discharge()) + ",\"remark\":" + JsonText.quote(look.remark())
                + "}";
    }

    private String atom(Atom atom) {
        Cluster cluster = compositor.fonts().cluster(atom);
        String placed = array(
                cluster.glyphs(),
                glyph -> "[" + index(glyphs, glyph.glyph()) + "," + Math.round(glyph.x() * 1000) + ","
                        + Math.round(glyph.y() * 1000) + "," + Decimals.of(glyph.size()) + "]");
        return "{\"text\":" + JsonText.quote(atom.plain()) + ",\"width\":" + Math.round(cluster.width() * 1000)
                + ",\"glyphs\":" + placed + "}";
    }

    private static <T> int index(Map<T, Integer> table, T item) {
        return table.computeIfAbsent(item, unused -> table.size());
    }

    private static <T> String array(Collection<T> items, Function<T, String> json) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        items.forEach(item -> array.add(json.apply(item)));
        return array.toString();
    }
}
