package notnot.explain;

import java.util.function.Supplier;
import notnot.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * One error or hole, with its place.
 *
 * @param path the step's JSON Pointer, made on demand because it is as long as the step is high
 */
public record Problem(
        Outcome outcome,
        @Nullable Place place,
        @Nullable Supplier<String> path,
        @Nullable String rule,
        Explanation explanation) {}
