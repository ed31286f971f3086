package notnot.kernel;

import java.util.List;
import notnot.syntax.Context;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/**
 * A step as the checker understood it: with its rule, its contexts, and the discharge of each hypothesis. Equal only to
 * itself. It is right only if its {@link Verdict} has no fault for it.
 */
public final class Inference {
    private final Step step;
    private final @Nullable Rule rule;
    private final Judgment claim;
    private final List<Context> contexts;
    private final List<Inference> premises;
    private final List<Hypothesis> assumed;
    private final List<Hypothesis> used;
    private final @Nullable Inference lemma;

    Inference(
            Step step,
            @Nullable Rule rule,
            Judgment claim,
            List<Context> contexts,
            List<Inference> premises,
            List<Hypothesis> assumed,
            List<Hypothesis> used,
            @Nullable Inference lemma) {
        this.step = step;
        this.rule = rule;
        this.claim = claim;
        this.contexts = contexts;
        this.premises = premises;
        this.assumed = assumed;
        this.used = used;
        this.lemma = lemma;
    }

    public Step step() {
        return step;
    }

    /** Null for a hole, a use of a lemma, and a step that has no rule of the system. */
    public @Nullable Rule rule() {
        return rule;
    }

    /** The name of its rule or lemma: the system's if it has one, else as written. */
    public String name() {
        if (step instanceof Step.Claim written) {
            return rule != null
                    ? rule.name()
                    : written.rule() == null ? "" : written.rule().strip();
        }
        return ((Step.Use) step).lemma();
    }

    /** With its contexts. Only above a wrong step or a hole can they still be left out. */
    public Judgment conclusion() {
        return claim.leavesContextsOut() ? claim.withContexts(contexts) : claim;
    }

    /** As written, so perhaps with its contexts left out. For a use, the lemma's conclusion. */
    public Judgment claim() {
        return claim;
    }

    public List<Inference> premises() {
        return premises;
    }

    /** The hypotheses that the step below discharges from this one. At a root or a lemma, those of the end context. */
    public List<Hypothesis> assumed() {
        return assumed;
    }

    /** What a Hyp stands for. For a use, what stands for each hypothesis that the lemma has {@link #assumed}. */
    public List<Hypothesis> used() {
        return used;
    }

    /** The last step of the lemma that this step uses; the same object for all its uses. */
    public @Nullable Inference lemma() {
        return lemma;
    }

    public @Nullable String label() {
        return step instanceof Step.Claim written ? written.label() : null;
    }
}
