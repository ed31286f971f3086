/** Lines of mathematics and prose, spaced as TeX spaces them, in no particular font. */
@NullMarked
package notnot.render.line;

import org.jspecify.annotations.NullMarked;
