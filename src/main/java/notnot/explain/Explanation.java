package notnot.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong, in words.
 *
 * @param message one line that stands by itself
 * @param details further lines, such as the rule's figure
 * @param hint the likely cause, where it is plain
 */
public record Explanation(
        String message, List<String> details, @Nullable String hint) {
    public static Explanation of(String message) {
        return new Explanation(message, List.of(), null);
    }

    public Explanation withHint(@Nullable String cause) {
        return new Explanation(message, details, cause);
    }

    /** The message and the hint on one line. */
    public String line() {
        return hint == null ? message : message + "; " + hint;
    }
}
