package notnot.render.tree;

import java.util.HashMap;
import java.util.Map;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Sort;
import notnot.syntax.Zone;

/** The formulas, terms and contexts that a figure writes by name, wherever they occur. */
record Naming(Map<Expr, Sort> expressions, Map<Context, Zone> contexts) {
    /** One thing that has a name. */
    sealed interface Named {}

    record NamedExpr(Sort sort, Expr expr) implements Named {}

    record NamedContext(Zone zone, Context context) implements Named {}

    Naming without(Named named) {
        Naming fewer = new Naming(new HashMap<>(expressions), new HashMap<>(contexts));
        if (named instanceof NamedExpr one) {
            fewer.expressions.remove(one.expr());
        } else if (named instanceof NamedContext one) {
            fewer.contexts.remove(one.context());
        }
        return fewer;
    }
}
