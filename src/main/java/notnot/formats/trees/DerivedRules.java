package notnot.formats.trees;

import java.util.ArrayList;
import java.util.List;
import notnot.formats.trees.DerivedRule.By;
import notnot.formats.trees.DerivedRule.Part;
import notnot.formats.trees.DerivedRule.Premise;
import notnot.syntax.Parser;

/** The table of derived rules. */
final class DerivedRules {
    private final List<DerivedRule> rules = new ArrayList<>();
    private final Parser parser;

    private DerivedRules(Dialect dialect) {
        this.parser = new Parser(dialect.system().notation());
    }

    static List<DerivedRule> of(Dialect dialect) {
        DerivedRules table = new DerivedRules(dialect);
        if (dialect.isLogic()) {
            // Repetition. Between sequents, that is weakening, exchange or contraction.
            table.usual("R", repeated("A"));
            Part middle = by("⊃E", "B", premise(0, "A ⊃ B"), hyp("A"));
            table.named("HS", by("⊃I", "A ⊃ C", by("⊃E", "C", premise(1, "B ⊃ C"), middle)));
            table.named("Cut", by("⊃E", "B", by("⊃I", "A ⊃ B", under(1, "A", "B")), premise(0, "A")));
        }
        if (dialect.is("ipl") || dialect.is("nj") || dialect.is("nk")) {
            table.negation();
        }
        if (dialect.is("nj") || dialect.is("nk")) {
            table.connectives();
        }
        if (dialect.is("nk")) {
            table.classical();
        }
        if (dialect.is("cpl")) {
            table.usual("¬¬E", by("⊃E", "A", by("DNE", "¬¬A ⊃ A"), premise(0, "¬¬A")));
        }
        return table.rules;
    }

    private void negation() {
        usual("¬E", by("⊥E", "C", absurd(premise(0, "¬A"), premise(1, "A"))));
        usual("¬I", by("¬I", "¬A", absurd(under(0, "A", "¬B"), under(1, "A", "B"))));
        named("¬¬I", by("¬I", "¬¬A", absurd(hyp("¬A"), premise(0, "A"))));
        named("MT", by("¬I", "¬A", absurd(premise(1, "¬B"), by("⊃E", "B", premise(0, "A ⊃ B"), hyp("A")))));
    }

    private void connectives() {
        usual("↔I", by("∧I", "A ↔ B", by("⊃I", "A ⊃ B", under(0, "A", "B")), by("⊃I", "B ⊃ A", under(1, "B", "A"))));
        named("↔I", by("∧I", "A ↔ B", premise(0, "A ⊃ B"), premise(1, "B ⊃ A")));
        usual("↔E", by("⊃E", "B", by("∧E1", "A ⊃ B", premise(0, "A ↔ B")), premise(1, "A")));
        usual("↔E", by("⊃E", "A", by("∧E2", "B ⊃ A", premise(0, "A ↔ B")), premise(1, "B")));
        named("↔E", by("∧E1", "A ⊃ B", premise(0, "A ↔ B")));
        named("↔E", by("∧E2", "B ⊃ A", premise(0, "A ↔ B")));
        named("↔I", repeated("A ↔ B"));
        named("↔E", repeated("A ↔ B"));
        Part fromLeft = by("⊃E", "C", premise(1, "A ⊃ C"), hyp("A"));
        Part otherwise = by("⊃E", "C", premise(2, "B ⊃ C"), hyp("B"));
        named("∨E", by("∨E", "C", premise(0, "A ∨ B"), fromLeft, otherwise));
        Part both = by("⊃I", "A ⊃ B ⊃ C", by("⊃I", "B ⊃ C", new Premise(1, "C", List.of("A", "B"))));
        Part fromRight = by("⊃E", "B ⊃ C", both, by("∧E1", "A", hyp("A ∧ B")));
        Part fromPair = by("⊃I", "A ∧ B ⊃ C", by("⊃E", "C", fromRight, by("∧E2", "B", hyp("A ∧ B"))));
        named("∧E", by("⊃E", "C", fromPair, premise(0, "A ∧ B")));
        usual("DS", by("∨E", "B", premise(0, "A ∨ B"), by("⊥E", "B", absurd(premise(1, "¬A"), hyp("A"))), hyp("B")));
        usual("DS", by("∨E", "A", premise(0, "A ∨ B"), hyp("A"), by("⊥E", "A", absurd(premise(1, "¬B"), hyp("B")))));
    }

    private void classical() {
        By stability = by("RAA", "A", absurd(premise(0, "¬¬A"), hyp("¬A")));
        usual("¬¬E", stability);
        named("¬E", stability);
        By reductio = by("RAA", "A", absurd(under(0, "¬A", "¬B"), under(1, "¬A", "B")));
        usual("RAA", reductio);
        named("¬E", reductio);
        named("¬¬E", by("⊃I", "¬¬A ⊃ A", by("RAA", "A", absurd(hyp("¬¬A"), hyp("¬A")))));
        usual("EM", excludedMiddle("A ∨ ¬A", "∨I1", "∨I2"));
        usual("EM", excludedMiddle("¬A ∨ A", "∨I2", "∨I1"));
        named("Peirce", by("RAA", "A", absurd(hyp("¬A"), under(0, "¬A", "A"))));
        Part law = by("⊃I", "(A ⊃ B) ⊃ A", under(0, "A ⊃ B", "A"));
        Part vacuous = by("⊃I", "A ⊃ B", by("⊥E", "B", absurd(hyp("¬A"), hyp("A"))));
        named("Peirce", by("RAA", "A", absurd(hyp("¬A"), by("⊃E", "A", law, vacuous))));
        named("EM", by("∨E", "C", excludedMiddle("A ∨ ¬A", "∨I1", "∨I2"), under(0, "A", "C"), under(1, "¬A", "C")));
        named("Contra", by("⊥E", "C", absurd(premise(0, "¬A"), premise(1, "A"))));
    }

    private static By repeated(String formula) {
        return by("⊃E", formula, by("⊃I", "(" + formula + ") ⊃ (" + formula + ")", hyp(formula)), premise(0, formula));
    }

    private static By excludedMiddle(String middle, String fromAtom, String fromNegation) {
        Part denial = hyp("¬(" + middle + ")");
        Part negation = by("¬I", "¬A", absurd(denial, by(fromAtom, middle, hyp("A"))));
        return by("RAA", middle, absurd(denial, by(fromNegation, middle, negation)));
    }

    private void usual(String name, By unfolding) {
        rules.add(new DerivedRule(name, true, unfolding, parser));
    }

    private void named(String name, By unfolding) {
        rules.add(new DerivedRule(name, false, unfolding, parser));
    }

    private static By by(String rule, String formula, Part... premises) {
        return new By(rule, formula, List.of(premises));
    }

    private static By absurd(Part negation, Part formula) {
        return by("¬E", "⊥", negation, formula);
    }

    private static By hyp(String formula) {
        return by("Hyp", formula);
    }

    private static Premise premise(int position, String formula) {
        return new Premise(position, formula, List.of());
    }

    private static Premise under(int position, String hypothesis, String formula) {
        return new Premise(position, formula, List.of(hypothesis));
    }
}
