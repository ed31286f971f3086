package notnot.proof;

import java.util.List;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** A variable of a proof: one assumption of a formula. Equal only to itself, so nothing is ever captured. */
public final class Assumption {
    private final Expr formula;
    private final String name;
    private final @Nullable String label;
    private final List<Assumption> alone = List.of(this);

    /** The name is a hint for printing the proof as a term, and may be empty. */
    public Assumption(Expr formula, String name) {
        this(formula, name, null);
    }

    public Assumption(Expr formula, String name, @Nullable String label) {
        this.formula = formula;
        this.name = name;
        this.label = label;
    }

    public Expr formula() {
        return formula;
    }

    public String name() {
        return name;
    }

    /** The label that the user gave its discharge. */
    public @Nullable String label() {
        return label;
    }

    /** One list for its discharge and all its uses. */
    List<Assumption> alone() {
        return alone;
    }
}
