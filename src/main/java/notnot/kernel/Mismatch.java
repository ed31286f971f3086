package notnot.kernel;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Where a step stopped fitting its rule, on the reading that got farthest.
 *
 * @param premise the premise at fault, or {@link #CONCLUSION}
 * @param position which part or context of that judgment
 * @param reading the letters known by then
 */
public record Mismatch(
        Kind kind, int premise, int position, @Nullable Condition condition, Reading reading) {
    public static final int CONCLUSION = -1;

    /** The rule that fitted more of the step is the greater. */
    public static final Comparator<Mismatch> BY_PROGRESS =
            Comparator.comparing(Mismatch::kind).thenComparingInt(Mismatch::premise);

    public enum Kind {
        PREMISE_COUNT,
        /** It is another kind of judgment. */
        FORM,
        PART,
        CONTEXT,
        /** The rule does not determine a context that was left out. */
        CONTEXT_NEEDED,
        CONDITION
    }
}
