package notnot.derive.programs;

import java.util.List;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A step of a typing derivation whose types are still being inferred.
 *
 * @param bound the variable that the step below binds in this one
 */
record Typing(Expr term, String rule, @Nullable Variable bound, Unknown type, Unknown effect, List<Typing> premises) {
    record Variable(Expr name, Unknown type) {}
}
