package notnot.derive;

import notnot.kernel.ProofSystem;
import notnot.kernel.Verdict;
import notnot.syntax.Judgment;

/** Builds derivations in some systems. Where it cannot decide, it throws {@link notnot.limits.LimitReached}. */
public interface Deriver {
    boolean accepts(ProofSystem system);

    /** The goal may have one of the system's goal-only forms. */
    Answer derive(ProofSystem system, Judgment goal);

    /** Completes a derivation whose only faults are holes. By default it starts again from the end judgment. */
    default Answer fill(Verdict incomplete) {
        return derive(incomplete.system(), incomplete.root().conclusion());
    }
}
