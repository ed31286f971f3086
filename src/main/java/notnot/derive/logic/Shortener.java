package notnot.derive.logic;

import java.util.BitSet;
import java.util.Optional;
import notnot.derive.logic.Sketch.Rule;

/** Replaces a proof by a shortest one; where that is too much work, its parts, from the leaves down. */
final class Shortener {
    private static final long WORK_ON_WHOLE = 12_000_000;
    private static final long WORK_ON_PART = 1_000_000;
    /** Counted over the whole search, however many holes it fills. */
    private static final long WORK_IN_ALL = 60_000_000;

    private static final int MOST_FORMULAS = 5_000;

    /** A proof is finished if no normal one is shorter. */
    private record Part(Sketch proof, boolean finished) {}

    private final ShortestProofs shortest;
    private final Budget budget;
    private final long end;

    private Shortener(ShortestProofs shortest, Budget budget) {
        this.shortest = shortest;
        this.budget = budget;
        this.end = budget.work() + 2 * WORK_ON_WHOLE;
    }

    static Sketch of(Sketch proof, BitSet hypotheses, Subformulas formulas, ShortestProofs shortest, Budget budget) {
        if (formulas.count() > MOST_FORMULAS) {
            return proof;
        }
        return budget.attempt(
                        budget.work() < WORK_IN_ALL ? WORK_ON_WHOLE : WORK_ON_PART / 10,
                        () -> shortest.instead(hypotheses, proof))
                .orElseGet(() -> budget.work() < WORK_IN_ALL
                        ? new Shortener(shortest, budget)
                                .parts(hypotheses, proof)
                                .proof()
                        : proof);
    }

    private Part parts(BitSet hypotheses, Sketch proof) {
        if (proof.rule() == Rule.SHARED || budget.work() > end) {
            return new Part(proof, false);
        }
        boolean finished = true;
        Sketch[] premises = new Sketch[proof.arity()];
        for (int i = 0; i < premises.length; i++) {
            int discharged = proof.dischargedIn(i);
            BitSet above = discharged == Subformulas.NONE ? hypotheses : Provers.with(hypotheses, discharged);
            Part part = parts(above, proof.premise(i));
            premises[i] = part.proof();
            finished &= part.finished();
        }
        Sketch rebuilt = proof.withPremises(premises);
        Optional<Sketch> best =
                finished ? budget.attempt(WORK_ON_PART, () -> shortest.instead(hypotheses, rebuilt)) : Optional.empty();
        return new Part(best.orElse(rebuilt), best.isPresent());
    }
}
