package notnot.systems;

import java.util.List;
import notnot.kernel.ProofSystem;

/** The simply typed calculi, each a system file among the resources. */
public final class TermSystems {
    public static final String PURE = "stlc";
    public static final String CONT = "stlc-cont";
    public static final String EFFECTS = "stlc-effects";
    public static final String LETCC = "stlc-letcc";
    public static final String MU = "stlc-mu";

    static final List<String> NAMES = List.of(PURE, CONT, EFFECTS, LETCC, MU);

    private TermSystems() {}

    public static boolean includes(ProofSystem system) {
        return system.isBuiltIn() && NAMES.contains(system.name());
    }
}
