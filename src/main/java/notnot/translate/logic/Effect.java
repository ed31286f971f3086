package notnot.translate.logic;

import java.util.ArrayDeque;
import java.util.Deque;
import notnot.proof.Formulas;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** An effect being inferred. It stays T until something forces it to N. */
final class Effect {
    /** The effect of a value. Nothing may force it. */
    static final Effect TRIVIAL = new Effect();

    static final Effect NONTRIVIAL = nontrivial();

    private record Forced(Effect effect, @Nullable Forced next) {}

    private @Nullable Forced forced;
    private boolean nontrivial;

    private static Effect nontrivial() {
        Effect effect = new Effect();
        effect.nontrivial = true;
        return effect;
    }

    /** The effect that is N just if one of the two is or becomes N. Nothing else may force it. */
    static Effect min(Effect first, Effect second) {
        if (first.nontrivial || second.equals(TRIVIAL)) {
            return first;
        }
        if (second.nontrivial || first.equals(TRIVIAL)) {
            return second;
        }
        Effect least = new Effect();
        first.forces(least);
        second.forces(least);
        return least;
    }

    /** If this effect is or becomes N, so does the other. */
    void forces(Effect other) {
        if (other.nontrivial || equals(TRIVIAL)) {
            return;
        }
        if (!nontrivial) {
            forced = new Forced(other, forced);
            return;
        }
        Deque<Effect> waiting = new ArrayDeque<>();
        for (Effect next = other; next != null; next = waiting.poll()) {
            if (!next.nontrivial) {
                next.nontrivial = true;
                for (Forced link = next.forced; link != null; link = link.next()) {
                    waiting.add(link.effect());
                }
                next.forced = null;
            }
        }
    }

    Expr value() {
        return nontrivial ? Formulas.NONTRIVIAL : Formulas.TRIVIAL;
    }
}
