package notnot.proof;

import notnot.syntax.Expr;

/** The connectives of the propositional logics, by the operators that their system files give them. */
public final class Formulas {
    public static final String IMPLIES = "⊃";
    /** {@code A ⊃^a B}, with the arguments A, a and B. */
    public static final String ANNOTATED = "⊃^";
    /** The primitive negation of the classical systems. */
    public static final String NOT = "¬";

    public static final String AND = "∧";
    public static final String OR = "∨";
    public static final Expr FALSE = Expr.node("⊥");
    public static final Expr TRUE = Expr.node("⊤");
    public static final Expr TRIVIAL = Expr.node("T");
    public static final Expr NONTRIVIAL = Expr.node("N");

    private Formulas() {}

    public static Expr implies(Expr antecedent, Expr consequent) {
        return Expr.node(IMPLIES, antecedent, consequent);
    }

    /** Intuitionistic negation: {@code A ⊃ ⊥}. */
    public static Expr not(Expr formula) {
        return implies(formula, FALSE);
    }

    public static Expr notNot(Expr formula) {
        return not(not(formula));
    }

    public static Expr primitiveNot(Expr formula) {
        return Expr.node(NOT, formula);
    }

    /** The right side of a plain or an annotated implication. */
    public static Expr consequent(Expr implication) {
        return implication.arg(implication.arity() - 1);
    }
}
