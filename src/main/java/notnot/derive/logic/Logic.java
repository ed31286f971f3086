package notnot.derive.logic;

import static notnot.derive.logic.Strength.CLASSICAL;
import static notnot.derive.logic.Strength.EXPLOSIVE;
import static notnot.derive.logic.Strength.IMPLICATIONAL;
import static notnot.derive.logic.Strength.INTUITIONISTIC;

import java.util.List;
import java.util.Optional;
import notnot.kernel.ProofSystem;

/** The systems that the search knows. */
enum Logic {
    IPL,
    NJ,
    CPL,
    NK;

    static Optional<Logic> of(ProofSystem system) {
        for (Logic logic : values()) {
            if (system.isBuiltIn() && logic.name().equalsIgnoreCase(system.name())) {
                return Optional.of(logic);
            }
        }
        return Optional.empty();
    }

    boolean isClassical() {
        return this == CPL || this == NK;
    }

    /** The parts of the system that a proof should stay within if it can, the smallest first. */
    List<Strength> strengths() {
        return switch (this) {
            case IPL, NJ -> List.of(INTUITIONISTIC);
            case CPL -> List.of(IMPLICATIONAL, EXPLOSIVE, CLASSICAL);
            case NK -> List.of(INTUITIONISTIC, CLASSICAL);
        };
    }
}
