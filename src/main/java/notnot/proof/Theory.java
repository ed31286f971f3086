package notnot.proof;

import java.util.List;

/** A whole proof: its lemmas, each after those that it uses, and the main theorem. */
public record Theory(List<Theorem> lemmas, Theorem main) {
    public static Theory of(List<Assumption> hypotheses, Proof proof) {
        return new Theory(List.of(), new Theorem("", hypotheses, proof));
    }
}
