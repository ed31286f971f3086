package notnot.kernel;

import java.util.List;
import notnot.syntax.Expr;

/**
 * What a type of the λ-cube is. Variables carry no class here: one that the context declares with a kind is a
 * constructor, one declared with a constructor is an object, and likewise for a term and its type. So the rules of
 * Figure 5 need only tell types apart, and a legal type is a kind exactly if it ends in {@code *}.
 */
public enum CubeClass {
    CONSTRUCTOR,
    KIND,
    /** Such as {@code □}. */
    NEITHER;

    public static CubeClass of(Expr type) {
        Expr end = type;
        while (PureTerms.isProduct(end)) {
            end = PureTerms.scope(end).body();
        }
        boolean sort = end.kind() == Expr.Kind.NODE && end.arity() == 0;
        return end.equals(PureTerms.STAR) ? KIND : sort ? NEITHER : CONSTRUCTOR;
    }

    /** The side condition {@code K is a kind} or {@code C is a constructor}. */
    public record Required(String text, Pattern type, CubeClass wanted) implements Condition {
        @Override
        public List<Pattern> operands() {
            return List.of(type);
        }

        @Override
        public boolean holds(Reading reading) {
            Expr value = reading.expr(type);
            return value != null && of(value) == wanted;
        }
    }
}
