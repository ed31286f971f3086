package notnot.formats.trees;

import java.util.List;
import notnot.kernel.ProofSystem;

/**
 * A system in which to read a tree.
 *
 * @param foldsNegation {@code A ⊃ ⊥} is read as the system's primitive {@code ¬A}
 */
record Dialect(ProofSystem system, boolean foldsNegation) {
    /** Weakest first. */
    static final List<String> LOGICS = List.of("ipl", "nj", "cpl", "nk");

    static List<Dialect> of(ProofSystem system) {
        Dialect plain = new Dialect(system, false);
        return plain.is("nk") ? List.of(plain, new Dialect(system, true)) : List.of(plain);
    }

    boolean is(String name) {
        return system.isBuiltIn() && system.name().equals(name);
    }

    /** Whether it is plain natural deduction, for which textbooks have their own names and derived rules. */
    boolean isLogic() {
        return system.isBuiltIn() && LOGICS.contains(system.name());
    }
}
