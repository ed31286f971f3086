package notnot.derive.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import notnot.explain.Explanation;
import notnot.kernel.ProofSystem;
import notnot.kernel.PureTerms;
import notnot.limits.LimitReached;
import notnot.syntax.Binding;
import notnot.syntax.Expr;
import notnot.systems.PureTypeSystems;

/** Derives a domain-free goal, refutes it, or gives up. */
final class DomainFree {
    private DomainFree() {}

    /** The typing has domains, to be erased. */
    static Typing derive(ProofSystem system, Goal goal, Typer typer) {
        if (!hasAbstraction(goal)) {
            return goal.derivedBy(typer);
        }
        List<IllTyped> failures = new ArrayList<>();
        for (Elaborator.Guess guess : Elaborator.Guess.values()) {
            Optional<Typing> found = attempt(new Elaborator(system, goal, guess), typer, failures);
            if (found.isPresent()) {
                return found.get();
            }
        }
        refuteNormalForm(system, goal, typer);
        String advice = "write the domains, as in λx:A. M, derive that "
                + (system.isBuiltIn()
                        ? "in " + PureTypeSystems.variant(system, false).name()
                        : "without \"domainFree\"")
                + ", and translate it with erase";
        throw new LimitReached("cannot find the domains of the abstractions, which is undecidable in general; "
                + (goal.type() == null ? "give the type, as in Γ ⊢ M : A, or " : "") + advice
                + (failures.isEmpty()
                        ? ""
                        : ". With the first guess, " + failures.get(0).why().message()));
    }

    /** A failure that a guess may have caused proves nothing, and is only noted. */
    private static Optional<Typing> attempt(Elaborator elaborator, Typer typer, List<IllTyped> failures) {
        try {
            return elaborator.elaborate().map(annotated -> annotated.derivedBy(typer));
        } catch (IllTyped e) {
            if (!elaborator.hasGuessed()) {
                throw e;
            }
            failures.add(e);
            return Optional.empty();
        }
    }

    /** By subject reduction, the normal form of a derivable judgment is derivable. */
    private static void refuteNormalForm(ProofSystem system, Goal goal, Typer typer) {
        Goal normal = goal.map(term -> Reduction.cheapNormal(term).orElse(term));
        try {
            attempt(new Elaborator(system, normal, Elaborator.Guess.FROM_ARGUMENTS), typer, new ArrayList<>());
        } catch (IllTyped e) {
            throw new IllTyped(() -> new Explanation(
                    "reduction preserves types, but in the goal's normal form "
                            + e.why().message(),
                    e.why().details(),
                    e.why().hint()));
        }
    }

    private static boolean hasAbstraction(Goal goal) {
        Set<Expr> parts = new HashSet<>();
        goal.terms().forEach(term -> Binding.subexpressions(term, parts, part -> {}));
        return parts.stream().anyMatch(PureTerms::isLambda);
    }
}
