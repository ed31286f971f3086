package notnot.kernel;

import notnot.syntax.Expr;
import notnot.syntax.Form;

/** The terms of the pure type systems, as expressions. */
public final class PureTerms {
    public static final Expr STAR = Expr.node("*");

    private static final String LAMBDA = "λ:.";
    private static final String BARE_LAMBDA = "λ.";
    private static final String PRODUCT = "Π:.";

    private PureTerms() {}

    public static boolean isApplication(Expr term) {
        return term.arity() == 2 && term.is(Form.JUXTAPOSITION);
    }

    /** With or without a domain. */
    public static boolean isLambda(Expr term) {
        return (term.is(LAMBDA) || term.is(BARE_LAMBDA)) && endsInBinder(term);
    }

    public static boolean isProduct(Expr term) {
        return term.is(PRODUCT) && endsInBinder(term);
    }

    /** The binder of an abstraction or a product. */
    public static Expr scope(Expr term) {
        return term.arg(term.arity() - 1);
    }

    /** The domain of a product, or of an abstraction that has one. */
    public static Expr domain(Expr term) {
        return term.arg(0);
    }

    public static Expr application(Expr function, Expr argument) {
        return Expr.node(Form.JUXTAPOSITION, function, argument);
    }

    public static Expr lambda(Expr domain, Expr binder) {
        return Expr.node(LAMBDA, domain, binder);
    }

    public static Expr lambda(Expr binder) {
        return Expr.node(BARE_LAMBDA, binder);
    }

    public static Expr product(Expr domain, Expr binder) {
        return Expr.node(PRODUCT, domain, binder);
    }

    public static Expr arrow(Expr domain, Expr codomain) {
        return product(domain, Expr.binder("_", codomain));
    }

    /** The context entry {@code x:A}. */
    public static Expr declaration(Expr variable, Expr type) {
        return Expr.node(":", variable, type);
    }

    private static boolean endsInBinder(Expr term) {
        return term.arity() > 0 && scope(term).kind() == Expr.Kind.BINDER;
    }
}
