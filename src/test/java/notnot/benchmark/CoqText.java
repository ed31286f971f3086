package notnot.benchmark;

import java.util.HashMap;
import java.util.Map;
import notnot.kernel.Checked;
import notnot.kernel.Hypothesis;
import notnot.kernel.Inference;
import notnot.syntax.Expr;

/** The same work for coqc: a cpl derivation without lemmas as one term, with each formula defined once. */
final class CoqText {
    /** The conversion between two Church numerals for a million. */
    static final String MILLION = """
            Definition N := forall X : Prop, (X -> X) -> X -> X.
            Definition n2 : N := fun X s z => s (s z).
            Definition n5 : N := fun X s z => s (s (s (s (s z)))).
            Definition times (a b : N) : N := fun X s => a X (b X s).
            Definition left := times (times n2 n5) (times n2 n5).
            Definition right := times (times n5 n2) (times n5 n2).
            Definition same (P : N -> Prop) (p : P (times (times left left) left))
              : P (times (times right right) right) := p.
            """;

    private final StringBuilder definitions = new StringBuilder("""
            Axiom peirce : forall A : Prop, (~ A -> A) -> A.
            Axiom contra : forall A C : Prop, ~ A -> A -> C.
            """);
    private final StringBuilder term = new StringBuilder();
    private final Map<Expr, String> formulas = new HashMap<>();
    private final Map<Hypothesis, String> variables = new HashMap<>();

    private CoqText() {}

    static String of(Checked derivation) {
        CoqText text = new CoqText();
        text.abstraction(derivation.root(), 0);
        return text.definitions + "Definition proof := " + text.term + ".\n";
    }

    private void abstraction(Inference step, int depth) {
        int inner = depth;
        term.append('(');
        for (Hypothesis hypothesis : step.assumed()) {
            variables.put(hypothesis, "h" + inner);
            term.append("fun h" + inner++ + " : " + formula(hypothesis.entry()) + " => ");
        }
        switch (step.name()) {
            case "Hyp" -> term.append(variables.get(step.used().get(0)));
            case "Peirce" -> term.append("peirce " + formula(step.claim().part(0)));
            case "Contra" ->
                term.append("contra " + formula(step.premises().get(1).claim().part(0)) + " "
                        + formula(step.claim().part(0)));
            default -> {}
        }
        for (Inference premise : step.premises()) {
            abstraction(premise, inner);
        }
        term.append(')');
    }

    private String formula(Expr formula) {
        String name = formulas.get(formula);
        if (name == null) {
            String body = formula.isName()
                    ? ""
                    : formula.arity() == 1
                            ? "~ " + formula(formula.arg(0))
                            : formula(formula.arg(0)) + " -> " + formula(formula.arg(1));
            name = "F" + formulas.size();
            formulas.put(formula, name);
            definitions.append(
                    body.isEmpty() ? "Parameter " + name + " : Prop.\n" : "Definition " + name + " := " + body + ".\n");
        }
        return name;
    }
}
