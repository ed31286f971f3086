package notnot.kernel;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/** The checker's answer about a derivation, right or wrong. */
public final class Verdict {
    record Inferences(Inference root, Map<String, Inference> lemmas) {}

    private final Derivation derivation;
    private final Judgment conclusion;
    private final List<Fault> faults;
    // A large valid derivation keeps none, and is checked again if someone asks for them.
    private @Nullable Inferences inferences;

    Verdict(Derivation derivation, Inferences inferences, List<Fault> faults) {
        this(derivation, inferences.root().conclusion(), inferences, inWrittenOrder(faults));
    }

    private Verdict(Derivation derivation, Judgment conclusion, @Nullable Inferences inferences, List<Fault> faults) {
        this.derivation = derivation;
        this.conclusion = conclusion;
        this.inferences = inferences;
        this.faults = faults;
    }

    public Derivation derivation() {
        return derivation;
    }

    public ProofSystem system() {
        return derivation.system();
    }

    /** The end judgment, with its contexts. */
    public Judgment conclusion() {
        return conclusion;
    }

    public Inference root() {
        return inferences().root();
    }

    /** Each lemma after those that it uses. */
    public Map<String, Inference> lemmas() {
        return Collections.unmodifiableMap(inferences().lemmas());
    }

    /** At most one for each step, in written order. */
    public List<Fault> faults() {
        return faults;
    }

    public Status status() {
        return faults.stream().map(Fault::status).max(Status::compareTo).orElse(Status.VALID);
    }

    public Optional<Checked> checked() {
        return faults.isEmpty() ? Optional.of(new Checked(this)) : Optional.empty();
    }

    Verdict withoutInferences() {
        return new Verdict(derivation, conclusion, null, faults);
    }

    synchronized Verdict titled(@Nullable String title, @Nullable String note) {
        return new Verdict(derivation.titled(title, note), conclusion, inferences, faults);
    }

    private synchronized Inferences inferences() {
        if (inferences == null) {
            inferences = Checker.checkKeepingAll(derivation).inferences();
        }
        return inferences;
    }

    private static List<Fault> inWrittenOrder(List<Fault> faults) {
        // Linking the comparator would add to the start-up of every valid file.
        return faults.isEmpty()
                ? List.of()
                : faults.stream()
                        .sorted(Comparator.comparingInt(
                                fault -> fault.at().step().offset()))
                        .toList();
    }
}
