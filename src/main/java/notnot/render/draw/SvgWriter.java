package notnot.render.draw;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import notnot.render.font.Cluster;
import notnot.render.font.Fonts;
import notnot.render.font.Glyph;
import notnot.render.line.Atom;
import org.apache.commons.text.StringEscapeUtils;

/** Writes a drawing as SVG. Glyphs are outlines, each defined once, and every line carries its text as a label. */
public final class SvgWriter {
    private static final int UNITS = Outlines.UNITS;

    private final Fonts fonts;
    /** One character for each byte of UTF-8: the markup is ASCII, and so is copied and never encoded. */
    private final StringBuilder out = new StringBuilder();

    private final Map<Glyph, String> glyphs = new LinkedHashMap<>();
    private final IdentityHashMap<Atom, Piece> pieces = new IdentityHashMap<>();
    private final Map<String, String> groups = new LinkedHashMap<>();

    /** An atom's glyphs, as something that one element can use; no name if it has none. */
    private record Piece(String name, double width, String label) {}

    private SvgWriter(Fonts fonts) {
        this.fonts = fonts;
    }

    public static void write(Drawing drawing, String title, Fonts fonts, OutputStream stream) throws IOException {
        new SvgWriter(fonts).write(drawing, title, stream);
    }

    private void write(Drawing drawing, String title, OutputStream stream) throws IOException {
        String width = Decimals.of(Math.floor(drawing.width() * 100) / 100);
        String height = Decimals.of(drawing.height());
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\""
                + width + "pt\" height=\"" + height + "pt\" viewBox=\"0 0 " + width + " " + height + "\">\n");
        out.append(title.isBlank() ? "" : "<title>" + escape(title) + "</title>\n");
        definitions(drawing);
        out.append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        for (Mark mark : drawing.marks()) {
            mark(mark);
            if (out.length() > 1 << 14) {
                flush(stream);
            }
        }
        out.append("</svg>\n");
        flush(stream);
    }

    private void flush(OutputStream stream) throws IOException {
        stream.write(out.toString().getBytes(StandardCharsets.ISO_8859_1));
        out.setLength(0);
    }

    private void definitions(Drawing drawing) {
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Text text) {
                for (Atom atom : text.line().atoms()) {
                    pieces.computeIfAbsent(atom, this::piece);
                }
            }
        }
        out.append("<defs>\n");
        glyphs.forEach((glyph, name) -> out.append("<path id=\"" + name + "\" d=\"" + Outlines.of(glyph) + "\"/>\n"));
        groups.forEach((content, name) -> out.append("<g id=\"" + name + "\">" + content + "</g>\n"));
        out.append("</defs>\n");
    }

    /** Names follow from content, so that several pictures can be pasted into one page. */
    private Piece piece(Atom atom) {
        Cluster cluster = fonts.cluster(atom);
        StringBuilder content = new StringBuilder();
        StringJoiner name = new StringJoiner("-");
        boolean simple = cluster.glyphs().size() <= 1;
        for (Cluster.Placed placed : cluster.glyphs()) {
            String glyph = glyphs.computeIfAbsent(placed.glyph(), Glyph::name);
            simple &= placed.size() == 1 && placed.x() == 0 && placed.y() == 0;
            name.add(glyph);
            long x = Math.round(placed.x() * UNITS);
            long y = Math.round(placed.y() * UNITS);
            content.append("<use xlink:href=\"#").append(glyph).append('"');
            if (placed.size() == 1 && y == 0) {
                content.append(x == 0 ? "/>" : " x=\"" + x + "\"/>");
            } else {
                content.append(
                        " transform=\"translate(" + x + " " + y + ") scale(" + Decimals.of(placed.size()) + ")\"/>");
            }
        }
        String id = simple ? name.toString() : groups.computeIfAbsent(content.toString(), this::groupName);
        return new Piece(id, cluster.width(), escape(atom.plain()));
    }

    private String groupName(String content) {
        return "w" + groups.size() + "-" + Integer.toUnsignedString(content.hashCode() % 46_656 + 46_656, 36);
    }

    private void mark(Mark mark) {
        String fill = mark.ink() == Ink.BLACK ? "" : " fill=\"" + mark.ink().css() + "\"";
        if (mark instanceof Mark.Text text) {
            text(text, fill);
        } else if (mark instanceof Mark.Box box) {
            Decimals.append(out.append("<rect x=\""), box.x());
            Decimals.append(out.append("\" y=\""), box.y());
            Decimals.append(out.append("\" width=\""), box.width());
            Decimals.append(out.append("\" height=\""), box.height());
            out.append('"').append(fill).append("/>\n");
        } else if (mark instanceof Mark.Curve curve) {
            String paint = curve.pen() == 0
                    ? fill
                    : " fill=\"none\" stroke=\"" + curve.ink().css() + "\" stroke-width=\"" + Decimals.of(curve.pen())
                            + "\"";
            out.append("<path d=\"" + Decimals.path(curve.shape()) + "\"" + paint + "/>\n");
        }
    }

    private void text(Mark.Text text, String fill) {
        out.append("<g role=\"img\" aria-label=\"");
        for (Atom atom : text.line().atoms()) {
            out.append(Objects.requireNonNull(pieces.get(atom)).label());
        }
        Decimals.append(out.append("\" transform=\"translate("), text.x());
        Decimals.append(out.append(' '), text.y());
        Decimals.append(out.append(text.turned() ? ") rotate(-90) scale(" : ") scale("), text.size());
        out.append("e-3)\"").append(fill).append('>');
        double x = 0;
        for (Atom atom : text.line().atoms()) {
            Piece piece = Objects.requireNonNull(pieces.get(atom));
            if (!piece.name().isEmpty()) {
                out.append("<use xlink:href=\"#")
                        .append(piece.name())
                        .append("\" x=\"")
                        .append(Math.round(x * UNITS))
                        .append("\"/>");
            }
            x += piece.width();
        }
        out.append("</g>\n");
    }

    private static String escape(String text) {
        return new String(
                StringEscapeUtils.escapeXml10(text).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }
}
