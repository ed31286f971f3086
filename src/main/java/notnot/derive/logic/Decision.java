package notnot.derive.logic;

import java.util.BitSet;
import java.util.List;

/** What the {@link Prover} found for a sequent. */
sealed interface Decision {
    /** A proof, with the hypotheses that it needs. Whoever extends the proof may change that set. */
    record Proved(Sketch proof, BitSet needs) implements Decision {
        static Proved hyp(int formula) {
            BitSet needs = new BitSet();
            needs.set(formula);
            return new Proved(Sketch.hyp(formula), needs);
        }

        Proved then(Sketch.Rule rule, int formula) {
            return new Proved(Sketch.of(rule, formula, proof), needs);
        }

        Proved and(Proved second, Sketch.Rule rule, int formula) {
            needs.or(second.needs);
            return new Proved(Sketch.of(rule, formula, proof, second.proof), needs);
        }

        Proved discharging(int hypothesis, Sketch.Rule rule, int formula) {
            needs.clear(hypothesis);
            return new Proved(Sketch.discharging(rule, formula, hypothesis, proof), needs);
        }
    }

    /** A world of a Kripke model, which forces the hypotheses and not the goal. Equal only to itself. */
    final class World implements Decision {
        private final BitSet unforced;
        private final List<World> successors;

        World(BitSet unforced, List<World> successors) {
            this.unforced = unforced;
            this.successors = successors;
        }

        boolean forces(int formula) {
            return !unforced.get(formula);
        }

        boolean forcesAll(BitSet formulas) {
            return !unforced.intersects(formulas);
        }

        void addUnforcedTo(BitSet formulas) {
            formulas.or(unforced);
        }

        List<World> successors() {
            return successors;
        }
    }
}
