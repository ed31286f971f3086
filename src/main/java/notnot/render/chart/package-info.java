/** The pictures that compare sizes. */
@NullMarked
package notnot.render.chart;

import org.jspecify.annotations.NullMarked;
