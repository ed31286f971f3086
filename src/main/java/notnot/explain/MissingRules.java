package notnot.explain;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import notnot.kernel.Inference;
import notnot.kernel.ProofSystem;
import notnot.kernel.Rule;
import notnot.kernel.RuleNames;
import notnot.syntax.Expr;
import notnot.systems.Systems;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** What to say about a rule that the system does not have. */
final class MissingRules {
    static final String REDUCTIO = "RAA, which is classical; nk has it";

    private static final List<String> LOGICS = List.of("ipl", "nj", "nk", "cpl");
    private static final Set<String> STRUCTURAL =
            Set.of("r", "reit", "reiteration", "rep", "w", "wk", "weak", "weakening");
    private static final String SPELL_OUT = "with \"?\" as its rule, `notnot derive` spells the step out";

    private MissingRules() {}

    static Explanation explain(ProofSystem system, String name, Causes causes) {
        String typed = TypeFaults.lacking(system, name);
        if (typed != null) {
            return Explanation.of(typed);
        }
        Explanation lacks = Explanation.of(system.name() + " has no rule " + Words.quote(name));
        boolean logic = system.isBuiltIn() && LOGICS.contains(system.name());
        String known = logic ? ofOtherLogics(system, name) : null;
        List<String> names = system.rules().stream().map(Rule::name).toList();
        return lacks.withHint(
                known != null
                        ? known
                        : Optional.ofNullable(causes.fittingRule())
                                .or(() -> Words.nearest(name, names))
                                .map(meant -> "did you mean " + meant + "?")
                                .orElse("its rules are " + Words.and(names) + (logic ? "; " + SPELL_OUT : "")));
    }

    /** Whether a step of an intuitionistic logic concludes A from ⊥, and the hypothesis that it lacks is ¬A. */
    static boolean wouldBeReductio(ProofSystem system, Inference step, @Nullable Expr lacked) {
        Expr falsehood = Expr.node("⊥");
        return system.isBuiltIn()
                && LOGICS.contains(system.name())
                && isIntuitionistic(system)
                && step.premises().size() == 1
                && step.premises().get(0).claim().part(0).equals(falsehood)
                && Expr.node("⊃", step.claim().part(0), falsehood).equals(lacked);
    }

    private static @Nullable String ofOtherLogics(ProofSystem system, String name) {
        String key = RuleNames.key(name);
        if (STRUCTURAL.contains(key)) {
            return "Hyp takes any context, so drop this step; \"weakening\": \"implicit\" lets premises have fewer hypotheses";
        }
        if (key.contains("↔")) {
            return "A ↔ B abbreviates (A ⊃ B) ∧ (B ⊃ A); " + SPELL_OUT;
        }
        for (String other : isIntuitionistic(system) ? LOGICS : List.of("nk", "cpl")) {
            Rule rule = Systems.named(other).rule(name);
            if (rule == null) {
                continue;
            }
            if (!isIntuitionistic(system)) {
                return other + " has it; or, " + SPELL_OUT;
            }
            return rule.isClassical()
                    ? rule.name() + " is classical, and " + system.name() + " is intuitionistic; " + other + " has it"
                            + (other.equals("cpl") && system.name().equals("nj") ? ", and nk derives it by RAA" : "")
                    : other + " has it";
        }
        return null;
    }

    private static boolean isIntuitionistic(ProofSystem system) {
        return system.rules().stream().noneMatch(Rule::isClassical);
    }
}
