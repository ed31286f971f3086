/** Type inference for simply typed programs. */
@NullMarked
package notnot.derive.programs;

import org.jspecify.annotations.NullMarked;
