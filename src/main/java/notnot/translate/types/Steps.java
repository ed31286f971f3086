package notnot.translate.types;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.derive.types.Statement;
import notnot.derive.types.Typing;
import notnot.derive.types.TypingRule;
import notnot.kernel.Checked;
import notnot.kernel.Inference;
import notnot.syntax.Expr;

/** Walks the steps of a checked derivation, each lemma once. */
final class Steps {
    private Steps() {}

    /** The step itself, or the last step of the lemma that it uses. */
    static Inference unfolded(Inference step) {
        Inference lemma = step.lemma();
        return lemma == null ? step : unfolded(lemma);
    }

    static Typing typing(Checked derivation) {
        return typing(derivation.root(), new HashMap<>());
    }

    /** Where the first step that types the term stands; else where the root does. */
    static int offsetOf(Expr subject, Checked derivation) {
        Set<Inference> seen = new HashSet<>();
        Deque<Inference> waiting = new ArrayDeque<>(List.of(derivation.root()));
        while (!waiting.isEmpty()) {
            Inference step = unfolded(waiting.remove());
            if (step.conclusion().part(0).equals(subject)) {
                return step.step().offset();
            }
            if (seen.add(step)) {
                waiting.addAll(step.premises());
            }
        }
        return derivation.root().step().offset();
    }

    private static Typing typing(Inference given, Map<Inference, Typing> done) {
        Inference step = unfolded(given);
        Typing typing = done.get(step);
        if (typing == null) {
            List<Typing> premises = step.premises().stream()
                    .map(premise -> typing(premise, done))
                    .toList();
            typing = new Typing(TypingRule.of(step), Statement.of(step.conclusion()), premises);
            done.put(step, typing);
        }
        return typing;
    }
}
