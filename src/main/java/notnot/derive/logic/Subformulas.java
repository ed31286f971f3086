package notnot.derive.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import notnot.proof.Formulas;
import notnot.syntax.Expr;

/** The subformulas of one problem and their negations, numbered so that parts come before wholes. */
final class Subformulas {
    /** A negation is an implication of ⊥, even where the system writes the two differently. */
    enum Connective {
        ATOM,
        FALSE,
        TRUE,
        AND,
        OR,
        IMPLIES
    }

    static final int FALSE = 0;
    static final int NONE = -1;

    private record Node(Expr formula, Connective connective, int left, int right) {}

    private final boolean primitiveNegation;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Expr, Integer> numbers = new HashMap<>();
    private final int[] negations;
    private final int[][] wholes;

    Subformulas(List<Expr> formulas, boolean primitiveNegation) {
        this.primitiveNegation = primitiveNegation;
        add(Formulas.FALSE);
        formulas.forEach(this::add);
        negations = new int[nodes.size()];
        for (int i = 0; i < negations.length; i++) {
            negations[i] = add(primitiveNegation ? Formulas.primitiveNot(formula(i)) : Formulas.not(formula(i)));
        }
        wholes = findWholes();
    }

    int count() {
        return nodes.size();
    }

    int number(Expr formula) {
        return Objects.requireNonNull(numbers.get(formula));
    }

    Expr formula(int number) {
        return nodes.get(number).formula();
    }

    Connective connective(int number) {
        return nodes.get(number).connective();
    }

    int left(int number) {
        return nodes.get(number).left();
    }

    int right(int number) {
        return nodes.get(number).right();
    }

    /** Whether ¬I and ¬E are its rules. */
    boolean isNegation(int number) {
        return primitiveNegation
                ? formula(number).is(Formulas.NOT)
                : connective(number) == Connective.IMPLIES && right(number) == FALSE;
    }

    /** Only the problem's own subformulas have one. */
    int negation(int number) {
        return number < negations.length ? negations[number] : NONE;
    }

    /** The formulas of which it is an immediate part. */
    int[] wholes(int number) {
        return wholes[number];
    }

    private int add(Expr formula) {
        Integer known = numbers.get(formula);
        if (known != null) {
            return known;
        }
        int left = formula.arity() > 0 ? add(formula.arg(0)) : NONE;
        int right = formula.arity() > 1 ? add(formula.arg(1)) : formula.is(Formulas.NOT) ? FALSE : NONE;
        numbers.put(formula, nodes.size());
        nodes.add(new Node(formula, connectiveOf(formula), left, right));
        return nodes.size() - 1;
    }

    private static Connective connectiveOf(Expr formula) {
        if (formula.isName()) {
            return Connective.ATOM;
        }
        return switch (formula.text()) {
            case Formulas.AND -> Connective.AND;
            case Formulas.OR -> Connective.OR;
            case Formulas.IMPLIES, Formulas.NOT -> Connective.IMPLIES;
            case "⊤" -> Connective.TRUE;
            case "⊥" -> Connective.FALSE;
            default -> throw new IllegalArgumentException("not a connective: " + formula.text());
        };
    }

    private int[][] findWholes() {
        int[] counts = new int[count()];
        for (Node node : nodes) {
            if (node.left() != NONE) {
                counts[node.left()]++;
                counts[node.right()]++;
            }
        }
        int[][] found = new int[count()][];
        for (int i = 0; i < found.length; i++) {
            found[i] = new int[counts[i]];
        }
        for (int whole = count() - 1; whole >= 0; whole--) {
            if (left(whole) != NONE) {
                found[left(whole)][--counts[left(whole)]] = whole;
                found[right(whole)][--counts[right(whole)]] = whole;
            }
        }
        return found;
    }
}
