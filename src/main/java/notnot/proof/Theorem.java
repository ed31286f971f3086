package notnot.proof;

import java.util.List;

/** A lemma, or the main proof, with its end context. Equal only to itself. */
public final class Theorem {
    private final String name;
    private final List<Assumption> hypotheses;
    private final Proof proof;

    public Theorem(String name, List<Assumption> hypotheses, Proof proof) {
        this.name = name;
        this.hypotheses = List.copyOf(hypotheses);
        this.proof = proof;
    }

    public String name() {
        return name;
    }

    public List<Assumption> hypotheses() {
        return hypotheses;
    }

    public Proof proof() {
        return proof;
    }

    /** Whether it only uses another lemma. A pass skips these, or it would walk a long chain of them at each use. */
    boolean isAlias() {
        return proof.lemma() != null;
    }
}
