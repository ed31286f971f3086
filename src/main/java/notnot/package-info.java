/**
 * The public API of notnot. Start at {@link notnot.Notnot}.
 *
 * <p>Only this package is kept compatible between releases. The packages below it are internal.
 */
@NullMarked
package notnot;

import org.jspecify.annotations.NullMarked;
