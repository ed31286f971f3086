package notnot.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import notnot.syntax.Binding;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;

/** Classical truth, which shares no code with the kernel. */
public final class TruthTable {
    private TruthTable() {}

    public static boolean holds(Judgment judgment) {
        List<Expr> formulas = new ArrayList<>(judgment.context().entries());
        formulas.add(judgment.part(0));
        List<Expr> atoms = formulas.stream()
                .flatMap(formula -> Binding.freeNames(formula).stream())
                .distinct()
                .toList();
        return IntStream.range(0, 1 << atoms.size())
                .allMatch(row -> value(judgment.part(0), atoms, row)
                        || judgment.context().entries().stream().anyMatch(entry -> !value(entry, atoms, row)));
    }

    private static boolean value(Expr formula, List<Expr> atoms, int row) {
        if (formula.isName()) {
            return ((row >> atoms.indexOf(formula)) & 1) == 1;
        }
        return switch (formula.text()) {
            case "⊤" -> true;
            case "⊥" -> false;
            case "¬" -> !value(formula.arg(0), atoms, row);
            case "∧" -> value(formula.arg(0), atoms, row) && value(formula.arg(1), atoms, row);
            case "∨" -> value(formula.arg(0), atoms, row) || value(formula.arg(1), atoms, row);
            case "⊃", "⊃^" -> !value(formula.arg(0), atoms, row) || value(formula.arg(formula.arity() - 1), atoms, row);
            default -> throw new IllegalArgumentException(formula.text());
        };
    }
}
