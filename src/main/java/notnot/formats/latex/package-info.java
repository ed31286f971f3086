/** Finds the proof trees of a LaTeX or Markdown file. Nothing is executed. */
@NullMarked
package notnot.formats.latex;

import org.jspecify.annotations.NullMarked;
