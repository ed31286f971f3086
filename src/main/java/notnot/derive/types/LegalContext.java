package notnot.derive.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** A context whose types are known to be legal, with what has been derived in it. One object for each context. */
public final class LegalContext {
    final Map<Expr, List<Typing>> typings = new HashMap<>();
    final Map<Expr, LegalContext> extensions = new HashMap<>();

    private final Context entries;
    private final @Nullable LegalContext rest;
    private final @Nullable Typing formation;

    LegalContext(Context entries, @Nullable LegalContext rest, @Nullable Typing formation) {
        this.entries = entries;
        this.rest = rest;
        this.formation = formation;
    }

    public Context entries() {
        return entries;
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** All but the last declaration. */
    public LegalContext rest() {
        return Objects.requireNonNull(rest);
    }

    /** The variable of the last declaration. */
    public Expr variable() {
        return entries.last().arg(0);
    }

    public Expr type() {
        return entries.last().arg(1);
    }

    /** The body of a binder, with the last variable for the bound one. */
    public Expr open(Expr binder) {
        return Binding.open(binder, variable());
    }

    /** Binds the last variable in the body, under the name that the binder gave it. */
    public Expr close(Expr binder, Expr body) {
        return binder.withArgs(Binding.close(variable(), body).body());
    }

    /** The derivation that the last type has a sort. */
    Typing formation() {
        return Objects.requireNonNull(formation);
    }
}
