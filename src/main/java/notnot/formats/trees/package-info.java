/** Reads a tree as it is drawn on paper: finds its system, its rules and its discharges. */
@NullMarked
package notnot.formats.trees;

import org.jspecify.annotations.NullMarked;
