package notnot.derive.programs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.limits.Limit;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.JudgmentForm;
import notnot.syntax.programs.Types;
import org.jspecify.annotations.Nullable;

/** The steps that type one goal, which may leave out its effect, or its type and its effect. */
final class PrincipalTyping {
    private final ProofSystem system;
    private final JudgmentForm form;
    private final Judgment goal;
    private final Map<String, Step> lemmas;
    private final Set<Expr> taken;
    private final Complaints complaints;
    private final Solution solution;
    private final IdentityHashMap<Typing, Step> uses = new IdentityHashMap<>();
    private @Nullable Repeats repeats;

    /** New lemmas are added to those given. */
    PrincipalTyping(ProofSystem system, Judgment goal, Map<String, Step> lemmas) {
        this.system = system;
        this.form = system.notation().judgment();
        this.goal = goal;
        this.lemmas = lemmas;
        this.taken = names(system, goal);
        this.complaints = new Complaints(system.notation(), taken);
        this.solution = new Solution(taken);
    }

    /** It throws {@link Untypable} if there are none. */
    Step.Claim steps() {
        Repeats.Count count = Repeats.count(goal.part(0));
        Constraints.Solved solved = count.isWorthSharing() ? solvedWithRepeats() : null;
        if (solved == null) {
            Limit.STEPS.require(count.steps());
            solved = solved();
        }
        if (!solved.undeclared().isEmpty()) {
            throw complaints.undeclared(solved.undeclared());
        }
        return claim(solved.root(), goal.context());
    }

    /** Failing here shows nothing, since the copies of a subterm may need different types. */
    private Constraints.@Nullable Solved solvedWithRepeats() {
        repeats = new Repeats();
        try {
            return solved();
        } catch (Untypable e) {
            repeats = null;
            return null;
        }
    }

    private Constraints.Solved solved() {
        int given = goal.parts().size();
        Constraints.Solved solved = new Constraints(system, goal.context(), complaints, repeats)
                .solve(goal.part(0), given > 1 ? goal.part(1) : null, given > 2 ? goal.part(2) : null);
        requireFinite(solved.root(), new Solution(taken), Collections.newSetFromMap(new IdentityHashMap<>()));
        return solved;
    }

    private static Set<Expr> names(ProofSystem system, Judgment goal) {
        List<Expr> written = new ArrayList<>(goal.parts());
        written.addAll(goal.context().entries());
        system.table(ProofSystem.CONSTANTS).forEach(written::addAll);
        Set<Expr> subexpressions = new HashSet<>();
        Set<Expr> names = new HashSet<>();
        for (Expr expr : written) {
            Binding.subexpressions(expr, subexpressions, part -> names.add(Expr.name(part.text())));
        }
        return names;
    }

    /** Premises come first, so that the smallest term is blamed. */
    private void requireFinite(Typing typing, Solution trial, Set<Typing> seenLemmas) {
        if (lemmaContext(typing) != null && !seenLemmas.add(typing)) {
            return;
        }
        for (Typing.Premise premise : typing.premises()) {
            requireFinite(premise.typing(), trial, seenLemmas);
        }
        try {
            trial.type(typing.type());
        } catch (Solution.Circular e) {
            throw complaints.circular(typing.term(), e);
        }
    }

    private @Nullable List<Typing.Variable> lemmaContext(Typing typing) {
        return repeats == null ? null : repeats.lemmaContext(typing);
    }

    private Step.Claim claim(Typing typing, Context context) {
        List<Expr> parts = List.of(typing.term(), solution.type(typing.type()), Solution.effect(typing.effect()));
        List<Step> premises = new ArrayList<>(typing.premises().size());
        for (Typing.Premise premise : typing.premises()) {
            Typing.Variable bound = premise.bound();
            premises.add(step(premise.typing(), bound == null ? context : context.append(declaration(bound))));
        }
        Judgment conclusion = new Judgment(
                form, List.of(context), parts.subList(0, form.parts().size()));
        return Step.of(typing.rule(), conclusion, premises);
    }

    private Step step(Typing typing, Context context) {
        List<Typing.Variable> variables = lemmaContext(typing);
        if (variables == null) {
            return claim(typing, context);
        }
        Step use = uses.get(typing);
        if (use == null) {
            Step lemma = claim(
                    typing, Context.of(variables.stream().map(this::declaration).toList()));
            int number = lemmas.size() + 1;
            while (lemmas.putIfAbsent("subterm-" + number, lemma) != null) {
                number++;
            }
            use = Step.use("subterm-" + number);
            uses.put(typing, use);
        }
        return use;
    }

    private Expr declaration(Typing.Variable variable) {
        return Types.declaration(variable.name(), solution.type(variable.type()));
    }
}
