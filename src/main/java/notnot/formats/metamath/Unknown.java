package notnot.formats.metamath;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import notnot.proof.Formulas;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** A formula of which parts are still to be found by unification. */
final class Unknown {
    private final @Nullable Expr head;
    private final List<Unknown> args;
    private @Nullable Unknown same;
    private @Nullable Expr solution;
    private boolean solving;

    /** The head is an atom, or any formula with the wanted connective; with none, this is a variable. */
    private Unknown(@Nullable Expr head, List<Unknown> args) {
        this.head = head;
        this.args = args;
    }

    static Unknown variable() {
        return new Unknown(null, List.of());
    }

    static Unknown implies(Unknown antecedent, Unknown consequent) {
        return new Unknown(Formulas.implies(Formulas.TRUE, Formulas.TRUE), List.of(antecedent, consequent));
    }

    static Unknown not(Unknown formula) {
        return new Unknown(Formulas.primitiveNot(Formulas.TRUE), List.of(formula));
    }

    /** A formula whose atoms stay what they are. */
    static Unknown of(Expr formula, Map<Expr, Unknown> seen) {
        Unknown known = seen.get(formula);
        if (known == null) {
            List<Unknown> args = new ArrayList<>();
            formula.args().forEach(arg -> args.add(of(arg, seen)));
            known = new Unknown(formula, args);
            seen.put(formula, known);
        }
        return known;
    }

    /** Makes the two equal, or else leaves both as they were, so that only the step at fault is wrong. */
    void unify(Unknown other) {
        List<Unknown> joined = new ArrayList<>();
        if (!unify(other, joined)) {
            joined.forEach(unknown -> unknown.same = null);
        }
    }

    /** A variable gets a new atom. So does a formula where it contains itself, which the kernel then rejects. */
    Expr solution(Supplier<Expr> atoms) {
        Unknown root = root();
        if (root.solution != null) {
            return root.solution;
        }
        if (root.solving) {
            return atoms.get();
        }
        root.solving = true;
        Expr[] solved = new Expr[root.args.size()];
        for (int i = 0; i < solved.length; i++) {
            solved[i] = root.args.get(i).solution(atoms);
        }
        root.solution = root.head == null ? atoms.get() : root.head.withArgs(solved);
        return root.solution;
    }

    private boolean unify(Unknown other, List<Unknown> joined) {
        Unknown first = root();
        Unknown second = other.root();
        if (first.equals(second)) {
            return true;
        }
        if (first.head != null && second.head != null && !first.head.text().equals(second.head.text())) {
            return false;
        }
        Unknown replaced = first.head == null ? first : second;
        replaced.same = first.head == null ? second : first;
        joined.add(replaced);
        for (int i = 0; i < Math.min(first.args.size(), second.args.size()); i++) {
            if (!first.args.get(i).unify(second.args.get(i), joined)) {
                return false;
            }
        }
        return true;
    }

    private Unknown root() {
        Unknown root = this;
        while (root.same != null) {
            root = root.same;
        }
        return root;
    }
}
