/** Derivation files in and out. */
@NullMarked
package notnot.formats;

import org.jspecify.annotations.NullMarked;
