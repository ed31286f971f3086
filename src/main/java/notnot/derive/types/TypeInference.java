package notnot.derive.types;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import notnot.derive.Answer;
import notnot.derive.Deriver;
import notnot.explain.Explanation;
import notnot.kernel.Checked;
import notnot.kernel.Checker;
import notnot.kernel.Derivation;
import notnot.kernel.Fault;
import notnot.kernel.ProofSystem;
import notnot.kernel.PureTerms;
import notnot.kernel.Rejected;
import notnot.kernel.Step;
import notnot.kernel.Verdict;
import notnot.limits.DeepStack;
import notnot.limits.LimitReached;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.systems.NamedSpecification;
import notnot.systems.PureTypeSystems;
import notnot.systems.Specification;
import notnot.systems.Systems;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Type inference in the pure type systems. */
public final class TypeInference implements Deriver {
    @Override
    public boolean accepts(ProofSystem system) {
        return PureTypeSystems.isPure(system);
    }

    @Override
    public Answer derive(ProofSystem system, Judgment written) {
        Goal goal = Goal.of(written);
        return DeepStack.call(() -> {
            try {
                return found(system, goal);
            } catch (IllTyped e) {
                return impossible(e, leastSystem(system, goal, null), Step.NOWHERE);
            }
        });
    }

    /** A goal that ends in a long conversion is evaluated only once, unless that fails and needs explaining. */
    private static Answer found(ProofSystem system, Goal goal) {
        if (!PureTypeSystems.isDomainFree(system)) {
            try {
                return certified(system, goal, goal.derivedBy(new Typer(system, Set.of()).trustingTheGoal()));
            } catch (Rejected e) {
                return certified(system, goal, goal.derivedBy(new Typer(system, Set.of())));
            }
        }
        return certified(system, goal, DomainFree.derive(system, goal, new Typer(system, Set.of())));
    }

    private static Answer certified(ProofSystem system, Goal goal, Typing typing) {
        Expr type = Objects.requireNonNullElse(goal.type(), typing.type());
        Statement promised = new Statement(goal.context(), goal.subject(), type);
        Checked checked = Checker.certify(Lemmas.derivation(system, typing, promised));
        return new Answer.Found(checked, leastSystem(system, goal, typing));
    }

    /** Derives each hole by itself, and keeps the steps around them. */
    @Override
    public Answer fill(Verdict incomplete) {
        return DeepStack.call(() -> {
            ProofSystem system = incomplete.system();
            Typer typer = new Typer(system, Set.of());
            IdentityHashMap<Step, Typing> fillings = new IdentityHashMap<>();
            List<Typing> inOrder = new ArrayList<>();
            for (Fault hole : incomplete.faults()) {
                Goal goal = Goal.of(hole.at().conclusion());
                try {
                    Typing typing = typing(system, goal, typer);
                    fillings.put(hole.at().step(), typing);
                    inOrder.add(typing);
                } catch (IllTyped e) {
                    return impossible(
                            e, leastSystem(system, goal, null), hole.at().step().offset());
                }
            }
            Derivation given = incomplete.derivation();
            Lemmas added = new Lemmas(system, inOrder, given.lemmas().keySet());
            Map<String, Step> lemmas = new LinkedHashMap<>();
            given.lemmas().forEach((name, step) -> lemmas.put(name, filled(step, fillings, added)));
            Step root = filled(given.root(), fillings, added);
            lemmas.putAll(added.named());
            Derivation whole =
                    Derivation.of(system, root, lemmas, incomplete.root().conclusion());
            return new Answer.Found(
                    Checker.certify(whole.titled(given.title(), given.note())),
                    List.of("filled " + Words.count(inOrder.size(), "hole")));
        });
    }

    private static Step filled(Step step, IdentityHashMap<Step, Typing> fillings, Lemmas lemmas) {
        Typing filling = fillings.get(step);
        if (filling != null) {
            return lemmas.step(filling);
        }
        if (!(step instanceof Step.Claim claim)) {
            return step;
        }
        List<Step> premises = claim.premises().stream()
                .map(premise -> filled(premise, fillings, lemmas))
                .toList();
        return new Step.Claim(claim.rule(), claim.conclusion(), premises, claim.label(), claim.note(), claim.offset());
    }

    private static Typing typing(ProofSystem system, Goal goal, Typer typer) {
        return PureTypeSystems.isDomainFree(system) ? DomainFree.derive(system, goal, typer) : goal.derivedBy(typer);
    }

    private static Answer impossible(IllTyped error, List<String> remarks, int offset) {
        Explanation why = error.why();
        return new Answer.Impossible(
                why.line(),
                Stream.concat(why.details().stream(), remarks.stream()).toList(),
                offset);
    }

    /**
     * A line that names the least system of the cube with the goal, if there is anything to say. Inference forms only
     * the products that it must, so that system has just the rules which a derivation in λC uses.
     */
    private static List<String> leastSystem(ProofSystem system, Goal goal, @Nullable Typing found) {
        Specification own = PureTypeSystems.specification(system);
        Specification cube = NamedSpecification.C.specification();
        boolean domainFree = PureTypeSystems.isDomainFree(system);
        if (!own.sorts().contains(PureTerms.STAR.text()) || (found == null && own.includes(cube))) {
            return List.of();
        }
        try {
            Typing typing = found;
            if (typing == null || !cube.includes(own)) {
                ProofSystem largest = Systems.named(NamedSpecification.C.systemName(domainFree));
                typing = typing(largest, goal, new Typer(largest, Set.of()));
            }
            Specification used = new Specification(cube.sorts(), cube.axioms(), typing.productRules(), null);
            NamedSpecification least = NamedSpecification.leastIncluding(used).orElseThrow();
            return List.of("the least system of the cube that suffices is " + least.symbol() + " ("
                    + least.systemName(domainFree) + ")");
        } catch (IllTyped | LimitReached e) {
            return found != null && e instanceof IllTyped ? List.of("no system of the cube suffices") : List.of();
        }
    }
}
