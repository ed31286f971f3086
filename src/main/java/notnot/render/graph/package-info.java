/** A derivation as a graph of its distinct subderivations. */
@NullMarked
package notnot.render.graph;

import org.jspecify.annotations.NullMarked;
