package notnot.translate.types;

import static notnot.kernel.PureTerms.application;
import static notnot.kernel.PureTerms.isApplication;
import static notnot.kernel.PureTerms.isLambda;
import static notnot.kernel.PureTerms.scope;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import notnot.derive.types.Erasure;
import notnot.derive.types.LegalContext;
import notnot.derive.types.Reduction;
import notnot.derive.types.Statement;
import notnot.derive.types.Typer;
import notnot.kernel.Checked;
import notnot.kernel.PureTerms;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Printer;
import notnot.systems.PureTypeSystems;
import notnot.translate.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Figure 13 of Barthe, Hatcliff and Sørensen, on legal terms with their domains. There is a method for each category of
 * the grammar in their Figure 9, and a subterm that does not fit its category is refused.
 */
final class DirectStyle {
    private record Occurrence(LegalContext context, Expr term) {}

    private static final String COMPUTATION = "a computation x, λk. A or V N";

    private final Checked source;
    private final boolean domainFree;
    private final Typer typer;
    private final Classification classes;
    private final Expr answerType;
    private final Set<LegalContext> administrative = new HashSet<>();
    private final Map<Occurrence, Expr> done = new HashMap<>();

    private DirectStyle(Checked source, Expr answerType) {
        this.source = source;
        this.domainFree = PureTypeSystems.isDomainFree(source.system());
        this.typer = new Typer(source.system(), Set.of(answerType));
        this.classes = new Classification(typer, PureTypeSystems.specification(source.system()));
        this.answerType = answerType;
    }

    /** Theorem 2. The first declaration is that of the type of answers, whatever its name. */
    static Statement translate(Checked source) {
        Statement cps = Decoration.of(source);
        String prop = PureTypeSystems.specification(source.system()).prop();
        List<Expr> entries = cps.context().entries();
        if (entries.isEmpty() || !entries.get(0).arg(1).is(Objects.requireNonNull(prop))) {
            throw new Refusal(
                    "outside the CPS grammar: the context must start with the type of answers, as in ⊥:" + prop,
                    source.root().step().offset());
        }
        DirectStyle direct = new DirectStyle(source, entries.get(0).arg(0));
        LegalContext context = direct.typer.legal(cps.context());
        Expr negated = direct.withoutNegations(cps.subject());
        Expr subject = direct.term(context, negated == null ? cps.subject() : negated);
        return new Statement(direct.context(context), subject, direct.type(context, cps.type()));
    }

    // D⟨⊥:*⟩ = ·    D⟨Γ, x:A⟩ = D⟨Γ⟩, x:D⦇A⦈
    private Context context(LegalContext context) {
        return context.rest().isEmpty()
                ? Context.EMPTY
                : context(context.rest())
                        .append(PureTerms.declaration(context.variable(), type(context.rest(), context.type())));
    }

    // D⦇¬¬C⦈ = D⟨C⟩    D⦇K⦈ = D⟨K⟩
    private Expr type(LegalContext context, Expr type) {
        Expr inner = classes.isProposition(context, type) ? withoutNegations(type) : type;
        if (inner == null) {
            throw outside(type, "a doubly negated type");
        }
        return term(context, inner);
    }

    private Expr term(LegalContext given, Expr term) {
        LegalContext context = typer.needed(given, term);
        Expr translated = done.get(new Occurrence(context, term));
        if (translated == null) {
            translated = classes.isProof(context, term) ? computation(context, term) : constructor(context, term);
            done.put(new Occurrence(context, term), translated);
        }
        return translated;
    }

    /** Kinds too. */
    private Expr constructor(LegalContext context, Expr term) {
        if (term.equals(answerType)) {
            throw outside(term, "another type, since that of answers stands only in double negations");
        }
        if (isApplication(term)) {
            return application(term(context, term.arg(0)), argument(context, term.arg(1)));
        }
        return term.arity() == 0 ? term : binding(context, term);
    }

    private Expr binding(LegalContext context, Expr term) {
        LegalContext inner = typer.inside(context, term);
        Expr domain = domain(context, term);
        Expr body = inner.open(scope(term));
        Expr translated = PureTerms.isProduct(term) ? type(inner, body) : argument(inner, body);
        return term.withArgs(domain, inner.close(scope(term), translated));
    }

    /** A domain that the user did not write need only be β-equal to one in the grammar. */
    private Expr domain(LegalContext context, Expr term) {
        try {
            return type(context, PureTerms.domain(term));
        } catch (Refusal e) {
            if (!domainFree || !isLambda(term)) {
                throw e;
            }
            return type(context, Reduction.normal(PureTerms.domain(term)));
        }
    }

    // N ::= λk. A | C
    private Expr argument(LegalContext context, Expr term) {
        if (!isLambda(term) && classes.isProof(context, term)) {
            throw outside(term, "a computation λk. A");
        }
        return term(context, term);
    }

    // D⟨x⟩ = x    D⟨λk. A⟩ = D⟨A⟩    D⟨V N⟩ = D⟨V⟩ D⟨N⟩
    private Expr computation(LegalContext context, Expr term) {
        if (term.isName() && !administrative.contains(typer.needed(context, term))) {
            return term;
        }
        if (isApplication(term) && isLambda(term.arg(0))) {
            return application(value(context, term.arg(0)), argument(context, term.arg(1)));
        }
        if (!isLambda(term)) {
            throw outside(term, COMPUTATION);
        }
        LegalContext inner = administer(context, term);
        return answer(inner, inner.open(scope(term)), inner.variable());
    }

    // D⟨λx. λk. A⟩ = λx. D⟨λk. A⟩
    private Expr value(LegalContext context, Expr term) {
        if (!isLambda(term) || !isLambda(scope(term).body())) {
            throw outside(term, "a value λx. λk. A");
        }
        return binding(context, term);
    }

    // D⟨K V⟩ = D⟨K⟩[D⟨V⟩]    D⟨M K⟩ = D⟨K⟩[D⟨M⟩]
    private Expr answer(LegalContext context, Expr term, Expr k) {
        if (!isApplication(term)) {
            throw outside(term, "an answer K V or M K");
        }
        return term.arg(0).equals(k) || isFrame(term.arg(0))
                ? plugged(context, term.arg(0), k, value(context, term.arg(1)))
                : plugged(context, term.arg(1), k, term(context, term.arg(0)));
    }

    // D⟨k⟩ = [·]    D⟨λy. y N K⟩ = D⟨K⟩[[·] D⟨N⟩]
    private Expr plugged(LegalContext context, Expr continuation, Expr k, Expr hole) {
        if (continuation.equals(k)) {
            return hole;
        }
        if (!isFrame(continuation)) {
            throw outside(continuation, "the current continuation " + k.text() + ", or λy. y N K");
        }
        LegalContext inner = administer(context, continuation);
        Expr call = inner.open(scope(continuation));
        return plugged(
                inner,
                call.arg(1),
                k,
                application(hole, argument(inner, call.arg(0).arg(1))));
    }

    /** Enters the binder of a k or a y, which has no counterpart in direct style. */
    private LegalContext administer(LegalContext context, Expr abstraction) {
        LegalContext inner = typer.inside(context, abstraction);
        administrative.add(inner);
        return inner;
    }

    private static boolean isFrame(Expr term) {
        Expr call = isLambda(term) ? scope(term).body() : term;
        return isApplication(call)
                && isApplication(call.arg(0))
                && call.arg(0).arg(0).equals(Expr.bound(0));
    }

    /** The C of ¬¬C, or null. */
    private @Nullable Expr withoutNegations(Expr type) {
        return isNegation(type) && isNegation(type.arg(0)) ? type.arg(0).arg(0) : null;
    }

    private boolean isNegation(Expr type) {
        return PureTerms.isProduct(type) && scope(type).body().equals(answerType);
    }

    private Refusal outside(Expr term, String expected) {
        Expr written = domainFree ? new Erasure().of(term) : term;
        String text = Printer.cutAt(400).text(source.system().notation().category("term"), written);
        return new Refusal(text + " is outside the CPS grammar: expected " + expected, Steps.offsetOf(written, source));
    }
}
