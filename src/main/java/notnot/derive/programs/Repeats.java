package notnot.derive.programs;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import notnot.syntax.Expr;
import notnot.syntax.programs.TermForm;
import org.jspecify.annotations.Nullable;

/**
 * One typing for all the copies of a long subterm, which then becomes a lemma. That may lose the principal type, so it
 * is only for terms that are far too large as trees, as definitions that double make them.
 */
final class Repeats {
    /** The steps of a term's derivation as a tree, and the distinct subterms that they are about. */
    record Count(long steps, int distinct) {
        boolean isWorthSharing() {
            return steps > 100_000 && steps / distinct > 64;
        }
    }

    private record Copy(Expr term, List<Typing.Variable> variables) {}

    /** Shorter subterms, such as λx. x, are cheap to type again, and often need several types. */
    private static final int SHORTEST = 32;

    private final Map<Expr, Set<Expr>> freeNames = new HashMap<>();
    private final Map<Copy, Typing> typings = new HashMap<>();
    private final IdentityHashMap<Typing, List<Typing.Variable>> repeated = new IdentityHashMap<>();

    static Count count(Expr term) {
        Map<Expr, Long> counted = new HashMap<>();
        long steps = steps(term, counted);
        return new Count(steps, counted.size() + 1);
    }

    private static long steps(Expr term, Map<Expr, Long> counted) {
        Expr body = term.kind() == Expr.Kind.BINDER ? term.body() : term;
        TermForm form = TermForm.of(body);
        Long known = counted.get(body);
        if (form == null || known != null) {
            return known == null ? 1 : known;
        }
        long count = 1;
        for (Expr subterm : form.subterms(body)) {
            count = Math.min(count + steps(subterm, counted), Long.MAX_VALUE / 2);
        }
        counted.put(body, count);
        return count;
    }

    /** The typing of an earlier copy that has the same variables in scope, or else a new one. */
    Typing typing(Expr term, Map<Expr, Unknown> scope, Supplier<Typing> infer) {
        if (term.size() < SHORTEST) {
            return infer.get();
        }
        Copy copy = new Copy(
                term,
                freeNames(term).stream()
                        .filter(scope::containsKey)
                        .map(name -> new Typing.Variable(name, Objects.requireNonNull(scope.get(name))))
                        .toList());
        Typing typing = typings.get(copy);
        if (typing == null) {
            typing = infer.get();
            typings.put(copy, typing);
        } else {
            repeated.put(typing, copy.variables());
        }
        return typing;
    }

    /** The context of the typing's lemma; null if it is used only once. */
    @Nullable
    List<Typing.Variable> lemmaContext(Typing typing) {
        return repeated.get(typing);
    }

    private Set<Expr> freeNames(Expr expr) {
        Set<Expr> names = expr.isName() ? Set.of(expr) : freeNames.get(expr);
        if (names == null) {
            names = new LinkedHashSet<>();
            for (Expr arg : expr.args()) {
                names.addAll(freeNames(arg));
            }
            freeNames.put(expr, names);
        }
        return names;
    }
}
