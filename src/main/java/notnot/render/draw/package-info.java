/** Pictures as marks on a page, and their writers: SVG, PNG and PDF. */
@NullMarked
package notnot.render.draw;

import org.jspecify.annotations.NullMarked;
