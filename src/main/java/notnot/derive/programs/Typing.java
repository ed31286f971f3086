package notnot.derive.programs;

import java.util.List;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** A step of a typing derivation whose types are still being inferred. It may be the premise of several others. */
record Typing(Expr term, String rule, Unknown type, Unknown effect, List<Premise> premises) {
    record Variable(Expr name, Unknown type) {}

    /** A premise, with the variable that the step binds in it. */
    record Premise(@Nullable Variable bound, Typing typing) {}
}
