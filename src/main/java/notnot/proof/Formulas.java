package notnot.proof;

import notnot.syntax.Expr;

/** The connectives of the propositional logics, by the operators that their system files give them. */
public final class Formulas {
    public static final String IMPLIES = "⊃";
    /** {@code A ⊃^a B}, with the arguments A, a and B. */
    public static final String ANNOTATED = "⊃^";
    /** The primitive negation of the classical systems. */
    public static final String NOT = "¬";
    /** {@code ¬^a A}, with the arguments a and A. */
    public static final String ANNOTATED_NOT = "¬^";

    public static final String AND = "∧";
    public static final String OR = "∨";
    /** Ends the operator of a connective that has an effect as its last argument but one. */
    public static final String MARK = "^";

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

    public static boolean isMarked(Expr formula) {
        return formula.arity() > 1 && formula.text().endsWith(MARK);
    }

    /** Its operator without an annotation; empty for an atom, ⊤ and ⊥. */
    public static String connective(Expr formula) {
        String operator = formula.arity() == 0 ? "" : formula.text();
        return isMarked(formula) ? operator.substring(0, operator.length() - MARK.length()) : operator;
    }

    /** Whether its connective carries the annotation T. */
    public static boolean isMarkedTrivial(Expr formula) {
        return isMarked(formula) && formula.arg(formula.arity() - 2).equals(TRIVIAL);
    }

    /** The last argument: the right side of an implication, or what a negation denies; annotated or not. */
    public static Expr consequent(Expr implication) {
        return implication.arg(implication.arity() - 1);
    }
}
