/** Arguments, messages and exit codes. */
@NullMarked
package notnot.cli;

import org.jspecify.annotations.NullMarked;
