package notnot.translate.types;

import java.util.Objects;
import notnot.derive.types.LegalContext;
import notnot.derive.types.Reduction;
import notnot.derive.types.Typer;
import notnot.syntax.Expr;
import notnot.systems.Specification;

/** Tells proofs and propositions from other legal terms by their types, in a logical specification. */
final class Classification {
    private final Typer typer;
    private final Expr prop;

    Classification(Typer typer, Specification logical) {
        this.typer = typer;
        this.prop = Expr.node(Objects.requireNonNull(logical.prop()));
    }

    Expr prop() {
        return prop;
    }

    /** {@code Γ ⊢ M : Prop}. No sort is one. */
    boolean isProposition(LegalContext context, Expr term) {
        return !Reduction.isSort(term)
                && Reduction.head(typer.typeOf(context, term)).equals(prop);
    }

    /** {@code Γ ⊢ M : D : Prop}. */
    boolean isProof(LegalContext context, Expr term) {
        return !Reduction.isSort(term) && isProposition(context, typer.typeOf(context, term));
    }
}
