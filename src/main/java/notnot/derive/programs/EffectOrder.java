package notnot.derive.programs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import notnot.proof.Formulas;
import notnot.syntax.Expr;
import notnot.syntax.programs.Construct;
import notnot.syntax.programs.TermForm;

/** The side conditions {@code a ≤ b} of Im's Definition 13, and their solution with the most T. */
final class EffectOrder {
    private record Bound(Unknown lesser, Unknown greater, Expr term) {}

    private final List<Bound> bounds = new ArrayList<>();

    void require(Unknown lesser, Unknown greater, Expr term) {
        bounds.add(new Bound(lesser, greater, term));
    }

    /** Makes N whatever lies below an N. Call it once all types are unified. */
    void solve(Complaints complaints) {
        Map<Unknown, List<Bound>> waiting = new HashMap<>();
        Deque<Bound> forced = new ArrayDeque<>();
        for (Bound bound : bounds) {
            if (Solution.effect(bound.greater()).equals(Formulas.NONTRIVIAL)) {
                forced.add(bound);
            } else {
                waiting.computeIfAbsent(bound.greater().root(), root -> new ArrayList<>())
                        .add(bound);
            }
        }
        while (!forced.isEmpty()) {
            Bound bound = forced.remove();
            List<Bound> next = waiting.remove(bound.lesser().root());
            // A new N each time: it never becomes a root, so the keys of the map stay roots.
            if (!bound.lesser().unify(Unknown.of(Formulas.NONTRIVIAL.text()))) {
                TermForm form = TermForm.of(bound.term());
                throw complaints.notTrivial(bound.term(), form != null && form.construct() == Construct.LAMBDA);
            }
            forced.addAll(next == null ? List.of() : next);
        }
    }
}
