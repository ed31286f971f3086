package notnot.derive.programs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import notnot.derive.Answer;
import notnot.derive.Deriver;
import notnot.kernel.Checker;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.kernel.Verdict;
import notnot.limits.DeepStack;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.systems.TermSystems;

/** Infers the principal type of a simply typed program, and the annotation with the most T. */
public final class ProgramInference implements Deriver {
    private static final String SHARED =
            "the term is too large as a tree, so each long subterm has one type for all its copies;"
                    + " a more general typing may exist";

    @Override
    public boolean accepts(ProofSystem system) {
        return TermSystems.includes(system);
    }

    @Override
    public Answer derive(ProofSystem system, Judgment goal) {
        return answer(() -> derived(system, goal.standingAlone()));
    }

    @Override
    public Answer fill(Verdict incomplete) {
        return answer(() -> TypingHoles.filled(incomplete));
    }

    private static Answer answer(Supplier<Answer> search) {
        return DeepStack.call(() -> {
            try {
                return search.get();
            } catch (Untypable e) {
                return e.answer();
            }
        });
    }

    private static Answer derived(ProofSystem system, Judgment goal) {
        Map<String, Step> lemmas = new LinkedHashMap<>();
        Step.Claim root = new PrincipalTyping(system, goal, lemmas).steps();
        List<Expr> inferred = root.conclusion().parts();
        List<Expr> parts = new ArrayList<>(goal.parts());
        parts.addAll(inferred.subList(parts.size(), inferred.size()));
        Judgment promised = new Judgment(root.conclusion().form(), goal.contexts(), parts);
        return new Answer.Found(
                Checker.certify(Derivation.of(system, root, lemmas, promised)),
                lemmas.isEmpty() ? List.of() : List.of(SHARED));
    }
}
