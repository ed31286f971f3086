/** The named limits, and running work within them. */
@NullMarked
package notnot.limits;

import org.jspecify.annotations.NullMarked;
