package notnot.testing;

import static notnot.kernel.PureTerms.STAR;
import static notnot.kernel.PureTerms.application;

import java.util.List;
import java.util.Random;
import notnot.derive.types.Statement;
import notnot.kernel.PureTerms;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;

/** Judgments of λC that hold by construction. Their variables have the names that a CPS translation wants. */
public final class RandomTypings {
    private record Typed(Expr term, Expr type) {}

    private static final Context START = Typings.statement(
                    "lambda-C", "A:*, P:A → *, F:* → *, j:ΠX:*. X, k:A, y:Πx:A. P x ⊢ A : *")
            .context();
    private static final List<String> HINTS = List.of("k", "j", "y", "x", "⊥");
    private static final Expr A = Expr.name("A");

    private final Random random;

    private RandomTypings(long seed) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** Most often of an object, else of a constructor. */
    public static Statement of(long seed, int depth) {
        RandomTypings typings = new RandomTypings(seed);
        Typed typed = seed % 5 == 0 ? new Typed(typings.type(START, depth), STAR) : typings.object(START, depth);
        return new Statement(START, typed.term(), typed.type());
    }

    private Expr type(Context context, int depth) {
        return switch (depth <= 0 ? 0 : random.nextInt(7)) {
            case 0 -> variable(context, true).term();
            case 1 -> application(Expr.name("P"), inhabitant(context, A, depth - 1));
            case 2 -> application(Expr.name("F"), type(context, depth - 1));
            case 3 -> typeRedex(context, STAR, depth - 1);
            case 4 -> typeRedex(context, A, depth - 1);
            default -> {
                Expr domain = domain(context, depth - 1);
                Context inner = extended(context, domain);
                yield PureTerms.product(domain, bound(inner, type(inner, depth - 1)));
            }
        };
    }

    private Expr typeRedex(Context context, Expr domain, int depth) {
        Context inner = extended(context, domain);
        return application(
                PureTerms.lambda(domain, bound(inner, type(inner, depth))), inhabitant(context, domain, depth));
    }

    private Typed object(Context context, int depth) {
        int choice = depth <= 0 ? 0 : random.nextInt(6);
        if (choice == 0) {
            return variable(context, false);
        }
        if (choice <= 2) {
            return abstraction(context, depth);
        }
        Typed function = choice == 3 ? abstraction(context, depth) : object(context, depth - 1);
        Expr product = NaiveReducer.normal(function.type()).orElseThrow();
        if (!PureTerms.isProduct(product)) {
            return function;
        }
        Expr argument = inhabitant(context, PureTerms.domain(product), depth - 1);
        return new Typed(application(function.term(), argument), Binding.open(PureTerms.scope(product), argument));
    }

    private Typed abstraction(Context context, int depth) {
        Expr domain = domain(context, depth - 1);
        Context inner = extended(context, domain);
        Typed body = object(inner, depth - 1);
        return new Typed(
                PureTerms.lambda(domain, bound(inner, body.term())),
                PureTerms.product(domain, bound(inner, body.type())));
    }

    private Expr inhabitant(Context context, Expr type, int depth) {
        if (type.equals(STAR)) {
            return type(context, depth);
        }
        for (int tries = 0; tries < 6; tries++) {
            Typed candidate = object(context, tries < 2 ? depth : 0);
            if (NaiveReducer.normal(candidate.type()).equals(NaiveReducer.normal(type))) {
                return candidate.term();
            }
        }
        return application(Expr.name("j"), type);
    }

    private Expr domain(Context context, int depth) {
        return random.nextInt(3) == 0 ? STAR : type(context, depth);
    }

    private Typed variable(Context context, boolean ofTypes) {
        List<Expr> entries = context.entries().stream()
                .filter(entry -> !List.of("P", "F").contains(entry.arg(0).text()))
                .filter(entry -> entry.arg(1).equals(STAR) == ofTypes)
                .toList();
        Expr entry = entries.get(Math.max(random.nextInt(entries.size()), random.nextInt(entries.size())));
        return new Typed(entry.arg(0), entry.arg(1));
    }

    private static Context extended(Context context, Expr type) {
        return context.append(PureTerms.declaration(Expr.name("v" + context.size()), type));
    }

    private Expr bound(Context inner, Expr body) {
        return Expr.binder(
                HINTS.get(random.nextInt(HINTS.size())),
                Binding.close(inner.last().arg(0), body).body());
    }
}
