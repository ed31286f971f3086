package notnot.explain;

import java.util.List;
import notnot.kernel.Inference;
import notnot.kernel.Mismatch;
import notnot.kernel.ProofSystem;
import org.jspecify.annotations.Nullable;

/** The words of type theory for the faults and properties of pure type systems. */
public final class TypeFaults {
    private TypeFaults() {}

    /** Null where the general words will do. */
    static @Nullable Explanation explain(Inference step, Mismatch mismatch) {
        return null;
    }

    /** Lines for {@code rules} about a specification; none for another kind of system. */
    public static List<String> properties(ProofSystem system) {
        return List.of();
    }
}
