package notnot.derive.types;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import notnot.explain.Explanation;
import notnot.explain.TypeWords;
import notnot.kernel.ProofSystem;
import notnot.syntax.Expr;
import notnot.systems.PureTypeSystems;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** The ways in which inference fails, worded only when someone reads them. */
final class TypeErrors {
    private final TypeWords words;
    private final List<String> sorts;
    private final UnaryOperator<Expr> written;

    TypeErrors(ProofSystem system) {
        this(system, PureTypeSystems.isDomainFree(system) ? new Erasure()::of : UnaryOperator.identity());
    }

    /** The function gives a term as the user would write it. */
    TypeErrors(ProofSystem system, UnaryOperator<Expr> written) {
        this.words = new TypeWords(system, PureTypeSystems.specification(system));
        this.sorts = PureTypeSystems.specification(system).sorts();
        this.written = written;
    }

    IllTyped undeclared(Expr variable) {
        return of(() -> "the variable " + text(variable) + " is not declared before it is used"
                + switch (variable.text()) {
                    case "⊥" -> "; ¬A means A → ⊥, so start the context with ⊥:*";
                    case "Prop", "Set", "Type", "Kind" ->
                        "; it is no sort of this system, which has " + Words.and(sorts);
                    default -> "";
                });
    }

    IllTyped declaredTwice(Expr variable) {
        return of(() -> "the context declares " + text(variable) + " twice");
    }

    IllTyped untypedSort(Expr sort) {
        return of(() -> words.untyped(sort.text()));
    }

    IllTyped missingRule(Expr product, Expr domainSort, Expr bodySort) {
        return of(() -> text(product) + " " + words.missingRule(domainSort.text(), bodySort.text(), null));
    }

    IllTyped notType(Expr term, Expr type) {
        return of(() -> text(term) + " is used as a type, but its type " + text(type) + " is not a sort");
    }

    IllTyped notFunction(Expr function, Expr type, Expr argument) {
        return of(() -> text(function) + " is applied to " + text(argument) + ", but its type " + text(type)
                + " is not a product");
    }

    IllTyped notProduct(Expr abstraction, Expr type) {
        return of(() -> text(abstraction) + " is an abstraction, so its type is a product, and not " + text(type));
    }

    IllTyped topSortAsBody(Expr abstraction, Expr sort) {
        return of(() -> text(abstraction) + " has no type, because its body has the type " + text(sort) + ", and "
                + words.untyped(sort.text()));
    }

    /** The function is null unless the term is an argument. */
    IllTyped mismatch(Expr term, Expr found, Expr wanted, @Nullable Expr function) {
        return new IllTyped(() -> words.inconvertible(
                text(term) + " has the type " + text(found) + ", but "
                        + (function == null ? "it should have the type " : text(function) + " takes ") + text(wanted),
                written.apply(found),
                written.apply(wanted)));
    }

    private static IllTyped of(Supplier<String> message) {
        return new IllTyped(() -> Explanation.of(message.get()));
    }

    private String text(Expr term) {
        return words.text(written.apply(term));
    }
}
