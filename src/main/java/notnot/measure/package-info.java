/** The sizes of derivations. */
@NullMarked
package notnot.measure;

import org.jspecify.annotations.NullMarked;
