package notnot.translate.programs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import notnot.proof.Assumption;
import notnot.proof.Formulas;
import notnot.syntax.Expr;

/** Names the variables of one tree so that none hides another. */
final class VariableNames {
    /** A name in use, with the number that its stem had reached before. */
    record Taken(Expr name, String stem, int numberBefore) {}

    private final Predicate<String> usable;
    private final Set<Expr> inScope;
    private final Map<String, Integer> numbers = new HashMap<>();

    VariableNames(Set<Expr> reserved, Predicate<String> usable) {
        this.inScope = new HashSet<>(reserved);
        this.usable = usable;
    }

    Taken take(Assumption variable) {
        List<String> wanted = wanted(variable);
        String stem = wanted.get(0).replaceFirst("(?<=\\D)\\d+$", "");
        int before = numbers.getOrDefault(stem, 0);
        for (String name : wanted) {
            if (inScope.add(Expr.name(name))) {
                return new Taken(Expr.name(name), stem, before);
            }
        }
        int number = before + 1;
        while (!usable.test(stem + number) || !inScope.add(Expr.name(stem + number))) {
            number++;
        }
        numbers.put(stem, number);
        return new Taken(Expr.name(stem + number), stem, before);
    }

    /** Names are released in the reverse order of their taking. */
    void release(Taken taken) {
        inScope.remove(taken.name());
        numbers.put(taken.stem(), taken.numberBefore());
    }

    /** Its own name, else its label if that is a word, else the letters that are customary for its formula. */
    private List<String> wanted(Assumption variable) {
        String label = variable.label();
        if (usable.test(variable.name())) {
            return List.of(variable.name());
        }
        if (label != null && usable.test(label) && Character.isLetter(label.codePointAt(0))) {
            return List.of(label);
        }
        Expr formula = variable.formula();
        if (formula.is(Formulas.IMPLIES) || formula.is(Formulas.ANNOTATED)) {
            return Formulas.consequent(formula).equals(Formulas.FALSE) ? List.of("k") : List.of("f", "g", "h");
        }
        return formula.is(Formulas.NOT) ? List.of("k") : List.of("x", "y", "z");
    }
}
