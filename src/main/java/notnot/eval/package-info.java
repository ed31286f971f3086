/** Machines that run programs. */
@NullMarked
package notnot.eval;

import org.jspecify.annotations.NullMarked;
