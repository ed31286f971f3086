package notnot.formats.trees;

import java.util.List;
import notnot.kernel.ProofSystem;

/**
 * A system in which to read a tree.
 *
 * @param foldsNegation {@code A ⊃ ⊥} is read as the system's primitive {@code ¬A}
 * @param addsStructure the system is lj or lk, and the tree may leave its weakenings and contractions out
 */
record Dialect(ProofSystem system, boolean foldsNegation, boolean addsStructure) {
    /** Weakest first. */
    static final List<String> LOGICS = List.of("ipl", "nj", "cpl", "nk");

    /** Whoever names a sequent calculus means its very rules. */
    static List<Dialect> of(ProofSystem system, boolean named) {
        Dialect plain = new Dialect(system, false, false);
        if (plain.isSequentCalculus() && !named) {
            return List.of(new Dialect(system, false, true));
        }
        return plain.is("nk") ? List.of(plain, new Dialect(system, true, false)) : List.of(plain);
    }

    boolean isSequentCalculus() {
        return is("lj") || is("lk");
    }

    boolean is(String name) {
        return system.isBuiltIn() && system.name().equals(name);
    }

    /** Whether it is plain natural deduction, for which textbooks have their own names and derived rules. */
    boolean isLogic() {
        return system.isBuiltIn() && LOGICS.contains(system.name());
    }
}
