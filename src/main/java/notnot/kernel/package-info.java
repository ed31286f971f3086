/** Derivations, rules and the checker: the only maker of a checked derivation. */
@NullMarked
package notnot.kernel;

import org.jspecify.annotations.NullMarked;
