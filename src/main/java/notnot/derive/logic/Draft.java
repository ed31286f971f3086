package notnot.derive.logic;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.limits.Limit;
import notnot.proof.Formulas;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/** A derivation that is being written. Its steps leave their contexts out, except at the roots. */
final class Draft {
    private final ProofSystem system;
    private final Set<String> usersLemmas;
    private final Map<String, Step> lemmas = new LinkedHashMap<>();
    private final Map<Expr, Judgment> claims = new HashMap<>();
    private final long limit = Limit.STEPS.value();
    private long steps;
    private int named;

    Draft(ProofSystem system, Set<String> usersLemmas) {
        this.system = system;
        this.usersLemmas = usersLemmas;
    }

    Step.Claim step(String rule, Expr formula, @Nullable String label, List<Step> premises) {
        if (++steps > limit) {
            throw Limit.STEPS.reached();
        }
        return new Step.Claim(rule, claim(formula), premises, label, null, Step.NOWHERE);
    }

    Judgment claim(Expr formula) {
        return claims.computeIfAbsent(
                formula, first -> new Judgment(system.notation().judgment(), List.of(), List.of(first)));
    }

    /** Adds a lemma under a new name, and gives its use. */
    Step lemma(List<Expr> hypotheses, Step proof) {
        String name;
        do {
            name = "L" + ++named;
        } while (usersLemmas.contains(name));
        lemmas.put(name, inContext(proof, Context.of(hypotheses)));
        return Step.use(name);
    }

    void lemma(String name, Step proof, Judgment conclusion) {
        lemmas.put(name, root(proof, conclusion));
    }

    Derivation derivation(Step proof, Judgment goal) {
        return Derivation.of(system, root(proof, goal), lemmas, goal);
    }

    /** A bare use has its lemma's context, so it needs a step to give it a larger one. */
    private Step root(Step proof, Judgment conclusion) {
        Step end = proof;
        while (end instanceof Step.Use use) {
            end = lemmas.get(use.lemma());
        }
        if (proof instanceof Step.Use
                && end instanceof Step.Claim last
                && !last.conclusion().sameAs(conclusion)) {
            Expr formula = conclusion.part(0);
            Step hyp = step("Hyp", formula, null, List.of());
            Step identity = step("⊃I", Formulas.implies(formula, formula), null, List.of(hyp));
            return inContext(step("⊃E", formula, null, List.of(identity, proof)), conclusion.context());
        }
        return inContext(proof, conclusion.context());
    }

    private static Step inContext(Step step, Context context) {
        if (!(step instanceof Step.Claim claim)) {
            return step;
        }
        Judgment conclusion = claim.conclusion().withContexts(List.of(context));
        return new Step.Claim(claim.rule(), conclusion, claim.premises(), claim.label(), claim.note(), claim.offset());
    }
}
