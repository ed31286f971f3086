package notnot.catalog;

import java.util.Optional;
import notnot.eval.ContextMachine;
import notnot.eval.Machine;
import notnot.eval.NeedMachine;
import notnot.kernel.ProofSystem;
import notnot.systems.PureTypeSystems;
import notnot.systems.TermSystems;

/** Every machine, with the systems whose programs it runs. */
public final class Machines {
    private Machines() {}

    public static Optional<Machine> of(ProofSystem system) {
        if (TermSystems.includes(system) || PureTypeSystems.isPure(system)) {
            return Optional.of(new ContextMachine());
        }
        return system.isBuiltIn() && system.name().equals("call-by-need")
                ? Optional.of(new NeedMachine(system.notation()))
                : Optional.empty();
    }
}
