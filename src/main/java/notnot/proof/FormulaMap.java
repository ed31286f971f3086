package notnot.proof;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import notnot.syntax.Expr;

/** A recursive function on formulas that visits each distinct one once. */
public final class FormulaMap {
    private final BiFunction<FormulaMap, Expr, Expr> clauses;
    private final Map<Expr, Expr> done = new HashMap<>();

    /** The clauses get this map, to recurse with, and a formula. */
    public FormulaMap(BiFunction<FormulaMap, Expr, Expr> clauses) {
        this.clauses = clauses;
    }

    public Expr of(Expr formula) {
        Expr image = done.get(formula);
        if (image == null) {
            image = clauses.apply(this, formula);
            done.put(formula, image);
        }
        return image;
    }

    /** The same connective over the images of its arguments. */
    public Expr inside(Expr formula) {
        Expr[] args = new Expr[formula.arity()];
        for (int i = 0; i < args.length; i++) {
            args[i] = of(formula.arg(i));
        }
        return formula.withArgs(args);
    }
}
