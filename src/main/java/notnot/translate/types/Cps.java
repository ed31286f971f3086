package notnot.translate.types;

import static notnot.kernel.PureTerms.application;
import static notnot.kernel.PureTerms.arrow;
import static notnot.kernel.PureTerms.lambda;
import static notnot.kernel.PureTerms.scope;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import notnot.derive.types.LegalContext;
import notnot.derive.types.Reduction;
import notnot.derive.types.Statement;
import notnot.derive.types.Typer;
import notnot.kernel.ProofSystem;
import notnot.kernel.PureTerms;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.systems.PureTypeSystems;
import org.jspecify.annotations.Nullable;

/**
 * The call-by-name CPS translations of Barthe, Hatcliff and Sørensen, on legal terms with their domains. Erasing the
 * domains gives the domain-free figures (their Proposition 4).
 *
 * <p>Translated subterms have no loose indices, and k and j are written as indices, so they capture nothing.
 */
final class Cps {
    enum Variant {
        /** Figures 7 and 15. The domains are to be erased, so they are left as inferred. */
        PLAIN,
        /** Figure 17: the domains of k and j translate normal forms, unless those are huge. */
        NORMAL_DOMAINS,
        /** Figure 8. */
        OPTIMIZED
    }

    private record Occurrence(LegalContext context, Expr term) {
        // By identity, so that each occurrence keeps the names of its bound variables.
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Occurrence that && context == that.context && term == that.term;
        }

        @Override
        public int hashCode() {
            return context.hashCode() * 31 + term.hashCode();
        }
    }

    private final Variant variant;
    private final Expr answer;
    private final List<String> sorts;
    private final Typer typer;
    private final Classification classes;
    private final Map<Occurrence, Expr> done = new HashMap<>();

    private Cps(ProofSystem system, Variant variant, Expr answer) {
        this.variant = variant;
        this.answer = answer;
        this.sorts = PureTypeSystems.specification(system).sorts();
        this.typer = new Typer(system, Set.of(answer));
        this.classes = new Classification(typer, PureTypeSystems.specification(system));
    }

    /** Theorems 1, 5 and 6. The type of answers is ⊥, unless the context declares that name. */
    static Statement translate(ProofSystem system, Statement source, Variant variant) {
        Predicate<Expr> taken = name -> source.context().declaration(name) != null
                || PureTypeSystems.specification(system).sorts().contains(name.text());
        Expr answer = taken.test(Expr.name("⊥")) ? Binding.fresh("Answer", taken) : Expr.name("⊥");
        Cps cps = new Cps(system, variant, answer);
        LegalContext context = cps.typer.legal(source.context());
        return new Statement(
                cps.context(context), cps.term(context, source.subject()), cps.type(context, source.type()));
    }

    // C⦇·⦈ = ⊥:Prop    C⦇Γ, x:A⦈ = C⦇Γ⦈, x:C⦇A⦈
    private Context context(LegalContext context) {
        return context.isEmpty()
                ? Context.EMPTY.append(PureTerms.declaration(answer, classes.prop()))
                : context(context.rest())
                        .append(PureTerms.declaration(context.variable(), type(context.rest(), context.type())));
    }

    // C⦇A⦈ = ¬¬C⟨A⟩ for a proposition, else C⟨A⟩
    private Expr type(LegalContext context, Expr type) {
        return classes.isProposition(context, type) ? not(not(term(context, type))) : term(context, type);
    }

    private Expr term(LegalContext given, Expr term) {
        LegalContext context = typer.needed(given, term);
        Expr translated = done.get(new Occurrence(context, term));
        if (translated == null) {
            translated = classes.isProof(context, term) ? computation(context, term) : parts(context, term);
            done.put(new Occurrence(context, term), translated);
        }
        return translated;
    }

    /** The same operator over translated parts: all that happens to what is no proof. */
    private Expr parts(LegalContext context, Expr term) {
        if (PureTerms.isApplication(term)) {
            return application(term(context, term.arg(0)), term(context, term.arg(1)));
        }
        if (term.arity() == 0) {
            return term;
        }
        LegalContext inner = typer.inside(context, term);
        Expr body = inner.open(scope(term));
        return term.withArgs(
                type(context, PureTerms.domain(term)),
                inner.close(scope(term), PureTerms.isProduct(term) ? type(inner, body) : term(inner, body)));
    }

    private Expr computation(LegalContext context, Expr proof) {
        Expr answer = variant == Variant.OPTIMIZED ? optimizedAnswer(context, proof) : answer(context, proof);
        return lambda(not(valueType(context, proof)), binder("k", answer));
    }

    private Expr answer(LegalContext context, Expr proof) {
        if (PureTerms.isApplication(proof)) {
            // C⟨M N⟩ = λk. C⟨M⟩ (λj. j C⟨N⟩ k)
            return application(term(context, proof.arg(0)), continuation(context, proof, Expr.bound(1)));
        }
        // C⟨x⟩ = λk. x k    C⟨λx. M⟩ = λk. k (λx. C⟨M⟩)
        return proof.isName() ? application(proof, Expr.bound(0)) : application(Expr.bound(0), parts(context, proof));
    }

    /** {@code O : k}. Each argument but that of a redex puts k under one more binder. */
    private Expr optimizedAnswer(LegalContext context, Expr proof) {
        Expr head = proof;
        int arguments = 0;
        for (; PureTerms.isApplication(head); head = head.arg(0)) {
            arguments++;
        }
        if (arguments == 0) {
            return answer(context, proof);
        }
        int frames = head.isName() ? arguments : arguments - 1;
        Expr continuation = Expr.bound(frames);
        Expr rest = proof;
        for (int i = 0; i < frames; i++) {
            // O N : K = O : (λy. y C⁺⟨N⟩ K)
            continuation = continuation(context, rest, continuation);
            rest = rest.arg(0);
        }
        // x : K = x K    (λx. O) : (λy. y N K) = (λx. C⁺⟨O⟩) N K
        Expr computation = head.isName() ? head : application(parts(context, head), term(context, rest.arg(1)));
        return application(computation, continuation);
    }

    /** {@code λj. j C⟨N⟩ K}, which waits for the function of the application {@code M N}. */
    private Expr continuation(LegalContext context, Expr application, Expr next) {
        Expr call = application(application(Expr.bound(0), term(context, application.arg(1))), next);
        return lambda(
                valueType(context, application.arg(0)), binder(variant == Variant.NORMAL_DOMAINS ? "j" : "y", call));
    }

    private Expr valueType(LegalContext context, Expr proof) {
        Expr type = typer.typeOf(context, proof);
        return term(
                context,
                variant == Variant.NORMAL_DOMAINS ? Reduction.cheapNormal(type).orElse(type) : type);
    }

    private Expr binder(String hint, Expr body) {
        return Expr.binder(
                Binding.fresh(hint, name -> sorts.contains(name.text())).text(), body);
    }

    private Expr not(Expr type) {
        return arrow(type, answer);
    }
}
