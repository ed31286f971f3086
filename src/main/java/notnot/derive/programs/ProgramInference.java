package notnot.derive.programs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.derive.Answer;
import notnot.derive.Deriver;
import notnot.kernel.Checked;
import notnot.kernel.Checker;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.limits.DeepStack;
import notnot.limits.Limit;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.JudgmentForm;
import notnot.syntax.programs.TermForm;
import notnot.syntax.programs.Types;
import notnot.systems.TermSystems;

/** Infers the principal type of a simply typed program, and the annotation with the most T. */
public final class ProgramInference implements Deriver {
    /** The derivation of a typing that a theorem promises, so that not having one is our own bug. */
    public static Checked promised(ProofSystem system, Context context, Expr term, Expr type) {
        Judgment goal = new Judgment(system.notation().judgment(), List.of(context), List.of(term, type));
        return DeepStack.call(() -> derivation(system, goal));
    }

    @Override
    public boolean accepts(ProofSystem system) {
        return TermSystems.includes(system);
    }

    @Override
    public Answer derive(ProofSystem system, Judgment goal) {
        return DeepStack.call(() -> {
            try {
                return new Answer.Found(derivation(system, goal.standingAlone()), List.of());
            } catch (Untypable e) {
                return e.answer();
            }
        });
    }

    private static Checked derivation(ProofSystem system, Judgment goal) {
        Limit.STEPS.require(subterms(goal.part(0), new HashMap<>()));
        JudgmentForm form = system.notation().judgment();
        Set<Expr> taken = names(system, goal);
        Complaints complaints = new Complaints(system.notation(), taken);
        Constraints constraints = new Constraints(
                goal.context(),
                system.table(ProofSystem.CONSTANTS),
                form.parts().size() > 2,
                complaints);
        int given = goal.parts().size();
        Typing root = constraints.solve(goal.part(0), given > 1 ? goal.part(1) : null, given > 2 ? goal.part(2) : null);
        requireFinite(root, new Solution(taken), complaints);
        if (!constraints.undeclared().isEmpty()) {
            throw complaints.undeclared(constraints.undeclared());
        }
        Step.Claim step = step(root, goal.context(), form, new Solution(taken));
        List<Expr> promised = new ArrayList<>(goal.parts());
        promised.addAll(step.conclusion().parts().subList(given, form.parts().size()));
        return Checker.certify(Derivation.of(system, step, Map.of(), new Judgment(form, goal.contexts(), promised)));
    }

    /** The steps of the term's derivation, counted without unfolding what it shares. */
    private static long subterms(Expr term, Map<Expr, Long> counted) {
        Expr body = term.kind() == Expr.Kind.BINDER ? term.body() : term;
        TermForm form = TermForm.of(body);
        Long known = counted.get(body);
        if (form == null || known != null) {
            return known == null ? 1 : known;
        }
        long count = 1;
        for (Expr subterm : form.subterms(body)) {
            count = Math.min(count + subterms(subterm, counted), Long.MAX_VALUE / 2);
        }
        counted.put(body, count);
        return count;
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
    private static void requireFinite(Typing typing, Solution solution, Complaints complaints) {
        for (Typing premise : typing.premises()) {
            requireFinite(premise, solution, complaints);
        }
        try {
            solution.type(typing.type());
        } catch (Solution.Circular e) {
            throw complaints.circular(typing.term());
        }
    }

    private static Step.Claim step(Typing typing, Context below, JudgmentForm form, Solution solution) {
        Typing.Variable bound = typing.bound();
        Context context =
                bound == null ? below : below.append(Types.declaration(bound.name(), solution.type(bound.type())));
        List<Expr> parts = List.of(typing.term(), solution.type(typing.type()), Solution.effect(typing.effect()));
        List<Step> premises = new ArrayList<>(typing.premises().size());
        for (Typing premise : typing.premises()) {
            premises.add(step(premise, context, form, solution));
        }
        return Step.of(
                typing.rule(),
                new Judgment(
                        form, List.of(context), parts.subList(0, form.parts().size())),
                premises);
    }
}
