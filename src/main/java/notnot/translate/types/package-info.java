/** The translations of the pure type systems. */
@NullMarked
package notnot.translate.types;

import org.jspecify.annotations.NullMarked;
