package notnot.derive.programs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.proof.Formulas;
import notnot.syntax.Expr;
import notnot.syntax.programs.Types;

/** Reads unknowns off as they now stand. An open type gets a new name, and an open effect is T. */
final class Solution {
    /** A type contains itself. */
    static final class Circular extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Unknown type;

        Circular(Unknown type) {
            super(null, null, false, false);
            this.type = type;
        }
    }

    private static final String LETTERS = "ABCDEFGH";

    private final Set<Expr> taken;
    private final Map<Unknown, Expr> types = new HashMap<>();
    private final Set<Unknown> started = new HashSet<>();
    private int names;

    Solution(Set<Expr> taken) {
        this.taken = taken;
    }

    static Expr effect(Unknown effect) {
        Unknown.Head head = effect.head();
        return head == null ? Formulas.TRIVIAL : Expr.node(head.text());
    }

    Expr type(Unknown unknown) {
        Unknown root = unknown.root();
        Expr type = types.get(root);
        if (type == null) {
            if (!started.add(root)) {
                throw new Circular(root);
            }
            type = read(root);
            types.put(root, type);
        }
        return type;
    }

    /** The two sides of the equation, such as {@code A = A → B}. A second circle inside it is thrown in turn. */
    List<Expr> equation(Circular circle) {
        Expr name = newName();
        types.put(circle.type, name);
        return List.of(name, read(circle.type));
    }

    private Expr read(Unknown root) {
        Unknown.Head head = root.head();
        if (head == null || head.primitive()) {
            return head == null ? newName() : Expr.name(head.text());
        }
        List<Unknown> parts = root.parts();
        Expr[] args = new Expr[parts.size()];
        for (int i = 0; i < args.length; i++) {
            args[i] =
                    i == 1 && head.text().equals(Types.EFFECTFUL_FUNCTION) ? effect(parts.get(i)) : type(parts.get(i));
        }
        return Expr.node(head.text(), args);
    }

    private Expr newName() {
        Expr name;
        do {
            int round = names / LETTERS.length();
            name = Expr.name(LETTERS.charAt(names++ % LETTERS.length()) + (round == 0 ? "" : Integer.toString(round)));
        } while (taken.contains(name));
        return name;
    }
}
