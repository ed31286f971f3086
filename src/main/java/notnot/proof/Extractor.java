package notnot.proof;

import static notnot.proof.Formulas.primitiveNot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import notnot.kernel.Checked;
import notnot.kernel.Hypothesis;
import notnot.kernel.Inference;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;

/** Takes the proof out of a checked derivation of one of the logics, with its derived rules unfolded. */
public final class Extractor {
    private final Map<Hypothesis, Assumption> variables = new HashMap<>();
    private final Map<Inference, Theorem> lemmas = new HashMap<>();

    private Extractor() {}

    public static Theory theory(Checked derivation) {
        Extractor extractor = new Extractor();
        List<Theorem> lemmas = new ArrayList<>();
        derivation.lemmas().forEach((name, root) -> {
            Theorem lemma = extractor.theorem(name, root);
            extractor.lemmas.put(root, lemma);
            lemmas.add(lemma);
        });
        return new Theory(lemmas, extractor.theorem("", derivation.root()));
    }

    private Theorem theorem(String name, Inference root) {
        return new Theorem(name, root.assumed().stream().map(this::variable).toList(), proof(root));
    }

    private Assumption variable(Hypothesis hypothesis) {
        return variables.computeIfAbsent(hypothesis, first -> new Assumption(first.entry(), "", first.label()));
    }

    private Proof proof(Inference step) {
        Inference lemma = step.lemma();
        if (lemma != null) {
            List<Proof> arguments =
                    step.used().stream().map(this::variable).map(Proof::hyp).toList();
            return Proof.use(Objects.requireNonNull(lemmas.get(lemma)), arguments);
        }
        Judgment claim = step.claim();
        Expr effect = claim.parts().size() > 1 ? claim.part(1) : Formulas.TRIVIAL;
        Proof[] premises = new Proof[step.premises().size()];
        List<Assumption> bound = new ArrayList<>(1);
        step.used().forEach(hypothesis -> bound.add(variable(hypothesis)));
        for (int i = 0; i < premises.length; i++) {
            Inference premise = step.premises().get(i);
            premise.assumed().forEach(hypothesis -> bound.add(variable(hypothesis)));
            premises[i] = proof(premise);
            premise.assumed().forEach(variables::remove);
        }
        int offset = step.step().offset();
        return switch (step.name()) {
            case "DNE" -> doubleNegationElimination(claim.part(0), offset);
            // A ∨ ¬A abbreviates ¬A ⊃ ¬A.
            case "EM" -> Proof.lam("x", claim.part(0).arg(0), x -> x);
            default ->
                new Proof(step.name(), claim.part(0), effect, List.of(premises), List.copyOf(bound), null, offset);
        };
    }

    // λh. callcc k. throw h k
    private static Proof doubleNegationElimination(Expr formula, int offset) {
        Expr goal = formula.arg(1);
        Assumption k = new Assumption(primitiveNot(goal), "k");
        return Proof.lam("h", formula.arg(0), h -> {
            Proof contra = Proof.of("Contra", goal, h, Proof.hyp(k));
            return new Proof("Peirce", goal, Formulas.TRIVIAL, List.of(contra), List.of(k), null, offset);
        });
    }
}
