package notnot.derive.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import notnot.kernel.ProofSystem;
import notnot.kernel.PureTerms;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.systems.PureTypeSystems;
import notnot.systems.Specification;
import org.jspecify.annotations.Nullable;

/**
 * Finds the domains of a domain-free goal, for the {@link Typer} to check. An abstraction takes its domain from the
 * type that is expected of it, which settles every normal term. Elsewhere typing is undecidable in general, so domains
 * are guessed, and a failure then proves nothing.
 */
final class Elaborator {
    /** Where an abstraction that is applied at once gets its domain from. */
    enum Guess {
        /** The type of the argument. */
        FROM_ARGUMENTS,
        /** The same, with each earlier argument in it replaced by its variable. */
        FROM_ARGUMENTS_DEPENDENTLY,
        /** The uses of the variable. */
        FROM_BODY
    }

    /** A domain-free type, and the term with its domains, which is built once all unknowns are solved. */
    private record Draft(Expr type, Supplier<Expr> annotated) {}

    private record Expected(Expr term, Expr type) {}

    private final Specification specification;
    private final TypeErrors errors;
    private final Guess guess;
    private final Unknowns unknowns = new Unknowns();
    private final Map<Expr, Expr> types = new LinkedHashMap<>();
    private final Goal goal;
    private final UniqueNames names;
    private final Map<Expr, Draft> inferred = new HashMap<>();
    private final Map<Expected, Supplier<Expr>> checked = new HashMap<>();
    private boolean guessed;

    Elaborator(ProofSystem system, Goal goal, Guess guess) {
        this.goal = goal;
        this.names = new UniqueNames(goal);
        this.specification = PureTypeSystems.specification(system);
        this.errors = new TypeErrors(system, names::written);
        this.guess = guess;
    }

    /** Whether other domains than those it chose might have done better. */
    boolean hasGuessed() {
        return guessed || unknowns.wereUsed() || specification.notFunctional().isPresent();
    }

    /** The goal with its domains, or nothing if it has no type and the term leaves that open. */
    Optional<Goal> elaborate() {
        List<Supplier<Expr>> entries = new ArrayList<>();
        for (Expr entry : goal.context().entries()) {
            Draft type = type(entry.arg(1));
            if (types.put(entry.arg(0), entry.arg(1)) != null) {
                throw errors.declaredTwice(entry.arg(0));
            }
            entries.add(
                    () -> PureTerms.declaration(entry.arg(0), type.annotated().get()));
        }
        Supplier<Context> context =
                () -> Context.of(entries.stream().map(Supplier::get).toList());
        Expr wanted = goal.type();
        if (wanted == null) {
            Draft subject = infer(goal.subject());
            return unknowns.in(subject.type()).isEmpty()
                    ? Optional.of(new Goal(context.get(), subject.annotated().get(), null))
                    : Optional.empty();
        }
        Supplier<Expr> type =
                Reduction.isSort(wanted) ? () -> wanted : type(wanted).annotated();
        Expr subject = check(goal.subject(), wanted, null).get();
        return Optional.of(new Goal(context.get(), subject, type.get()));
    }

    private Supplier<Expr> check(Expr term, Expr type, @Nullable Expr function) {
        Supplier<Expr> annotated = checked.get(new Expected(term, type));
        if (annotated != null) {
            return annotated;
        }
        Expr product = PureTerms.isLambda(term) ? head(type) : null;
        if (product != null && !Unknowns.isUnknown(product)) {
            if (!PureTerms.isProduct(product)) {
                throw errors.notProduct(term, type);
            }
            Expr variable = declare(term, PureTerms.domain(product));
            annotated = abstraction(term, variable, check(body(term, variable), body(product, variable), null));
        } else {
            Draft draft = PureTerms.isApplication(term) ? application(term, type) : infer(term);
            // Where a type has several sorts, the typer chooses among them.
            boolean open = Reduction.isSort(draft.type())
                    && specification.notFunctional().isPresent();
            if (!unknowns.unify(draft.type(), type) && !open) {
                throw errors.mismatch(term, draft.type(), type, function);
            }
            annotated = draft.annotated();
        }
        checked.put(new Expected(term, type), annotated);
        return annotated;
    }

    private Draft infer(Expr term) {
        if (PureTerms.isLambda(term)) {
            Expr variable = declare(term, unknowns.fresh());
            return abstracted(term, variable, infer(body(term, variable)));
        }
        Draft draft = inferred.get(term);
        if (draft == null) {
            draft = PureTerms.isApplication(term)
                    ? application(term, null)
                    : PureTerms.isProduct(term) ? product(term) : new Draft(atomType(term), () -> term);
            inferred.put(term, draft);
        }
        return draft;
    }

    private Expr atomType(Expr atom) {
        if (atom.isName()) {
            return Optional.ofNullable(types.get(atom)).orElseThrow(() -> errors.undeclared(atom));
        }
        return Expr.node(
                specification.typesOf(atom.text()).stream().findFirst().orElseThrow(() -> errors.untypedSort(atom)));
    }

    /** A type, with its sort. */
    private Draft type(Expr term) {
        Draft draft = infer(term);
        if (Unknowns.isUnknown(head(draft.type()))) {
            unknowns.unify(draft.type(), Expr.node(specification.sorts().get(0)));
        }
        Expr sort = head(draft.type());
        if (!Reduction.isSort(sort)) {
            throw errors.notType(term, draft.type());
        }
        return new Draft(sort, draft.annotated());
    }

    private Draft product(Expr term) {
        Draft domain = type(PureTerms.domain(term));
        Expr variable = declare(term, PureTerms.domain(term));
        Draft body = type(body(term, variable));
        List<String> sorts =
                specification.productSorts(domain.type().text(), body.type().text());
        if (sorts.isEmpty() && specification.notFunctional().isEmpty()) {
            throw errors.missingRule(term, domain.type(), body.type());
        }
        return new Draft(
                sorts.isEmpty() ? body.type() : Expr.node(sorts.get(0)),
                once(() -> PureTerms.product(
                        domain.annotated().get(),
                        closed(term, variable, body.annotated().get()))));
    }

    private Draft application(Expr term, @Nullable Expr expected) {
        List<Expr> arguments = new ArrayList<>();
        Expr function = term;
        for (; PureTerms.isApplication(function); function = function.arg(0)) {
            arguments.add(function.arg(1));
        }
        Collections.reverse(arguments);
        Draft draft = guess == Guess.FROM_BODY ? infer(function) : redex(function, arguments, Map.of(), expected);
        for (Expr argument : arguments) {
            draft = applied(function, draft, argument);
            function = PureTerms.application(function, argument);
        }
        return draft;
    }

    private Draft applied(Expr function, Draft draft, Expr argument) {
        if (Unknowns.isUnknown(head(draft.type()))) {
            unknowns.unify(draft.type(), PureTerms.arrow(unknowns.fresh(), unknowns.fresh()));
        }
        Expr product = head(draft.type());
        if (!PureTerms.isProduct(product)) {
            throw errors.notFunction(function, draft.type(), argument);
        }
        Supplier<Expr> annotated = check(argument, PureTerms.domain(product), function);
        return new Draft(
                body(head(product), argument),
                once(() -> PureTerms.application(draft.annotated().get(), annotated.get())));
    }

    /** A function that waits for these arguments. {@code passed} has the variables of the earlier ones. */
    private Draft redex(Expr function, List<Expr> arguments, Map<Expr, Expr> passed, @Nullable Expr expected) {
        if (!PureTerms.isLambda(function) || (arguments.isEmpty() && expected == null)) {
            return infer(function);
        }
        // The types that follow may mean an earlier argument or its variable.
        guessed |= !passed.isEmpty();
        if (arguments.isEmpty()) {
            Expr type = dependent(Objects.requireNonNull(expected), passed);
            return new Draft(type, check(function, type, null));
        }
        Expr argument = arguments.get(0);
        Expr domain = PureTerms.isLambda(argument)
                ? unknowns.fresh()
                : infer(argument).type();
        Expr variable = declare(function, dependent(domain, passed));
        Map<Expr, Expr> more = new LinkedHashMap<>(passed);
        more.putIfAbsent(argument, variable);
        return abstracted(
                function,
                variable,
                redex(body(function, variable), arguments.subList(1, arguments.size()), more, expected));
    }

    private Expr dependent(Expr type, Map<Expr, Expr> passed) {
        Expr result = type;
        if (guess == Guess.FROM_ARGUMENTS_DEPENDENTLY) {
            for (Map.Entry<Expr, Expr> argument : passed.entrySet()) {
                result = Unknowns.abstracted(unknowns.resolved(result), argument.getKey(), argument.getValue());
            }
        }
        return result;
    }

    private Draft abstracted(Expr lambda, Expr variable, Draft body) {
        Expr codomain = unknowns.resolved(body.type());
        Expr type = Binding.mentions(codomain, variable)
                ? PureTerms.product(atomType(variable), closed(lambda, variable, codomain))
                : PureTerms.arrow(atomType(variable), codomain);
        return new Draft(type, abstraction(lambda, variable, body.annotated()));
    }

    private Supplier<Expr> abstraction(Expr lambda, Expr variable, Supplier<Expr> body) {
        return once(() -> PureTerms.lambda(domain(variable), closed(lambda, variable, body.get())));
    }

    /** The variable's type with its own domains. In its normal form they need no guess. */
    private Expr domain(Expr variable) {
        unknowns.in(atomType(variable)).forEach(unconstrained -> unknowns.unify(unconstrained, someType()));
        Expr domain = unknowns.resolved(atomType(variable));
        return type(Reduction.cheapNormal(domain).orElse(domain)).annotated().get();
    }

    private Expr someType() {
        return types.entrySet().stream()
                .filter(declared -> Reduction.isSort(declared.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Expr.node(specification.sorts().get(0)));
    }

    private Expr declare(Expr binding, Expr type) {
        Expr variable = names.variableOf(PureTerms.scope(binding));
        types.put(variable, type);
        return variable;
    }

    private Expr head(Expr type) {
        return Reduction.head(unknowns.resolved(type));
    }

    private static Expr body(Expr binding, Expr value) {
        return Binding.open(PureTerms.scope(binding), value);
    }

    private static Expr closed(Expr binding, Expr variable, Expr body) {
        return PureTerms.scope(binding).withArgs(Binding.close(variable, body).body());
    }

    private static Supplier<Expr> once(Supplier<Expr> build) {
        List<Expr> built = new ArrayList<>(1);
        return () -> {
            if (built.isEmpty()) {
                built.add(build.get());
            }
            return built.get(0);
        };
    }
}
