/** Translations between the propositional logics. */
@NullMarked
package notnot.translate.logic;

import org.jspecify.annotations.NullMarked;
