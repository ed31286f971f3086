package notnot.kernel;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The way from a root or a lemma up to a step. It prints as the step's JSON Pointer. */
public final class StepPath {
    public static final StepPath ROOT = new StepPath(null, "/derivation", 0);

    private final @Nullable StepPath below;
    private final String start;
    private final int premise;

    private StepPath(@Nullable StepPath below, String start, int premise) {
        this.below = below;
        this.start = start;
        this.premise = premise;
    }

    public static StepPath lemma(String name) {
        return new StepPath(null, "/lemmas/" + name.replace("~", "~0").replace("/", "~1"), 0);
    }

    public StepPath premise(int position) {
        return new StepPath(this, start, position);
    }

    @Override
    public String toString() {
        Deque<Integer> positions = new ArrayDeque<>();
        for (StepPath at = this; at.below != null; at = at.below) {
            positions.push(at.premise);
        }
        StringBuilder pointer = new StringBuilder(start);
        positions.forEach(position -> pointer.append("/premises/").append(position));
        return pointer.toString();
    }
}
