/** Expressions, contexts and judgments, and the notations that read and print them. */
@NullMarked
package notnot.syntax;

import org.jspecify.annotations.NullMarked;
