package notnot.derive.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.systems.PureTypeSystems;
import org.jspecify.annotations.Nullable;

/**
 * Turns typings into the steps of a system, with each repeated subderivation as a lemma. For a domain-free system, the
 * domains are erased on the way.
 */
public final class Lemmas {
    private record Shape(TypingRule rule, Statement statement, List<Shared> premises) {}

    private static final class Shared {
        final Shape shape;
        int uses;

        @Nullable
        Step step;

        Shared(Shape shape) {
            this.shape = shape;
        }
    }

    private final ProofSystem system;
    private final @Nullable Erasure erasure;
    private final Map<Typing, Shared> visited = new HashMap<>();
    private final Map<Shape, Shared> distinct = new HashMap<>();
    private final Map<String, Step> lemmas = new LinkedHashMap<>();
    private final Set<String> taken;
    private int number;

    /** The steps of these roots can then be asked for. No lemma gets a name that is taken. */
    Lemmas(ProofSystem system, List<Typing> roots, Set<String> taken) {
        this.system = system;
        this.erasure = PureTypeSystems.isDomainFree(system) ? new Erasure() : null;
        this.taken = taken;
        roots.forEach(root -> shared(root).uses++);
    }

    /** The promised statement is the derivation's goal. */
    public static Derivation derivation(ProofSystem system, Typing root, Statement promised) {
        Lemmas lemmas = new Lemmas(system, List.of(root), Set.of());
        Step end = lemmas.step(root);
        return Derivation.of(
                system, end, lemmas.named(), lemmas.written(promised).in(system));
    }

    Step step(Typing root) {
        return step(shared(root));
    }

    /** The lemmas of the steps that were asked for, each after those that it uses. */
    Map<String, Step> named() {
        return lemmas;
    }

    private Statement written(Statement statement) {
        return erasure == null ? statement : erasure.of(statement);
    }

    private Shared shared(Typing typing) {
        Shared known = visited.get(typing);
        if (known == null) {
            List<Shared> premises = new ArrayList<>(2);
            for (Typing premise : typing.premises()) {
                premises.add(shared(premise));
            }
            known = distinct.computeIfAbsent(new Shape(typing.rule(), written(typing.statement()), premises), shape -> {
                premises.forEach(premise -> premise.uses++);
                return new Shared(shape);
            });
            visited.put(typing, known);
        }
        return known;
    }

    private Step step(Shared shared) {
        Step step = shared.step;
        if (step == null) {
            List<Step> premises = new ArrayList<>(2);
            for (Shared premise : shared.shape.premises()) {
                premises.add(step(premise));
            }
            step = Step.of(shared.shape.rule().title(), shared.shape.statement().in(system), premises);
            // An axiom is no longer than a reference to it.
            step = shared.uses > 1 && !premises.isEmpty() ? lemma(step) : step;
            shared.step = step;
        }
        return step;
    }

    private Step lemma(Step step) {
        String name;
        do {
            name = "D" + ++number;
        } while (taken.contains(name));
        lemmas.put(name, step);
        return Step.use(name);
    }
}
