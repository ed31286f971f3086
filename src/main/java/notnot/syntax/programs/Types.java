package notnot.syntax.programs;

import notnot.syntax.Expr;

/** The operators of simple types, and declarations. */
public final class Types {
    public static final String FUNCTION = "→";
    /** {@code A →^a B}, with the arguments A, a and B. */
    public static final String EFFECTFUL_FUNCTION = "→^";

    public static final String CONTINUATION = "cont";
    public static final String PRODUCT = "×";
    public static final String SUM = "+";
    public static final String UNIT = "1";
    public static final String VOID = "⊥";

    private Types() {}

    /** The context entry {@code x:A}. */
    public static Expr declaration(Expr name, Expr type) {
        return Expr.node(":", name, type);
    }
}
