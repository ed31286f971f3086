package notnot.formats.trees;

import java.util.List;

/**
 * A tree as it is drawn: a line of text under a bar, with no meaning given to it yet.
 *
 * @param text a formula, a sequent, dots or nothing, with its {@link Scripts} marked
 * @param label all that stands beside the bar
 */
public record Figure(String text, Bar bar, String label, List<Figure> above, int offset) {
    public enum Bar {
        NONE,
        SINGLE,
        /** Double, dashed or dotted: perhaps several steps in one. */
        LOOSE,
        /** Dots in the place of a bar. */
        DOTS
    }

    /** The reason to give for a LaTeX command that nothing defines. */
    public static String unknownCommand(String command) {
        if (command.matches("\\\\(if.*|else)")) {
            return "the conditional " + command + " cannot be followed inside a tree; put it around whole trees";
        }
        return "the command " + command + " is not known; define it in this file, or in one named with --macros";
    }
}
