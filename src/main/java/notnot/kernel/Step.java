package notnot.kernel;

import java.util.List;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/** A step as someone claims it. Nothing about it is trusted until the {@link Checker} has seen it. */
public sealed interface Step {
    /** The offset of a step that was built, not read. */
    int NOWHERE = -1;

    /** The rule name of a hole. */
    String HOLE = "?";

    /** Where it starts in its source. In a translation, where the step that it stands for does. */
    int offset();

    static Claim of(String rule, Judgment conclusion, List<Step> premises) {
        return new Claim(rule, conclusion, premises, null, null, NOWHERE);
    }

    static Use use(String lemma) {
        return new Use(lemma, NOWHERE);
    }

    /**
     * A conclusion drawn from premises.
     *
     * @param rule the name as written; null leaves the rule to be found
     */
    record Claim(
            @Nullable String rule,
            Judgment conclusion,
            List<Step> premises,
            @Nullable String label,
            @Nullable String note,
            int offset)
            implements Step {
        public Claim {
            premises = List.copyOf(premises);
        }

        public boolean isHole() {
            return rule != null && rule.strip().equals(HOLE);
        }
    }

    /** A lemma in the place of a step. */
    record Use(String lemma, int offset) implements Step {}
}
