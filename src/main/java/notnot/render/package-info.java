/** Pictures of derivations: one layout, several writers. */
@NullMarked
package notnot.render;

import org.jspecify.annotations.NullMarked;
