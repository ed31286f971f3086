/** Translations of derivations. None is trusted: the kernel checks what they make. */
@NullMarked
package notnot.translate;

import org.jspecify.annotations.NullMarked;
