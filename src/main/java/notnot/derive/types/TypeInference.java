package notnot.derive.types;

import notnot.derive.Answer;
import notnot.derive.Deriver;
import notnot.kernel.ProofSystem;
import notnot.syntax.Judgment;

/** Type inference in the pure type systems. */
public final class TypeInference implements Deriver {
    @Override
    public boolean accepts(ProofSystem system) {
        return false;
    }

    @Override
    public Answer derive(ProofSystem system, Judgment goal) {
        throw new IllegalArgumentException(system.name());
    }
}
