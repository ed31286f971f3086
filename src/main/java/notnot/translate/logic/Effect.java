package notnot.translate.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import notnot.proof.Formulas;
import notnot.syntax.Expr;

/** An effect being inferred. It stays T until something forces it to N. */
final class Effect {
    private final List<Effect> forced = new ArrayList<>(0);
    private boolean nontrivial;

    static Effect nontrivial() {
        Effect effect = new Effect();
        effect.nontrivial = true;
        return effect;
    }

    /** If this effect is or becomes N, so does the other. */
    void forces(Effect other) {
        if (!nontrivial) {
            forced.add(other);
            return;
        }
        Deque<Effect> waiting = new ArrayDeque<>(List.of(other));
        while (!waiting.isEmpty()) {
            Effect next = waiting.pop();
            next.nontrivial = true;
            waiting.addAll(next.forced);
            next.forced.clear();
        }
    }

    Expr value() {
        return nontrivial ? Formulas.NONTRIVIAL : Formulas.TRIVIAL;
    }
}
