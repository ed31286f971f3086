package notnot.catalog;

import java.util.Optional;
import java.util.stream.Stream;
import notnot.derive.Deriver;
import notnot.derive.logic.ProofSearch;
import notnot.derive.programs.ProgramInference;
import notnot.derive.types.TypeInference;
import notnot.kernel.ProofSystem;
import notnot.text.Unreadable;

/** Every way to derive a goal. */
public final class Derivers {
    private Derivers() {}

    public static Optional<Deriver> find(ProofSystem system) {
        return Stream.of(new ProofSearch(), new TypeInference(), new ProgramInference())
                .filter(deriver -> deriver.accepts(system))
                .findFirst();
    }

    public static Deriver of(ProofSystem system) {
        return find(system)
                .orElseThrow(() -> new Unreadable("notnot cannot search for derivations in " + system.name()
                        + "; it can in ipl, nj, cpl, nk, the pure type systems and the stlc systems"));
    }
}
