package notnot.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Removes detours from a proof without annotations, wherever it gets no larger. Its end judgment stays. */
public final class Simplifier {
    /** In a theory of up to this many unfolded steps, any lemma may be written out to remove a detour. */
    private static final BigInteger MODEST_THEORY = BigInteger.valueOf(1_000_000);
    /** In a larger one, only a lemma of up to this many. */
    private static final BigInteger SMALL_LEMMA = BigInteger.valueOf(200);

    private final Shrinking.Redexes redexes;
    private final Predicate<BigInteger> unfoldable;
    private final Map<Theorem, Theorem> images = new HashMap<>();
    private final Map<Theorem, BigInteger> sizes = new HashMap<>();
    private final Effort effort;

    private Simplifier(Theory source, Shrinking.Redexes redexes, Predicate<BigInteger> unfoldable) {
        this.effort = new Effort(source);
        this.redexes = redexes;
        this.unfoldable = unfoldable;
    }

    /** Lemmas that are no longer used are dropped. Each argument of a use must be a Hyp. */
    public static Theory simplify(Theory source) {
        boolean modest = source.lemmas().isEmpty() || source.steps().compareTo(MODEST_THEORY) <= 0;
        return new Simplifier(source, Shrinking.Redexes.ALL, size -> modest || size.compareTo(SMALL_LEMMA) <= 0)
                .theory(source, Renaming::copy)
                .withoutUnusedLemmas();
    }

    /**
     * Reduces only the abstractions that a translation added: those that {@link Proof#standingFor stand for} no step.
     * No variable may be discharged twice.
     *
     * @param eta whether {@code λx. M x} also becomes {@code M}
     */
    public static Theory administrative(Theory translated, boolean eta) {
        return new Simplifier(
                        translated, eta ? Shrinking.Redexes.ADDED_WITH_ETA : Shrinking.Redexes.ADDED, size -> false)
                .theory(translated, proof -> proof);
    }

    private Theory theory(Theory source, UnaryOperator<Proof> distinctVariables) {
        List<Theorem> lemmas = new ArrayList<>();
        for (Theorem lemma : source.lemmas()) {
            Theorem image = theorem(lemma, distinctVariables);
            images.put(lemma, image);
            sizes.put(image, Theory.steps(image.proof(), sizes));
            lemmas.add(image);
        }
        return new Theory(lemmas, theorem(source.main(), distinctVariables));
    }

    /** A round can leave new detours behind, as when it drops the last but one use of a variable. */
    private Theorem theorem(Theorem source, UnaryOperator<Proof> distinctVariables) {
        Proof proof = distinctVariables.apply(source.proof());
        Shrinking round;
        do {
            round = new Shrinking(
                    redexes,
                    lemma -> images.getOrDefault(lemma, lemma),
                    lemma -> unfoldable.test(Objects.requireNonNull(sizes.get(lemma))));
            proof = round.of(proof);
            effort.spend(round.visited());
        } while (round.changed());
        return new Theorem(source.name(), source.hypotheses(), proof);
    }
}
