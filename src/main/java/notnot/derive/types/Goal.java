package notnot.derive.types;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/** {@code Γ ⊢ M : A}, or {@code Γ ⊢ M} if the type is to be found. */
record Goal(Context context, Expr subject, @Nullable Expr type) {
    static Goal of(Judgment written) {
        return new Goal(written.context(), written.part(0), written.parts().size() > 1 ? written.part(1) : null);
    }

    /** The entries, the subject and the type. */
    List<Expr> terms() {
        return Stream.concat(
                        context.entries().stream(), Stream.of(subject, type).filter(Objects::nonNull))
                .toList();
    }

    Goal map(UnaryOperator<Expr> change) {
        return new Goal(
                Context.of(context.entries().stream().map(change).toList()),
                change.apply(subject),
                type == null ? null : change.apply(type));
    }

    /** Its terms must have their domains. */
    Typing derivedBy(Typer typer) {
        return type == null ? typer.derive(context, subject) : typer.derive(new Statement(context, subject, type));
    }
}
