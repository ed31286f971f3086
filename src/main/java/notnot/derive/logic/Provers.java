package notnot.derive.logic;

import static notnot.derive.logic.Subformulas.FALSE;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import notnot.derive.logic.Decision.Proved;
import notnot.derive.logic.Sketch.Rule;
import org.jspecify.annotations.Nullable;

/** Decides the sequents of one problem at any strength. */
final class Provers {
    /** A larger goal is proved by one RAA, not taken apart first. */
    private static final int LARGEST_TAKEN_APART = 2_000;

    private final Logic logic;
    private final Subformulas formulas;
    private final Budget budget;
    private final boolean reuseProofs;
    private final Map<Strength, Prover> provers = new EnumMap<>(Strength.class);

    Provers(Logic logic, Subformulas formulas, Budget budget) {
        this(logic, formulas, budget, true);
    }

    private Provers(Logic logic, Subformulas formulas, Budget budget, boolean reuseProofs) {
        this.reuseProofs = reuseProofs;
        this.logic = logic;
        this.formulas = formulas;
        this.budget = budget;
    }

    /** Provers that prove each sequent anew, from all the facts at hand. */
    Provers withoutReuse() {
        return new Provers(logic, formulas, budget, false);
    }

    static BitSet with(BitSet hypotheses, int hypothesis) {
        BitSet more = (BitSet) hypotheses.clone();
        more.set(hypothesis);
        return more;
    }

    /** By Glivenko's theorem one RAA is enough, and where it is not, each final world is a valuation that refutes. */
    Decision decide(Strength strength, BitSet hypotheses, int goal) {
        if (strength != Strength.CLASSICAL) {
            return provers.computeIfAbsent(
                            strength, first -> new Prover(formulas, first, new Memory(budget, reuseProofs), budget))
                    .decide(hypotheses, goal);
        }
        int denial = formulas.negation(goal);
        Decision absurd = decide(Strength.INTUITIONISTIC, with(hypotheses, denial), FALSE);
        return absurd instanceof Proved proved ? proved.discharging(denial, Rule.RAA, goal) : absurd;
    }

    /** The least strength of the logic that proves the sequent, or null if none does. */
    @Nullable
    Strength weakest(BitSet hypotheses, int goal) {
        for (Strength strength : logic.strengths()) {
            if (decide(strength, hypotheses, goal) instanceof Proved) {
                return strength;
            }
        }
        return null;
    }

    /** A proof of a classically valid sequent, with RAA only on those parts of the goal that need it. */
    Sketch sparing(BitSet hypotheses, int goal) {
        for (Strength strength : logic.strengths()) {
            if (strength != Strength.CLASSICAL && decide(strength, hypotheses, goal) instanceof Proved proved) {
                return proved.proof();
            }
        }
        int left = formulas.left(goal);
        int right = formulas.right(goal);
        if (formulas.formula(goal).size() <= LARGEST_TAKEN_APART && !formulas.isNegation(goal)) {
            if (formulas.connective(goal) == Subformulas.Connective.IMPLIES) {
                return Sketch.discharging(Rule.IMPLIES_I, goal, left, sparing(with(hypotheses, left), right));
            }
            if (formulas.connective(goal) == Subformulas.Connective.AND) {
                return Sketch.of(Rule.AND_I, goal, sparing(hypotheses, left), sparing(hypotheses, right));
            }
        }
        return decide(Strength.INTUITIONISTIC, hypotheses, goal) instanceof Proved proved
                ? proved.proof()
                : ((Proved) decide(Strength.CLASSICAL, hypotheses, goal)).proof();
    }
}
