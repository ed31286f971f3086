/** Propositional problems in TPTP syntax, read as goals. */
@NullMarked
package notnot.formats.tptp;

import org.jspecify.annotations.NullMarked;
