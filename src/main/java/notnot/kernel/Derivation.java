package notnot.kernel;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/**
 * A claimed derivation: what the {@link Checker} is asked about.
 *
 * @param goal the judgment that it must end in, if one is promised
 * @param implicitWeakening whether a premise may have fewer hypotheses than its rule gives it
 */
public record Derivation(
        ProofSystem system,
        Step root,
        Map<String, Step> lemmas,
        @Nullable Judgment goal,
        boolean implicitWeakening,
        @Nullable String title,
        @Nullable String note) {
    public Derivation {
        lemmas = Collections.unmodifiableMap(new LinkedHashMap<>(lemmas));
    }

    /** What a translation or a search hands in: steps, and the judgment that it promised. */
    public static Derivation of(ProofSystem system, Step root, Map<String, Step> lemmas, Judgment goal) {
        return new Derivation(system, root, lemmas, goal, false, null, null);
    }

    public Derivation titled(@Nullable String newTitle, @Nullable String newNote) {
        return new Derivation(system, root, lemmas, goal, implicitWeakening, newTitle, newNote);
    }
}
