package notnot.derive.programs;

import notnot.derive.Answer;
import notnot.derive.Deriver;
import notnot.kernel.ProofSystem;
import notnot.syntax.Judgment;

/** Type inference for simply typed programs. */
public final class ProgramInference implements Deriver {
    @Override
    public boolean accepts(ProofSystem system) {
        return false;
    }

    @Override
    public Answer derive(ProofSystem system, Judgment goal) {
        throw new IllegalArgumentException(system.name());
    }
}
