package notnot.translate.logic;

import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;

/** The formula translations as the docs state them, written again without the code under test. */
final class Promises {
    /** An end judgment. */
    record End(Set<Expr> hypotheses, Expr formula) {
        static End of(Judgment judgment) {
            return of(judgment, formula -> formula, formula -> formula);
        }

        static End of(Judgment judgment, UnaryOperator<Expr> hypothesis, UnaryOperator<Expr> conclusion) {
            return new End(
                    judgment.context().entries().stream().map(hypothesis).collect(Collectors.toSet()),
                    conclusion.apply(judgment.part(0)));
        }

        /** Γ* ⊢ ¬¬A* */
        static End doublyNegated(Judgment judgment, UnaryOperator<Expr> star) {
            return of(judgment, star, formula -> notNot(star.apply(formula)));
        }
    }

    private static final Expr FALSE = Expr.node("⊥");

    private Promises() {}

    static Expr not(Expr formula) {
        return Expr.node("⊃", formula, FALSE);
    }

    static Expr notNot(Expr formula) {
        return not(not(formula));
    }

    /** Definitions 11 and 18 of Im: a plain arrow counts as N. */
    static Expr byValue(Expr a) {
        if (a.is("⊃") || a.is("⊃^")) {
            Expr result = byValue(a.arg(a.arity() - 1));
            return Expr.node("⊃", byValue(a.arg(0)), a.arg(1).is("T") ? result : notNot(result));
        }
        return elsewhere(a, Promises::byValue);
    }

    static Expr kolmogorov(Expr a) {
        return a.arity() == 2
                ? a.withArgs(notNot(kolmogorov(a.arg(0))), notNot(kolmogorov(a.arg(1))))
                : elsewhere(a, Promises::kolmogorov);
    }

    static Expr godelGentzen(Expr a) {
        if (a.is("∨")) {
            return not(Expr.node("∧", not(godelGentzen(a.arg(0))), not(godelGentzen(a.arg(1)))));
        }
        return a.isName() ? notNot(a) : elsewhere(a, Promises::godelGentzen);
    }

    static Expr unchanged(Expr a) {
        return elsewhere(a, Promises::unchanged);
    }

    static Expr inCpl(Expr a) {
        Expr[] parts = a.args().stream().map(Promises::inCpl).toArray(Expr[]::new);
        Expr truth = Expr.node("⊃", Expr.name("P"), Expr.name("P"));
        return switch (a.text()) {
            case "⊤" -> truth;
            case "⊥" -> Expr.node("¬", truth);
            case "∧" -> Expr.node("¬", Expr.node("⊃", parts[0], Expr.node("¬", parts[1])));
            case "∨" -> Expr.node("⊃", Expr.node("¬", parts[0]), parts[1]);
            default -> a.withArgs(parts);
        };
    }

    /** Whether the image is A* for some annotation of A: by value, or by name. */
    static boolean isImageOfSomeAnnotation(Expr a, Expr image, boolean byName) {
        if (a.arity() == 0) {
            return a.equals(image);
        }
        if (a.is("¬")) {
            return image.is("⊃")
                    && image.arg(1).equals(FALSE)
                    && isImageOfSomeAnnotation(a.arg(0), image.arg(0), byName);
        }
        if (!image.is(a.text())) {
            return false;
        }
        boolean left = isImageOfSomeAnnotation(a.arg(0), image.arg(0), byName);
        boolean trivial = left && isImageOfSomeAnnotation(a.arg(1), image.arg(1), byName);
        return trivial
                || ((byName ? isComputationOf(a.arg(0), image.arg(0), true) : left && a.is("⊃"))
                        && isComputationOf(a.arg(1), image.arg(1), byName));
    }

    /** Whether the image is ¬¬A* for some annotation of A. */
    static boolean isComputationOf(Expr a, Expr image, boolean byName) {
        boolean deep = image.arity() == 2 && image.arg(0).arity() == 2;
        return deep
                && image.equals(notNot(image.arg(0).arg(0)))
                && isImageOfSomeAnnotation(a, image.arg(0).arg(0), byName);
    }

    private static Expr elsewhere(Expr a, UnaryOperator<Expr> star) {
        return a.is("¬") || a.is("¬^")
                ? not(star.apply(a.arg(a.arity() - 1)))
                : a.withArgs(a.args().stream().map(star).toArray(Expr[]::new));
    }
}
