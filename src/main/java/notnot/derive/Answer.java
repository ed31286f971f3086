package notnot.derive;

import java.util.List;
import notnot.kernel.Checked;
import notnot.kernel.Step;

/** What a {@link Deriver} decided. */
public sealed interface Answer {
    /** The notes are remarks for the user, a line each. */
    record Found(Checked derivation, List<String> notes) implements Answer {}

    /**
     * The goal is shown to have no derivation.
     *
     * @param evidence further lines, such as a countermodel
     * @param offset the hole that cannot be filled, or {@link Step#NOWHERE}
     */
    record Impossible(String reason, List<String> evidence, int offset) implements Answer {
        public Impossible(String reason, List<String> evidence) {
            this(reason, evidence, Step.NOWHERE);
        }
    }
}
