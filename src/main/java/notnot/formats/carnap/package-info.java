/** Carnap's JSON trees. */
@NullMarked
package notnot.formats.carnap;

import org.jspecify.annotations.NullMarked;
