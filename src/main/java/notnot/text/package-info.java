/** Input text, places in it, and JSON that remembers its places. */
@NullMarked
package notnot.text;

import org.jspecify.annotations.NullMarked;
