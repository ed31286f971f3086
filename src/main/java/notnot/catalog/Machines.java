package notnot.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import notnot.eval.ContextMachine;
import notnot.eval.Machine;
import notnot.kernel.ProofSystem;
import notnot.systems.TermSystems;

/** Every machine, with the systems whose programs it runs. */
public final class Machines {
    private record Listed(Predicate<ProofSystem> accepts, Machine machine) {}

    private static final List<Listed> ALL = List.of(new Listed(TermSystems::includes, new ContextMachine()));

    private Machines() {}

    public static Optional<Machine> of(ProofSystem system) {
        return ALL.stream()
                .filter(listed -> listed.accepts().test(system))
                .map(Listed::machine)
                .findFirst();
    }
}
