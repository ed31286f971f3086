/** Derivations from goals: type inference and proof search. */
@NullMarked
package notnot.derive;

import org.jspecify.annotations.NullMarked;
