package notnot.derive.logic;

import notnot.derive.Answer;
import notnot.derive.Deriver;
import notnot.kernel.ProofSystem;
import notnot.syntax.Judgment;

/** Proof search in the propositional logics. */
public final class ProofSearch implements Deriver {
    @Override
    public boolean accepts(ProofSystem system) {
        return false;
    }

    @Override
    public Answer derive(ProofSystem system, Judgment goal) {
        throw new IllegalArgumentException(system.name());
    }
}
