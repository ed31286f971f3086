package notnot.derive.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import notnot.derive.logic.Sketch.Rule;
import notnot.kernel.Step;
import notnot.proof.Formulas;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Turns a sketch into steps for the kernel, with the user's own steps wherever it assumed what they prove. */
final class StepWriter {
    private final Draft draft;
    private final Subformulas formulas;
    private final Map<Expr, Graft> grafts;
    private final Map<Expr, String> labels;
    private final Map<Sketch, Step> lemmas;

    /**
     * @param grafts by the formula that each was offered as
     * @param labels the label that the user gave to each formula that is yet to be discharged
     */
    StepWriter(Draft draft, Subformulas formulas, Map<Expr, Graft> grafts, Map<Expr, String> labels) {
        this(draft, formulas, grafts, labels, new HashMap<>());
    }

    private StepWriter(
            Draft draft,
            Subformulas formulas,
            Map<Expr, Graft> grafts,
            Map<Expr, String> labels,
            Map<Sketch, Step> lemmas) {
        this.draft = draft;
        this.formulas = formulas;
        this.grafts = grafts;
        this.labels = labels;
        this.lemmas = lemmas;
    }

    Step step(Sketch proof) {
        Expr formula = formulas.formula(proof.formula());
        Step grafted = grafts.isEmpty() ? null : grafted(proof, 0);
        if (grafted != null) {
            return grafted;
        }
        if (proof.rule() == Rule.SHARED) {
            return use(proof);
        }
        List<Step> premises = new ArrayList<>(proof.arity());
        String label = proof.rule() == Rule.HYP ? labels.get(formula) : null;
        for (int i = 0; i < proof.arity(); i++) {
            premises.add(step(proof.premise(i)));
            if (label == null && proof.dischargedIn(i) != Subformulas.NONE) {
                label = labels.get(formulas.formula(proof.dischargedIn(i)));
            }
        }
        if (proof.rule() == Rule.CUT) {
            return cut(formulas.formula(proof.dischargedIn(1)), premises.get(0), formula, premises.get(1));
        }
        return draft.step(name(proof), formula, label, premises);
    }

    /** The user's steps for an offered formula, applied to so many of the hypotheses that they need. */
    private @Nullable Step grafted(Sketch proof, int applied) {
        if (proof.rule() == Rule.IMPLIES_E) {
            Sketch argument = proof.premise(1);
            boolean atHand = argument.rule() == Rule.HYP && !grafts.containsKey(formulas.formula(argument.formula()));
            return atHand ? grafted(proof.premise(0), applied + 1) : null;
        }
        Graft graft = proof.rule() == Rule.HYP ? grafts.get(formulas.formula(proof.formula())) : null;
        return graft == null || applied > graft.extras().size() ? null : placed(graft, applied);
    }

    private Step placed(Graft graft, int applied) {
        graft.markUsed();
        Step step = graft.step();
        Expr formula = graft.conclusion();
        for (int i = graft.extras().size() - 1; i >= applied; i--) {
            Expr extra = graft.extras().get(i);
            formula = Formulas.implies(extra, formula);
            step = draft.step("⊃I", formula, labels.get(extra), List.of(step));
        }
        return step;
    }

    private Step use(Sketch shared) {
        List<Expr> needs =
                Arrays.stream(shared.needs()).mapToObj(formulas::formula).toList();
        Step use = lemmas.get(shared);
        if (use == null) {
            StepWriter inLemma = new StepWriter(draft, formulas, Map.of(), Map.of(), lemmas);
            use = draft.lemma(needs, inLemma.step(shared.premise(0)));
            lemmas.put(shared, use);
        }
        for (Expr hypothesis : needs) {
            Graft graft = grafts.get(hypothesis);
            use = graft == null ? use : cut(hypothesis, placed(graft, 0), formulas.formula(shared.formula()), use);
        }
        return use;
    }

    private Step cut(Expr fact, Step proof, Expr formula, Step body) {
        Step function = draft.step("⊃I", Formulas.implies(fact, formula), labels.get(fact), List.of(body));
        return draft.step("⊃E", formula, null, List.of(function, proof));
    }

    private String name(Sketch proof) {
        return switch (proof.rule()) {
            case HYP -> "Hyp";
            case IMPLIES_I -> formulas.isNegation(proof.formula()) ? "¬I" : "⊃I";
            case IMPLIES_E -> formulas.isNegation(proof.premise(0).formula()) ? "¬E" : "⊃E";
            case TRUE_I -> "⊤I";
            case FALSE_E -> "⊥E";
            case AND_I -> "∧I";
            case AND_E1 -> "∧E1";
            case AND_E2 -> "∧E2";
            case OR_I1 -> "∨I1";
            case OR_I2 -> "∨I2";
            case OR_E -> "∨E";
            case RAA -> "RAA";
            case PEIRCE -> "Peirce";
            case CONTRA -> "Contra";
            case CUT, SHARED -> throw new IllegalArgumentException("no rule of a system: " + proof.rule());
        };
    }
}
