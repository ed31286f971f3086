/** The transformations of simply typed programs. */
@NullMarked
package notnot.translate.programs;

import org.jspecify.annotations.NullMarked;
