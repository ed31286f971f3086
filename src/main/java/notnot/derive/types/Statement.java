package notnot.derive.types;

import java.util.List;
import notnot.kernel.ProofSystem;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;

/** {@code Γ ⊢ M : A}, apart from the system that it is written in. */
public record Statement(Context context, Expr subject, Expr type) {
    public static Statement of(Judgment judgment) {
        return new Statement(judgment.context(), judgment.part(0), judgment.part(1));
    }

    public Judgment in(ProofSystem system) {
        return new Judgment(system.notation().judgment(), List.of(context), List.of(subject, type));
    }
}
