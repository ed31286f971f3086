package notnot.kernel;

import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** One assumption of an entry: a discharge by some step, or an entry of the end context. Equal only to itself. */
public final class Hypothesis {
    private final Expr entry;
    private final @Nullable String label;
    private final boolean discharged;

    Hypothesis(Expr entry, @Nullable String label, boolean discharged) {
        this.entry = entry;
        this.label = label;
        this.discharged = discharged;
    }

    public Expr entry() {
        return entry;
    }

    /** The label of the step that discharges it. */
    public @Nullable String label() {
        return label;
    }

    public boolean isDischarged() {
        return discharged;
    }
}
