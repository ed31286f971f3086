package notnot.derive.logic;

import notnot.derive.logic.Subformulas.Connective;

/** How much a proof may do with negation, from least to most. */
enum Strength {
    /** Nothing: cpl without Contra and Peirce. */
    IMPLICATIONAL,
    /** Eliminate it: cpl without Peirce. */
    EXPLOSIVE,
    INTUITIONISTIC,
    CLASSICAL;

    /** Whether the formula is an implication that may be applied. */
    boolean applies(Subformulas formulas, int formula) {
        return formulas.connective(formula) == Connective.IMPLIES
                && (this != IMPLICATIONAL || !formulas.isNegation(formula));
    }

    /** The connective by which the formula may be introduced; an atom has no introduction. */
    Connective introduction(Subformulas formulas, int formula) {
        return !includes(INTUITIONISTIC) && formulas.isNegation(formula)
                ? Connective.ATOM
                : formulas.connective(formula);
    }

    boolean includes(Strength other) {
        return compareTo(other) >= 0;
    }
}
