/** The terms and types of the stlc systems, by the operators that their system files give them. */
@NullMarked
package notnot.syntax.programs;

import org.jspecify.annotations.NullMarked;
