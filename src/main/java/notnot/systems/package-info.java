/** System files, and the built-in systems written in them. */
@NullMarked
package notnot.systems;

import org.jspecify.annotations.NullMarked;
