/** The one layout: what is shown of a derivation, what is named, where it is split, and where each step stands. */
@NullMarked
package notnot.render.tree;

import org.jspecify.annotations.NullMarked;
