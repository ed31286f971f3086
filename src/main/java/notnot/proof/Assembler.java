package notnot.proof;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.limits.Limit;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.JudgmentForm;
import org.jspecify.annotations.Nullable;

/** Turns a proof into steps for the kernel, with a label wherever a Hyp would otherwise find the wrong discharge. */
public final class Assembler {
    /** The label of one discharging step, given when a Hyp first needs it. */
    private static final class Discharge {
        @Nullable
        String label;
    }

    /** What all the steps with one formula share, and its nearest discharge below the step at hand. */
    private static final class Shared {
        @Nullable
        Judgment claim;

        @Nullable
        Step addedHyp;

        @Nullable
        Assumption nearest;

        @Nullable
        Discharge discharge;
    }

    private final JudgmentForm form;
    private final Map<Expr, Shared> formulas = new HashMap<>();
    private final Map<Assumption, Discharge> shadowed = new HashMap<>();
    private final Set<String> usersLabels = new HashSet<>();
    private final long limit = Limit.STEPS.value();
    private long steps;
    private int labels;

    private Assembler(ProofSystem system) {
        this.form = system.notation().judgment();
    }

    /** The goal is what the caller promised; the kernel will hold the proof to it. */
    public static Derivation derivation(ProofSystem system, Theory theory, Judgment goal) {
        Assembler assembler = new Assembler(system);
        Map<String, Step> lemmas = new LinkedHashMap<>();
        theory.lemmas().forEach(lemma -> lemmas.put(lemma.name(), assembler.root(lemma)));
        return Derivation.of(system, assembler.root(theory.main()), lemmas, goal);
    }

    /** A judgment of one of the logics. The effect counts only in an annotated one. */
    public static Judgment judgment(ProofSystem system, List<Expr> hypotheses, Expr formula, Expr effect) {
        JudgmentForm form = system.notation().judgment();
        return new Judgment(form, List.of(context(form, hypotheses)), parts(form, formula, effect));
    }

    private static Context context(JudgmentForm form, List<Expr> hypotheses) {
        Context context = Context.EMPTY;
        for (Expr hypothesis : hypotheses) {
            context = form.zones().get(0).add(context, hypothesis);
        }
        return context;
    }

    private static List<Expr> parts(JudgmentForm form, Expr formula, Expr effect) {
        return form.parts().size() > 1 ? List.of(formula, effect) : List.of(formula);
    }

    private Step root(Theorem theorem) {
        Context context = context(
                form, theorem.hypotheses().stream().map(Assumption::formula).toList());
        Proof proof = theorem.proof();
        // A bare use has its lemma's context, so under a larger one the lemma is written out.
        for (Theorem lemma = proof.lemma();
                lemma != null && needsWeakening(proof, lemma, context);
                lemma = proof.lemma()) {
            proof = lemma.proof();
        }
        Step step = step(proof);
        return step instanceof Step.Claim claim
                ? new Step.Claim(
                        claim.rule(),
                        claim.conclusion().withContexts(List.of(context)),
                        claim.premises(),
                        claim.label(),
                        null,
                        claim.offset())
                : step;
    }

    private static boolean needsWeakening(Proof use, Theorem lemma, Context context) {
        return use.premises().stream().allMatch(argument -> argument.is(Proof.HYP))
                && lemma.hypotheses().stream()
                                .map(Assumption::formula)
                                .distinct()
                                .count()
                        < context.size();
    }

    private Step step(Proof given) {
        Proof proof = given.built();
        if (++steps > limit) {
            throw Limit.STEPS.reached();
        }
        Theorem lemma = proof.lemma();
        if (lemma != null) {
            return use(lemma, proof);
        }
        if (proof.rule().equals(Proof.HYP)) {
            return hypothesis(proof);
        }
        if (proof.is(Proof.IMPLIES_E)) {
            List<Step> premises = List.of(step(proof.premise(0)), step(proof.premise(1)));
            return new Step.Claim(Proof.IMPLIES_E, claim(proof), premises, null, null, proof.offset());
        }
        Discharge discharge = new Discharge();
        Step[] premises = new Step[proof.premises().size()];
        for (int i = 0; i < premises.length; i++) {
            Assumption variable = proof.variableIn(i);
            premises[i] = variable == null ? step(proof.premise(i)) : under(variable, discharge, proof.premise(i));
        }
        return new Step.Claim(proof.rule(), claim(proof), List.of(premises), discharge.label, null, proof.offset());
    }

    /** A third of the steps of a translation are Hyps that it added, and those of one formula are all alike. */
    private Step hypothesis(Proof hyp) {
        Shared shared = shared(hyp.formula());
        Assumption variable = hyp.variable();
        String label = variable.equals(shared.nearest) ? variable.label() : labelOf(variable);
        if (label != null || hyp.offset() != Step.NOWHERE || !hyp.isTrivial()) {
            return new Step.Claim(Proof.HYP, claim(hyp), List.of(), label, null, hyp.offset());
        }
        if (shared.addedHyp == null) {
            shared.addedHyp = Step.of(Proof.HYP, claim(hyp), List.of());
        }
        return shared.addedHyp;
    }

    private Step under(Assumption variable, Discharge discharge, Proof premise) {
        String given = variable.label();
        if (given != null) {
            discharge.label = given;
            usersLabels.add(given);
        }
        Shared shared = shared(variable.formula());
        Assumption outer = shared.nearest;
        Discharge outerDischarge = shared.discharge;
        if (outer != null && outerDischarge != null) {
            shadowed.put(outer, outerDischarge);
        }
        shared.nearest = variable;
        shared.discharge = discharge;
        Step step = step(premise);
        shared.nearest = outer;
        shared.discharge = outerDischarge;
        if (outer != null) {
            shadowed.remove(outer);
        }
        return step;
    }

    private @Nullable String labelOf(Assumption variable) {
        Discharge hidden = shadowed.isEmpty() ? null : shadowed.get(variable);
        if (hidden == null) {
            return variable.label();
        }
        while (hidden.label == null) {
            String next = Integer.toString(++labels);
            hidden.label = usersLabels.contains(next) ? null : next;
        }
        return hidden.label;
    }

    /** An argument that is no Hyp is cut in: (λx. lemma) argument. */
    private Step use(Theorem lemma, Proof use) {
        for (int i = 0; i < use.premises().size(); i++) {
            Proof argument = use.premise(i);
            if (!argument.rule().equals(Proof.HYP)) {
                Proof[] arguments = use.premises().toArray(Proof[]::new);
                Assumption cut = new Assumption(argument.formula(), "x");
                arguments[i] = Proof.hyp(cut);
                return step(Proof.app(Proof.lam(cut, Proof.use(lemma, List.of(arguments))), argument));
            }
        }
        return Step.use(lemma.name());
    }

    private Judgment claim(Proof proof) {
        if (form.parts().size() > 1) {
            return new Judgment(form, List.of(), parts(form, proof.formula(), proof.effect()));
        }
        Shared shared = shared(proof.formula());
        if (shared.claim == null) {
            shared.claim = new Judgment(form, List.of(), List.of(proof.formula()));
        }
        return shared.claim;
    }

    private Shared shared(Expr formula) {
        return formulas.computeIfAbsent(formula, first -> new Shared());
    }
}
