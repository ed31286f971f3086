package notnot.measure;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import notnot.kernel.Derivation;
import notnot.kernel.Step;
import notnot.syntax.Category;
import notnot.syntax.Expr;
import notnot.syntax.Form;
import notnot.syntax.Judgment;
import notnot.syntax.Sort;
import org.jspecify.annotations.Nullable;

/** Measures each lemma and each formula once, however often it is used. */
final class Measurer {
    private final Derivation derivation;
    private final Map<String, Size> lemmas = new HashMap<>();
    private final Map<Expr, BigInteger> symbols = new HashMap<>();
    private final Map<Sort, Boolean> annotated = new HashMap<>();
    private final boolean countsSymbols;

    Measurer(Derivation derivation, boolean countsSymbols) {
        this.derivation = derivation;
        this.countsSymbols = countsSymbols;
    }

    Size measure() {
        return measure(derivation.root());
    }

    private Size measure(Step root) {
        Tally tally = new Tally();
        long height = walk(root, tally);
        return new Size(tally.steps.total(), height, tally.symbols.total());
    }

    private long walk(Step step, Tally tally) {
        if (!(step instanceof Step.Claim claimed)) {
            String lemma = ((Step.Use) step).lemma();
            Size size = lemmas.get(lemma);
            if (size == null) {
                size = measure(Objects.requireNonNull(derivation.lemmas().get(lemma)));
                lemmas.put(lemma, size);
            }
            tally.steps.add(size.steps());
            tally.symbols.add(size.symbols());
            return size.height();
        }
        tally.steps.add(1);
        Judgment claim = claimed.conclusion();
        for (int i = 0; countsSymbols && i < claim.parts().size(); i++) {
            Sort sort = claim.form().parts().get(i);
            if (claim.part(i).size() < Integer.MAX_VALUE && !annotated.computeIfAbsent(sort, Measurer::isAnnotated)) {
                tally.symbols.add(claim.part(i).size());
            } else {
                tally.symbols.add(symbols(sort, claim.part(i)));
            }
        }
        // A sequent has nothing but its contexts.
        for (int i = 0;
                countsSymbols && claim.parts().isEmpty() && i < claim.contexts().size();
                i++) {
            Sort sort = claim.form().zones().get(i).entries();
            claim.contexts().get(i).entries().forEach(entry -> tally.symbols.add(symbols(sort, entry)));
        }
        long above = 0;
        List<Step> premises = claimed.premises();
        for (int i = 0; i < premises.size(); i++) {
            above = Math.max(above, walk(premises.get(i), tally));
        }
        return above + 1;
    }

    /** Whether its expressions can hold annotations, which {@link Expr#size} would count. */
    private static boolean isAnnotated(Sort sort) {
        return sort instanceof Category category && reachesAnnotation(category, new HashSet<>());
    }

    private static boolean reachesAnnotation(Category category, Set<Category> seen) {
        return !category.counted()
                || (seen.add(category)
                        && category.forms().stream()
                                .flatMap(form -> form.items().stream())
                                .anyMatch(item -> item.sort() instanceof Category in && reachesAnnotation(in, seen)));
    }

    private BigInteger symbols(@Nullable Sort sort, Expr expr) {
        if (sort instanceof Category category && !category.counted()) {
            return BigInteger.ZERO;
        }
        if (expr.arity() == 0) {
            return BigInteger.ONE;
        }
        BigInteger count = symbols.get(expr);
        if (count == null) {
            boolean binder = expr.kind() == Expr.Kind.BINDER;
            count = binder ? BigInteger.ZERO : BigInteger.ONE;
            for (int i = 0; i < expr.arity(); i++) {
                count = count.add(symbols(binder ? sort : sortOfArgument(sort, expr, i), expr.arg(i)));
            }
            symbols.put(expr, count);
        }
        return count;
    }

    private static @Nullable Sort sortOfArgument(@Nullable Sort sort, Expr expr, int position) {
        Form form = sort instanceof Category category ? category.formOf(expr) : null;
        return form == null ? null : form.arguments().get(position).sort();
    }

    private static final class Tally {
        final Sum steps = new Sum();
        final Sum symbols = new Sum();
    }

    /** An exact sum that stays in a long while it can. */
    private static final class Sum {
        private long small;
        private BigInteger large = BigInteger.ZERO;

        void add(long amount) {
            small += amount;
        }

        void add(BigInteger amount) {
            if (amount.bitLength() < Integer.SIZE) {
                small += amount.longValue();
            } else {
                large = large.add(amount);
            }
        }

        BigInteger total() {
            return large.add(BigInteger.valueOf(small));
        }
    }
}
