/** Writers whose output another program sets: LaTeX, terminal text and HTML. */
@NullMarked
package notnot.render.markup;

import org.jspecify.annotations.NullMarked;
