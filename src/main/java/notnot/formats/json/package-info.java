/** Derivation files in JSON: format 1. */
@NullMarked
package notnot.formats.json;

import org.jspecify.annotations.NullMarked;
