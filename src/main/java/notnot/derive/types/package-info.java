/** Type inference in the pure type systems. */
@NullMarked
package notnot.derive.types;

import org.jspecify.annotations.NullMarked;
