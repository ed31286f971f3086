package notnot.derive.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import notnot.kernel.Conversion;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.kernel.PureTerms;
import notnot.limits.Limit;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.systems.PureTypeSystems;
import notnot.systems.Specification;
import org.jspecify.annotations.Nullable;

/**
 * Derives the types of terms that have their domains, or throws {@link IllTyped}. Only a specification that is not
 * functional gives a term several.
 *
 * <p>A term is derived in the shortest context that declares its variables and then weakened, so all its occurrences
 * share one derivation.
 */
public final class Typer {
    private static final int LONG_CONTEXT = 32;

    private final Specification specification;
    private final TypeErrors errors;
    private final Set<Expr> reserved;
    private final FreeVariables free = new FreeVariables();
    private final LegalContext empty = new LegalContext(Context.EMPTY, null, null);
    private final long mostSteps = Limit.STEPS.value();
    private long steps;
    private boolean trustsGoal;

    /** No bound variable is given one of the reserved names, or that of a sort. */
    public Typer(ProofSystem system, Set<Expr> reserved) {
        this.specification = PureTypeSystems.specification(system);
        this.errors = new TypeErrors(system);
        this.reserved = new HashSet<>(reserved);
        specification.sorts().forEach(sort -> this.reserved.add(Expr.name(sort)));
    }

    /** The derivation of the statement, as a system with or without domains writes it. */
    public static Derivation derivation(ProofSystem system, Statement statement) {
        return Lemmas.derivation(system, new Typer(system, Set.of()).derive(statement), statement);
    }

    /** Leaves it to the kernel to compare the type found with the one that is wanted, which can take long. */
    Typer trustingTheGoal() {
        trustsGoal = true;
        return this;
    }

    Typing derive(Statement statement) {
        LegalContext context = legal(statement.context());
        if (!Reduction.isSort(statement.type())) {
            sortings(context, statement.type());
        }
        List<Typing> typings = typings(context, statement.subject());
        Typing found = trustsGoal && typings.size() == 1 && !Reduction.isSort(statement.type())
                ? converted(context, typings.get(0), statement.type())
                : check(context, statement.subject(), statement.type(), null);
        // What was found may name its bound variables otherwise.
        return new Typing(found.rule(), statement, found.premises());
    }

    Typing derive(Context context, Expr subject) {
        return derive(new Statement(context, subject, typeOf(legal(context), subject)));
    }

    public LegalContext legal(Context context) {
        LegalContext legal = empty;
        for (Expr entry : context.entries()) {
            if (legal.entries().declaration(entry.arg(0)) != null) {
                throw errors.declaredTwice(entry.arg(0));
            }
            legal = extended(legal, entry.arg(0), entry.arg(1));
        }
        return legal;
    }

    /** The context inside an abstraction or a product. */
    public LegalContext inside(LegalContext context, Expr term) {
        Predicate<Expr> taken = name ->
                context.entries().declaration(name) != null || reserved.contains(name) || free.occursIn(name, term);
        String hint = PureTerms.scope(term).text();
        // Trying x1, x2, … in turn would be quadratic under many binders of one name.
        if (context.entries().size() > LONG_CONTEXT && taken.test(Binding.fresh(hint, name -> false))) {
            hint = "x" + context.entries().size();
        }
        return extended(context, Binding.fresh(hint, taken), PureTerms.domain(term));
    }

    /** The shortest start of the context that has the term's variables. */
    public LegalContext needed(LegalContext context, Expr term) {
        LegalContext needed = context;
        while (!needed.isEmpty() && !free.occursIn(needed.variable(), term)) {
            needed = needed.rest();
        }
        return needed;
    }

    public Expr typeOf(LegalContext context, Expr term) {
        return typings(needed(context, term), term).get(0).type();
    }

    private LegalContext extended(LegalContext context, Expr variable, Expr type) {
        Expr entry = PureTerms.declaration(variable, type);
        LegalContext longer = context.extensions.get(entry);
        if (longer == null) {
            Typing formation = sortings(context, type).get(0);
            longer = new LegalContext(context.entries().append(entry), context, formation);
            context.extensions.put(entry, longer);
        }
        return longer;
    }

    /** One derivation for each type of the term. Any other type is β-equal to one of these. */
    private List<Typing> typings(LegalContext context, Expr term) {
        List<Typing> typings = context.typings.get(term);
        if (typings == null) {
            typings = inferred(context, term);
            context.typings.put(term, typings);
        }
        return typings;
    }

    private List<Typing> inferred(LegalContext context, Expr term) {
        if (!context.isEmpty() && !free.occursIn(context.variable(), term)) {
            return each(
                    typings(context.rest(), term),
                    shorter -> step(TypingRule.WEAKENING, context, term, shorter.type(), shorter, context.formation()));
        }
        if (term.isName()) {
            if (context.isEmpty()) {
                throw errors.undeclared(term);
            }
            return List.of(step(TypingRule.START, context, term, context.type(), context.formation()));
        }
        if (PureTerms.isApplication(term)) {
            return each(typings(context, term.arg(0)), function -> application(context, term, function));
        }
        if (PureTerms.isLambda(term)) {
            LegalContext inner = inside(context, term);
            return each(typings(inner, inner.open(PureTerms.scope(term))), body -> abstraction(inner, term, body));
        }
        return PureTerms.isProduct(term) ? products(inside(context, term), term) : axioms(term);
    }

    private List<Typing> axioms(Expr sort) {
        List<String> types = specification.typesOf(sort.text());
        if (types.isEmpty()) {
            throw errors.untypedSort(sort);
        }
        return types.stream()
                .map(type -> step(TypingRule.AXIOM, empty, sort, Expr.node(type)))
                .toList();
    }

    private List<Typing> products(LegalContext inner, Expr product) {
        LegalContext context = inner.rest();
        List<Typing> domains = sortings(context, PureTerms.domain(product));
        List<Typing> bodies = sortings(inner, inner.open(PureTerms.scope(product)));
        Map<String, Typing> bySort = new LinkedHashMap<>();
        for (Typing domain : domains) {
            for (Typing body : bodies) {
                for (String sort : specification.productSorts(
                        domain.type().text(), body.type().text())) {
                    bySort.putIfAbsent(sort, step(TypingRule.PRODUCT, context, product, Expr.node(sort), domain, body));
                }
            }
        }
        if (bySort.isEmpty()) {
            throw errors.missingRule(
                    product, domains.get(0).type(), bodies.get(0).type());
        }
        return List.copyOf(bySort.values());
    }

    private Typing application(LegalContext context, Expr term, Typing function) {
        Expr product = Reduction.head(function.type());
        if (!PureTerms.isProduct(product)) {
            throw errors.notFunction(term.arg(0), function.type(), term.arg(1));
        }
        Typing argument = check(context, term.arg(1), PureTerms.domain(product), term.arg(0));
        Expr type = Binding.open(PureTerms.scope(product), term.arg(1));
        return step(TypingRule.APPLICATION, context, term, type, converted(context, function, product), argument);
    }

    private Typing abstraction(LegalContext inner, Expr term, Typing body) {
        if (isTopSort(body.type())) {
            throw errors.topSortAsBody(term, body.type());
        }
        Expr product = free.occursIn(inner.variable(), body.type())
                ? PureTerms.product(PureTerms.domain(term), inner.close(PureTerms.scope(term), body.type()))
                : PureTerms.arrow(PureTerms.domain(term), body.type());
        try {
            formInPlace(inner, product, body.type());
            Typing formation = sortings(inner.rest(), product).get(0);
            return step(TypingRule.ABSTRACTION, inner.rest(), term, product, body, formation);
        } catch (IllTyped unformed) {
            // Where types are not unique, a reduct can have a sort that the redex lacks.
            Expr normal = specification.notFunctional().isPresent() ? Reduction.normal(body.type()) : body.type();
            if (normal.equals(body.type())) {
                throw unformed;
            }
            return abstraction(inner, term, converted(inner, body, normal));
        }
    }

    /**
     * Under many abstractions, the type of each is formed from that of the next. Forming each in its shortest context
     * would take a long chain of weakenings apiece.
     */
    private void formInPlace(LegalContext inner, Expr product, Expr codomain) {
        LegalContext outer = inner.rest();
        if (outer.entries().size() > LONG_CONTEXT
                && inner.typings.containsKey(codomain)
                && !outer.typings.containsKey(product)) {
            outer.typings.put(product, products(inner, product));
        }
    }

    /** The derivations of {@code Γ ⊢ A : s}. */
    private List<Typing> sortings(LegalContext context, Expr type) {
        return each(typings(context, type), typing -> {
            Expr sort = Reduction.head(typing.type());
            if (!Reduction.isSort(sort)) {
                throw errors.notType(type, typing.type());
            }
            return converted(context, typing, sort);
        });
    }

    private Typing check(LegalContext context, Expr term, Expr type, @Nullable Expr function) {
        List<Typing> typings = typings(context, term);
        for (Typing typing : typings) {
            if (typing.type().equals(type)) {
                return typing;
            }
        }
        for (Typing typing : typings) {
            if (Conversion.holds(typing.type(), type)) {
                return converted(context, typing, type);
            }
        }
        throw errors.mismatch(term, typings.get(0).type(), type, function);
    }

    private Typing converted(LegalContext context, Typing typing, Expr type) {
        return typing.type().equals(type)
                ? typing
                : step(
                        TypingRule.CONVERSION,
                        context,
                        typing.statement().subject(),
                        type,
                        typing,
                        sortings(context, type).get(0));
    }

    private boolean isTopSort(Expr type) {
        return Reduction.isSort(type) && specification.typesOf(type.text()).isEmpty();
    }

    /** Goes on from each alternative that lets it. If none does, the first says why. */
    private static List<Typing> each(List<Typing> alternatives, UnaryOperator<Typing> next) {
        if (alternatives.size() == 1) {
            return List.of(next.apply(alternatives.get(0)));
        }
        Map<Expr, Typing> byType = new LinkedHashMap<>();
        List<IllTyped> failures = new ArrayList<>();
        for (Typing alternative : alternatives) {
            try {
                Typing typing = next.apply(alternative);
                byType.putIfAbsent(typing.type(), typing);
            } catch (IllTyped e) {
                failures.add(e);
            }
        }
        if (byType.isEmpty()) {
            throw failures.get(0);
        }
        return List.copyOf(byType.values());
    }

    private Typing step(TypingRule rule, LegalContext context, Expr subject, Expr type, Typing... premises) {
        if (++steps > mostSteps) {
            throw Limit.STEPS.reached();
        }
        return new Typing(rule, new Statement(context.entries(), subject, type), List.of(premises));
    }
}
