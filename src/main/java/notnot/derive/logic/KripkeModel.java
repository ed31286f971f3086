package notnot.derive.logic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import notnot.syntax.Expr;

/**
 * A finite Kripke model, evaluated by the definition of forcing. It shares no code with the search, whose
 * countermodels it confirms. With one world it is a valuation.
 *
 * @param above for each world, the worlds at or above it
 * @param atoms for each atom, the worlds that force it; one that is missing is forced nowhere
 */
record KripkeModel(List<BitSet> above, Map<Expr, BitSet> atoms) {
    int size() {
        return above.size();
    }

    /** Whether the order is reflexive and transitive, and what is forced stays forced. */
    boolean isWellFormed() {
        for (int world = 0; world < size(); world++) {
            if (!above.get(world).get(world) || !isUpwardClosed(above.get(world))) {
                return false;
            }
        }
        return atoms.values().stream().allMatch(this::isUpwardClosed);
    }

    /** The worlds that force every hypothesis and not the goal. */
    BitSet refuting(List<Expr> hypotheses, Expr goal) {
        Map<Expr, BitSet> known = new HashMap<>();
        BitSet worlds = everywhere();
        hypotheses.forEach(hypothesis -> worlds.and(forcing(hypothesis, known)));
        worlds.andNot(forcing(goal, known));
        return worlds;
    }

    /** The model on these worlds alone, numbered in the same order. */
    KripkeModel restrictedTo(BitSet worlds) {
        List<BitSet> order = new ArrayList<>();
        worlds.stream().forEach(world -> order.add(renumbered(above.get(world), worlds)));
        Map<Expr, BitSet> forced = new HashMap<>();
        atoms.forEach((atom, where) -> forced.put(atom, renumbered(where, worlds)));
        return new KripkeModel(order, forced);
    }

    BitSet everywhere() {
        BitSet worlds = new BitSet();
        worlds.set(0, size());
        return worlds;
    }

    private BitSet forcing(Expr formula, Map<Expr, BitSet> known) {
        BitSet worlds = formula.isName() ? atoms.getOrDefault(formula, new BitSet()) : known.get(formula);
        if (worlds != null) {
            return worlds;
        }
        worlds = formula.arity() == 0
                ? new BitSet()
                : (BitSet) forcing(formula.arg(0), known).clone();
        BitSet right = formula.arity() < 2 ? new BitSet() : forcing(formula.arg(1), known);
        switch (formula.text()) {
            case "⊥" -> worlds.clear();
            case "⊤" -> worlds = everywhere();
            case "∧" -> worlds.and(right);
            case "∨" -> worlds.or(right);
            case "⊃", "¬" -> {
                worlds.andNot(right);
                worlds = belowNoneOf(worlds);
            }
            default -> throw new IllegalArgumentException("not a connective: " + formula.text());
        }
        known.put(formula, worlds);
        return worlds;
    }

    private BitSet belowNoneOf(BitSet failing) {
        BitSet worlds = new BitSet();
        for (int world = 0; world < size(); world++) {
            worlds.set(world, !above.get(world).intersects(failing));
        }
        return worlds;
    }

    private boolean isUpwardClosed(BitSet worlds) {
        BitSet closure = new BitSet();
        worlds.stream().forEach(world -> closure.or(above.get(world)));
        closure.andNot(worlds);
        return closure.isEmpty();
    }

    private static BitSet renumbered(BitSet some, BitSet kept) {
        BitSet result = new BitSet();
        int number = 0;
        for (int world = kept.nextSetBit(0); world >= 0; world = kept.nextSetBit(world + 1)) {
            result.set(number++, some.get(world));
        }
        return result;
    }
}
