package notnot.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** A whole proof: its lemmas, each after those that it uses, and the main theorem. */
public record Theory(List<Theorem> lemmas, Theorem main) {
    public static Theory of(List<Assumption> hypotheses, Proof proof) {
        return new Theory(List.of(), new Theorem("", hypotheses, proof));
    }

    /** Visits each step of the lemmas and then of the main proof, a step before its premises. */
    public void forEachStep(Consumer<Proof> visit) {
        lemmas.forEach(lemma -> walk(lemma.proof(), visit));
        walk(main.proof(), visit);
    }

    /** Its steps, with lemmas unfolded. */
    public BigInteger steps() {
        Map<Theorem, BigInteger> sizes = new HashMap<>();
        lemmas.forEach(lemma -> sizes.put(lemma, steps(lemma.proof(), sizes)));
        return steps(main.proof(), sizes);
    }

    static BigInteger steps(Proof proof, Map<Theorem, BigInteger> sizes) {
        List<Theorem> used = new ArrayList<>();
        BigInteger total = BigInteger.valueOf(ownSteps(proof, used));
        for (Theorem lemma : used) {
            total = total.add(Objects.requireNonNull(sizes.get(lemma)));
        }
        return total;
    }

    Theory withoutUnusedLemmas() {
        Set<Theorem> used = new HashSet<>();
        List<Theorem> kept = new ArrayList<>();
        if (!lemmas.isEmpty()) {
            walk(main.proof(), step -> used.add(step.lemma()));
        }
        for (int i = lemmas.size() - 1; i >= 0; i--) {
            if (used.contains(lemmas.get(i))) {
                kept.add(lemmas.get(i));
                walk(lemmas.get(i).proof(), step -> used.add(step.lemma()));
            }
        }
        Collections.reverse(kept);
        return new Theory(kept, main);
    }

    private static long ownSteps(Proof step, List<Theorem> used) {
        Theorem lemma = step.lemma();
        if (lemma != null) {
            used.add(lemma);
            return 0;
        }
        long steps = 1;
        for (int i = 0; i < step.premises().size(); i++) {
            steps += ownSteps(step.premise(i), used);
        }
        return steps;
    }

    private static void walk(Proof step, Consumer<Proof> visit) {
        visit.accept(step);
        for (int i = 0; i < step.premises().size(); i++) {
            walk(step.premise(i), visit);
        }
    }
}
