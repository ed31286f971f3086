package notnot.syntax;

import java.util.Collections;
import java.util.List;

/**
 * What a step concludes.
 *
 * @param contexts one for each zone of the form, or none at all if they are left out
 */
public record Judgment(JudgmentForm form, List<Context> contexts, List<Expr> parts) {
    public Judgment {
        contexts = List.copyOf(contexts);
        parts = List.copyOf(parts);
        boolean leftOut = contexts.isEmpty() && form.mayLeaveContextsOut();
        if (parts.size() != form.parts().size()
                || (contexts.size() != form.zones().size() && !leftOut)) {
            throw new IllegalArgumentException("not a judgment of the form " + form);
        }
    }

    public boolean leavesContextsOut() {
        return contexts.isEmpty() && form.mayLeaveContextsOut();
    }

    /** The first context. */
    public Context context() {
        return contexts.get(0);
    }

    public Expr part(int position) {
        return parts.get(position);
    }

    public Judgment withContexts(List<Context> given) {
        return new Judgment(form, given, parts);
    }

    /** This judgment as it reads at a root: contexts that are left out are empty. */
    public Judgment standingAlone() {
        return leavesContextsOut()
                ? withContexts(Collections.nCopies(form.zones().size(), Context.EMPTY))
                : this;
    }

    /** Equal up to the order and repetition that each zone ignores. */
    public boolean sameAs(Judgment other) {
        if (!form.equals(other.form) || !parts.equals(other.parts) || contexts.size() != other.contexts.size()) {
            return false;
        }
        for (int i = 0; i < contexts.size(); i++) {
            if (!form.zones().get(i).same(contexts.get(i), other.contexts.get(i))) {
                return false;
            }
        }
        return true;
    }
}
