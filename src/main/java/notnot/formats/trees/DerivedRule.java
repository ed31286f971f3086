package notnot.formats.trees;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import notnot.kernel.Step;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.Parser;

/** A rule of the textbooks that a system lacks, as the steps that it stands for. The kernel sees only those. */
final class DerivedRule {
    /** A step of the unfolding, with its formula in the letters A, B and C. */
    sealed interface Part {}

    /** A premise of the derived rule, with the hypotheses that the rule discharges from it. */
    record Premise(int position, String formula, List<String> hypotheses) implements Part {}

    record By(String rule, String formula, List<Part> premises) implements Part {}

    private final String name;
    private final boolean usual;
    private final By unfolding;
    private final List<Premise> premises = new ArrayList<>();
    private final Map<String, Expr> patterns = new HashMap<>();
    private final Parser parser;

    DerivedRule(String name, boolean usual, By unfolding, Parser parser) {
        this.name = name;
        this.usual = usual;
        this.unfolding = unfolding;
        this.parser = parser;
        collect(unfolding);
        premises.sort((first, second) -> first.position() - second.position());
    }

    String name() {
        return name;
    }

    /** Whether it is recognised without its name. */
    boolean isUsual() {
        return usual;
    }

    /**
     * What the letters may stand for. Contexts are left to the kernel.
     *
     * @param hypotheses those of each premise, for a letter that is only in what the rule discharges
     */
    List<Map<Expr, Expr>> matches(Judgment conclusion, List<Judgment> above, IntFunction<List<Expr>> hypotheses) {
        Map<Expr, Expr> letters = new HashMap<>();
        boolean fits =
                above.size() == premises.size() && match(pattern(unfolding.formula()), conclusion.part(0), letters);
        for (int i = 0; fits && i < above.size(); i++) {
            fits = match(pattern(premises.get(i).formula()), above.get(i).part(0), letters);
        }
        if (!fits) {
            return List.of();
        }
        List<Map<Expr, Expr>> matches = new ArrayList<>();
        boolean open = false;
        for (Premise premise : premises) {
            for (String hypothesis : premise.hypotheses()) {
                if (isKnown(pattern(hypothesis), letters)) {
                    continue;
                }
                open = true;
                for (Expr entry : hypotheses.apply(premise.position())) {
                    Map<Expr, Expr> more = new HashMap<>(letters);
                    if (match(pattern(hypothesis), entry, more)) {
                        matches.add(more);
                    }
                }
            }
        }
        return open ? matches : List.of(letters);
    }

    private static boolean isKnown(Expr pattern, Map<Expr, Expr> letters) {
        return pattern.isName()
                ? letters.containsKey(pattern)
                : pattern.args().stream().allMatch(arg -> isKnown(arg, letters));
    }

    List<Expr> discharges(int premise, Map<Expr, Expr> letters) {
        return premises.get(premise).hypotheses().stream()
                .map(hypothesis -> instance(pattern(hypothesis), letters))
                .toList();
    }

    /** The steps for one use of the rule. They all have its place, and those that discharge for it have its label. */
    Step unfold(Step.Claim use, Map<Expr, Expr> letters) {
        return step(unfolding, use.conclusion(), use, letters);
    }

    private Step step(By part, Judgment conclusion, Step.Claim use, Map<Expr, Expr> letters) {
        List<Step> above = new ArrayList<>();
        for (Part premise : part.premises()) {
            if (premise instanceof By by) {
                List<Expr> formula = List.of(instance(pattern(by.formula()), letters));
                above.add(step(by, new Judgment(conclusion.form(), List.of(), formula), use, letters));
            } else if (premise instanceof Premise given) {
                above.add(use.premises().get(given.position()));
            }
        }
        String label = part.rule().matches("⊃I|¬I|∨E|RAA") && dischargesForUse(part) ? use.label() : null;
        return new Step.Claim(part.rule(), conclusion, above, label, null, use.offset());
    }

    private static boolean dischargesForUse(Part part) {
        return part instanceof By by
                ? by.premises().stream().anyMatch(DerivedRule::dischargesForUse)
                : !((Premise) part).hypotheses().isEmpty();
    }

    private void collect(Part part) {
        if (part instanceof By by) {
            by.premises().forEach(this::collect);
        } else if (part instanceof Premise premise) {
            premises.add(premise);
        }
    }

    private Expr pattern(String formula) {
        return patterns.computeIfAbsent(formula, text -> parser.judgment(text).part(0));
    }

    private static boolean match(Expr pattern, Expr formula, Map<Expr, Expr> letters) {
        if (pattern.isName()) {
            return letters.computeIfAbsent(pattern, letter -> formula).equals(formula);
        }
        boolean fits = formula.is(pattern.text());
        for (int i = 0; fits && i < pattern.arity(); i++) {
            fits = match(pattern.arg(i), formula.arg(i), letters);
        }
        return fits;
    }

    private static Expr instance(Expr pattern, Map<Expr, Expr> letters) {
        return pattern.isName()
                ? Objects.requireNonNull(letters.get(pattern))
                : pattern.withArgs(pattern.args().stream()
                        .map(arg -> instance(arg, letters))
                        .toArray(Expr[]::new));
    }
}
