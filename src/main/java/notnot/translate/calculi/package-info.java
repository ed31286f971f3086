/** The typed translations of the other papers' calculi. */
@NullMarked
package notnot.translate.calculi;

import org.jspecify.annotations.NullMarked;
