package notnot.render.font;

import java.util.List;

/**
 * The glyphs of one atom, in ems from the start of its baseline.
 *
 * @param literal whether the glyphs' characters spell the atom, so that copying them gives its text
 */
public record Cluster(List<Placed> glyphs, double width, boolean literal) {
    public record Placed(Glyph glyph, double x, double y, double size) {}
}
