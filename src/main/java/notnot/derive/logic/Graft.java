package notnot.derive.logic;

import java.util.List;
import notnot.kernel.Step;
import notnot.proof.Formulas;
import notnot.syntax.Expr;

/** Finished steps of the user's that the filling of a hole may rest on: a premise of the hole, or a lemma. */
final class Graft {
    private final Step step;
    private final Expr conclusion;
    private final List<Expr> extras;
    private boolean used;

    /** The extras are the hypotheses that the steps need and the hole does not have. */
    Graft(Step step, Expr conclusion, List<Expr> extras) {
        this.step = step;
        this.conclusion = conclusion;
        this.extras = extras;
    }

    Step step() {
        return step;
    }

    Expr conclusion() {
        return conclusion;
    }

    List<Expr> extras() {
        return extras;
    }

    /** What the search may assume for it: the extras imply the conclusion. */
    Expr offered() {
        Expr formula = conclusion;
        for (int i = extras.size() - 1; i >= 0; i--) {
            formula = Formulas.implies(extras.get(i), formula);
        }
        return formula;
    }

    void markUsed() {
        used = true;
    }

    boolean isUsed() {
        return used;
    }
}
