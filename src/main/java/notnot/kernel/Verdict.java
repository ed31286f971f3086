package notnot.kernel;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The checker's answer about a derivation, right or wrong. */
public final class Verdict {
    private final Derivation derivation;
    private final Inference root;
    private final Map<String, Inference> lemmas;
    private final List<Fault> faults;

    Verdict(Derivation derivation, Inference root, Map<String, Inference> lemmas, List<Fault> faults) {
        this.derivation = derivation;
        this.root = root;
        this.lemmas = Collections.unmodifiableMap(lemmas);
        this.faults = faults.stream()
                .sorted(Comparator.comparingInt(fault -> fault.at().step().offset()))
                .toList();
    }

    public Derivation derivation() {
        return derivation;
    }

    public ProofSystem system() {
        return derivation.system();
    }

    public Inference root() {
        return root;
    }

    /** Each lemma after those that it uses. */
    public Map<String, Inference> lemmas() {
        return lemmas;
    }

    /** At most one for each step, in written order. */
    public List<Fault> faults() {
        return faults;
    }

    public Status status() {
        return faults.stream().map(Fault::status).max(Comparator.naturalOrder()).orElse(Status.VALID);
    }

    public Optional<Checked> checked() {
        return faults.isEmpty() ? Optional.of(new Checked(this)) : Optional.empty();
    }
}
