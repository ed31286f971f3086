/** Words for the faults that the kernel reports as data. */
@NullMarked
package notnot.explain;

import org.jspecify.annotations.NullMarked;
