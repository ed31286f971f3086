package notnot.derive.logic;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import notnot.derive.logic.Decision.Proved;
import notnot.derive.logic.Decision.World;
import org.jspecify.annotations.Nullable;

/** Recent decisions. A proof serves wherever its hypotheses hold, and a world refutes many sequents besides its own. */
final class Memory {
    private static final int CAPACITY = 4096;
    /** A smaller proof is repeated rather than made a lemma. */
    private static final int SHARED_SIZE = 150;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
    private record Theorem(int[] needs, Sketch proof) {}

    /** Bounds the memory of a search that proves everything anew. */
    private static final int WORK_ON_UNSHARED_PROOF = 40;

    private final Budget budget;
    private final boolean keepsProofs;
    private final Deque<World> worlds = new ArrayDeque<>();
    private final Map<Integer, Deque<Theorem>> theorems = new HashMap<>();

    Memory(Budget budget, boolean keepsProofs) {
        this.budget = budget;
        this.keepsProofs = keepsProofs;
    }

    @Nullable
    Decision recall(BitSet facts, int goal) {
        Deque<Theorem> known = theorems.get(goal);
        if (known != null) {
            for (Theorem theorem : known) {
                budget.spend(1);
                if (allHold(theorem.needs(), facts)) {
                    BitSet needs = new BitSet();
                    for (int hypothesis : theorem.needs()) {
                        needs.set(hypothesis);
                    }
                    return new Proved(theorem.proof(), needs);
                }
            }
        }
        for (World world : worlds) {
            budget.spend(1);
            if (!world.forces(goal) && world.forcesAll(facts)) {
                return world;
            }
        }
        return null;
    }

    World keep(World world) {
        push(worlds, world);
        return world;
    }

    /** The same proof, marked as shared if it is large. */
    Proved keep(Proved proved) {
        if (!keepsProofs) {
            budget.spend(WORK_ON_UNSHARED_PROOF);
            return proved;
        }
        int[] needs = new int[proved.needs().cardinality()];
        for (int i = 0, at = -1; i < needs.length; i++) {
            at = proved.needs().nextSetBit(at + 1);
            needs[i] = at;
        }
        budget.spend(needs.length);
        Sketch proof = proved.proof();
        boolean large = proof.size() > SHARED_SIZE && proof.rule() != Sketch.Rule.SHARED;
        Theorem theorem = new Theorem(needs, large ? Sketch.shared(needs, proof) : proof);
        push(theorems.computeIfAbsent(proof.formula(), goal -> new ArrayDeque<>(2)), theorem);
        return new Proved(theorem.proof(), proved.needs());
    }

    private static <T> void push(Deque<T> recent, T newest) {
        recent.addFirst(newest);
        if (recent.size() > CAPACITY) {
            recent.removeLast();
        }
    }

    private static boolean allHold(int[] needs, BitSet facts) {
        for (int hypothesis : needs) {
            if (!facts.get(hypothesis)) {
                return false;
            }
        }
        return true;
    }
}
