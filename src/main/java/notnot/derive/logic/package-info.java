/** Proof search in the propositional logics. */
@NullMarked
package notnot.derive.logic;

import org.jspecify.annotations.NullMarked;
