package notnot.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Copies a proof, with a variable of its own for each discharge. */
final class Renaming {
    private final Map<Assumption, Assumption> images = new HashMap<>();

    private Renaming() {}

    static Proof copy(Proof proof) {
        return new Renaming().step(proof);
    }

    /** The proof of the lemma that a step uses, on the variables that the step gives it. */
    static Proof unfold(Proof use) {
        Theorem lemma = Objects.requireNonNull(use.lemma());
        Renaming renaming = new Renaming();
        for (int i = 0; i < use.premises().size(); i++) {
            renaming.images.put(lemma.hypotheses().get(i), use.premise(i).variable());
        }
        return renaming.step(lemma.proof());
    }

    static Assumption fresh(Assumption variable) {
        return new Assumption(variable.formula(), variable.name(), variable.label());
    }

    private Proof step(Proof step) {
        if (step.is(Proof.HYP)) {
            Assumption image = images.get(step.variable());
            return image == null ? step : step.rebuilt(step.formula(), step.effect(), List.of(image), List.of());
        }
        Proof[] premises = new Proof[step.premises().size()];
        List<Assumption> variables = new ArrayList<>(step.variables().size());
        for (int i = 0; i < premises.length; i++) {
            Assumption variable = step.variableIn(i);
            if (variable == null) {
                premises[i] = step(step.premise(i));
            } else {
                Assumption image = fresh(variable);
                variables.add(image);
                Assumption outer = images.put(variable, image);
                premises[i] = step(step.premise(i));
                images.compute(variable, (key, inner) -> outer);
            }
        }
        return variables.isEmpty()
                ? step.withPremises(premises)
                : step.rebuilt(step.formula(), step.effect(), List.copyOf(variables), List.of(premises));
    }
}
