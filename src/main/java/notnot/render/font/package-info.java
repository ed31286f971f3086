/** Glyph outlines and widths from the bundled fonts and the user's. */
@NullMarked
package notnot.render.font;

import org.jspecify.annotations.NullMarked;
