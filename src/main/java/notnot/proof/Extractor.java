package notnot.proof;

import static notnot.proof.Formulas.primitiveNot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import notnot.kernel.Checked;
import notnot.kernel.Hypothesis;
import notnot.kernel.Inference;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;

/** Takes the proof out of a checked derivation of one of the logics, with its derived rules unfolded. */
public final class Extractor {
    /** A comparison gives one derivation to several translations, perhaps at once. */
    private static final Map<Checked, Theory> EXTRACTED = Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<Hypothesis, Assumption> variables = new HashMap<>();
    private final Map<Inference, Theorem> lemmas = new HashMap<>();

    private final boolean unfolds;

    private Extractor(boolean unfolds) {
        this.unfolds = unfolds;
    }

    public static Theory theory(Checked derivation) {
        synchronized (derivation) {
            Theory theory = EXTRACTED.get(derivation);
            if (theory == null) {
                theory = theory(derivation, new Extractor(true));
                EXTRACTED.put(derivation, theory);
            }
            return theory;
        }
    }

    /** With each derived rule left as the one step that it is. */
    public static Theory asWritten(Checked derivation) {
        return theory(derivation, new Extractor(false));
    }

    private static Theory theory(Checked derivation, Extractor extractor) {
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
        String rule = step.name();
        int offset = step.step().offset();
        if (unfolds && rule.equals("DNE")) {
            return doubleNegationElimination(claim.part(0), offset);
        }
        if (unfolds && rule.equals("EM")) {
            // A ∨ ¬A abbreviates ¬A ⊃ ¬A.
            return Proof.lam("x", claim.part(0).arg(0), x -> x);
        }
        Proof[] premises = new Proof[step.premises().size()];
        List<Assumption> bound =
                step.used().isEmpty() ? List.of() : variable(step.used().get(0)).alone();
        for (int i = 0; i < premises.length; i++) {
            Inference premise = step.premises().get(i);
            Hypothesis discharged =
                    premise.assumed().isEmpty() ? null : premise.assumed().get(0);
            if (discharged != null) {
                bound = bound.isEmpty() ? variable(discharged).alone() : List.of(bound.get(0), variable(discharged));
            }
            premises[i] = proof(premise);
            if (discharged != null) {
                variables.remove(discharged);
            }
        }
        return new Proof(rule, claim.part(0), effect, List.of(premises), bound, null, offset);
    }

    // λh. callcc k. throw h k
    private static Proof doubleNegationElimination(Expr formula, int offset) {
        Expr goal = formula.arg(1);
        Assumption k = new Assumption(primitiveNot(goal), "k");
        return Proof.lam("h", formula.arg(0), h -> {
            Proof contra = Proof.of(Proof.CONTRA, goal, h, Proof.hyp(k));
            return new Proof(Proof.PEIRCE, goal, Formulas.TRIVIAL, List.of(contra), List.of(k), null, offset);
        });
    }
}
