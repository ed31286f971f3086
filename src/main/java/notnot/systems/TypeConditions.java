package notnot.systems;

import notnot.kernel.Condition;
import org.jspecify.annotations.Nullable;

/** Reads the side conditions of the pure type systems. */
final class TypeConditions {
    private TypeConditions() {}

    /** Null if the text is none of them. */
    static @Nullable Condition read(String text, ConditionText rule) {
        return null;
    }
}
