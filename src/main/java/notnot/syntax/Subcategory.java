package notnot.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Predicate;

/** The expressions of a category that have certain shapes, as the values among terms do. */
public final class Subcategory {
    private static final int WORTH_REMEMBERING = 16;

    private final String name;
    private final Category category;
    private final boolean hasNames;
    private final List<Expr> shapes = new ArrayList<>();
    private final List<Subcategory> included = new ArrayList<>();
    private final Map<Expr, Predicate<Expr>> letters = new HashMap<>();
    private final Map<Expr, Boolean> judged = Collections.synchronizedMap(new WeakHashMap<>());

    Subcategory(String name, Category category, boolean hasNames) {
        this.name = name;
        this.category = category;
        this.hasNames = hasNames;
    }

    public String name() {
        return name;
    }

    /** The category in which its members are read and printed. */
    public Category category() {
        return category;
    }

    public boolean contains(Expr expr) {
        if (hasNames && isVariable(expr)) {
            return true;
        }
        boolean large = expr.size() > WORTH_REMEMBERING;
        Boolean known = large ? judged.get(expr) : null;
        if (known != null) {
            return known;
        }
        boolean member = false;
        for (int i = 0; i < shapes.size() && !member; i++) {
            member = fits(shapes.get(i), expr);
        }
        if (large) {
            judged.put(expr, member);
        }
        return member;
    }

    /** Adds a shape, which is written with the notation's letters. */
    void add(Expr shape, Notation notation) {
        Subcategory lone = shape.isName() ? notation.subcategoryOf(shape.text()) : null;
        if (lone != null && lone.includes(this)) {
            throw new SyntaxError("this would make " + name + " a part of itself", 0);
        }
        if (lone != null) {
            included.add(lone);
        }
        shapes.add(shape);
        for (Expr letter : Binding.freeNames(shape)) {
            Sort sort = notation.sortOf(letter.text());
            Subcategory range = notation.subcategoryOf(letter.text());
            if (range != null) {
                letters.put(letter, range::contains);
            } else if (sort != null) {
                letters.put(letter, sort instanceof Category ? any -> true : Subcategory::isVariable);
            }
        }
    }

    private boolean includes(Subcategory other) {
        return equals(other) || included.stream().anyMatch(part -> part.includes(other));
    }

    private boolean fits(Expr shape, Expr expr) {
        if (shape.arity() == 0) {
            Predicate<Expr> letter = letters.get(shape);
            return letter == null ? shape.equals(expr) : letter.test(expr);
        }
        boolean alike = shape.kind() == Expr.Kind.BINDER ? expr.kind() == Expr.Kind.BINDER : expr.is(shape.text());
        if (!alike || expr.arity() != shape.arity()) {
            return false;
        }
        for (int i = 0; i < shape.arity(); i++) {
            if (!fits(shape.arg(i), expr.arg(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isVariable(Expr expr) {
        return expr.isName() || expr.kind() == Expr.Kind.BOUND;
    }
}
