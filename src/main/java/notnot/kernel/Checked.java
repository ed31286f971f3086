package notnot.kernel;

import java.util.Map;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/** A derivation in which every step is right. Only a {@link Verdict} without faults makes one. */
public final class Checked {
    private final Verdict verdict;

    Checked(Verdict verdict) {
        this.verdict = verdict;
    }

    public Verdict verdict() {
        return verdict;
    }

    public ProofSystem system() {
        return verdict.system();
    }

    public Inference root() {
        return verdict.root();
    }

    /** Each lemma after those that it uses. */
    public Map<String, Inference> lemmas() {
        return verdict.lemmas();
    }

    public Checked titled(@Nullable String title, @Nullable String note) {
        return new Checked(verdict.titled(title, note));
    }

    public Judgment conclusion() {
        return verdict.conclusion();
    }
}
