package notnot.benchmark;

import java.util.HashMap;
import java.util.Map;
import notnot.kernel.Checked;
import notnot.kernel.Hypothesis;
import notnot.kernel.Inference;
import notnot.syntax.Expr;

/** The same work for coqc: a cpl derivation without lemmas as one term, with each formula defined once. */
final class CoqText {
    /** The conversion between two Church numerals for a million. As in notnot, a name stands for its text. */
    static final String MILLION = """
            Notation N := (forall X : Prop, (X -> X) -> X -> X).
            Notation two := (fun (X : Prop) (s : X -> X) (z : X) => s (s z)).
            Notation five := (fun (X : Prop) (s : X -> X) (z : X) => s (s (s (s (s z))))).
            Notation mul := (fun (a b : N) (X : Prop) (s : X -> X) => a X (b X s)).
            Notation c1 := (mul (mul two five) (mul two five)).
            Notation c2 := (mul (mul five two) (mul five two)).
            Definition same (P : N -> Prop) (p : P (mul (mul c1 c1) c1)) : P (mul (mul c2 c2) c2) := p.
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
