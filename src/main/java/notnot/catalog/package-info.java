/** Every translation and every way to derive, by name and system. */
@NullMarked
package notnot.catalog;

import org.jspecify.annotations.NullMarked;
