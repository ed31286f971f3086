package notnot.render.font;

import java.awt.geom.Path2D;

/**
 * One character of one typeface. Lengths are in ems, and y runs down from the baseline.
 *
 * @param overhang how far its ink reaches past its advance
 * @param outline not to be changed
 */
public record Glyph(Typeface typeface, int character, int id, double advance, double overhang, Path2D outline) {
    /** Unique among the glyphs of one picture. */
    public String name() {
        return typeface.name() + id;
    }
}
