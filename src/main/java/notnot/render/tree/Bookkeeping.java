package notnot.render.tree;

import java.util.HashSet;
import java.util.Set;
import notnot.kernel.Rule;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;

/**
 * The premises of a rule that only keep the books, told from the rule's shape in any system.
 *
 * @param weakened the premise that the conclusion repeats with more hypotheses, or -1
 * @param formation the premises that say that a type of the conclusion is well formed
 */
record Bookkeeping(int weakened, Set<Integer> formation) {
    static final Bookkeeping NONE = new Bookkeeping(-1, Set.of());

    static Bookkeeping of(Rule rule) {
        Judgment conclusion = rule.conclusion().written();
        int weakened = -1;
        Set<Integer> formation = new HashSet<>();
        for (int i = 0; i < rule.premises().size(); i++) {
            Judgment premise = rule.premises().get(i).written();
            if (weakened < 0 && isWeakened(premise, conclusion)) {
                weakened = i;
            } else if (isFormation(premise, conclusion)) {
                formation.add(i);
            }
        }
        boolean onlyWeakens =
                weakened >= 0 && formation.size() == rule.premises().size() - 1;
        return new Bookkeeping(onlyWeakens ? weakened : -1, formation);
    }

    private static boolean isWeakened(Judgment premise, Judgment conclusion) {
        if (!premise.form().equals(conclusion.form())
                || !premise.parts().equals(conclusion.parts())
                || premise.contexts().size() != conclusion.contexts().size()) {
            return false;
        }
        boolean grows = false;
        for (int zone = 0; zone < premise.contexts().size(); zone++) {
            Context above = premise.contexts().get(zone);
            Context below = conclusion.contexts().get(zone);
            if (!above.isWithin(below)) {
                return false;
            }
            grows |= above.size() < below.size();
        }
        return grows;
    }

    /** Its subject is no piece of the conclusion's subject, but is made of the conclusion's types. */
    private static boolean isFormation(Judgment premise, Judgment conclusion) {
        boolean typing = conclusion.parts().size() > 1
                && conclusion.form().items().stream().anyMatch(item -> item.isSymbol(":"));
        if (!typing || premise.parts().isEmpty()) {
            return false;
        }
        Set<Expr> letters = new HashSet<>();
        conclusion.parts().forEach(part -> letters.addAll(Binding.freeNames(part)));
        conclusion
                .contexts()
                .forEach(context -> context.entries().forEach(entry -> letters.addAll(Binding.freeNames(entry))));
        Set<Expr> subject = Binding.freeNames(premise.part(0));
        return letters.containsAll(subject)
                && !Binding.freeNames(conclusion.part(0)).containsAll(subject);
    }
}
