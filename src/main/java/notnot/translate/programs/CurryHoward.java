package notnot.translate.programs;

import java.util.Map;
import java.util.stream.Collectors;
import notnot.kernel.ProofSystem;
import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.syntax.Expr;
import notnot.syntax.programs.Types;
import notnot.translate.Refusal;

/** Formulas as types, and types as formulas (Harper 2019, section 3). */
final class CurryHoward {
    private static final Map<String, String> TYPE_OF = Map.of(
            Formulas.IMPLIES,
            Types.FUNCTION,
            Formulas.ANNOTATED,
            Types.EFFECTFUL_FUNCTION,
            Formulas.NOT,
            Types.CONTINUATION,
            Formulas.AND,
            Types.PRODUCT,
            Formulas.OR,
            Types.SUM,
            Formulas.TRUE.text(),
            Types.UNIT,
            Formulas.FALSE.text(),
            Types.VOID);
    private static final Map<String, String> FORMULA_OF =
            TYPE_OF.entrySet().stream().collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));

    private CurryHoward() {}

    /** It refuses an atom that the system could not read back, such as one called {@code cont}. */
    static FormulaMap typesIn(ProofSystem system) {
        return new FormulaMap((types, formula) -> {
            if (formula.isName()) {
                requireName(formula, system);
            }
            return renamed(types, formula, TYPE_OF);
        });
    }

    static FormulaMap formulas() {
        return new FormulaMap((formulas, type) -> renamed(formulas, type, FORMULA_OF));
    }

    static void requireName(Expr atom, ProofSystem system) {
        if (!system.notation().isName(atom.text())) {
            throw new Refusal(atom.text() + " is a word of " + system.name() + "'s own notation; rename it");
        }
    }

    private static Expr renamed(FormulaMap map, Expr expr, Map<String, String> operators) {
        if (expr.isName()) {
            return expr;
        }
        Expr[] args = new Expr[expr.arity()];
        for (int i = 0; i < args.length; i++) {
            args[i] = map.of(expr.arg(i));
        }
        return Expr.node(operators.getOrDefault(expr.text(), expr.text()), args);
    }
}
