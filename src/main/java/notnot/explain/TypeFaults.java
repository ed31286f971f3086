package notnot.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import notnot.kernel.Condition;
import notnot.kernel.Conditions;
import notnot.kernel.Conversion;
import notnot.kernel.CubeClass;
import notnot.kernel.Inference;
import notnot.kernel.Mismatch;
import notnot.kernel.Pattern;
import notnot.kernel.ProofSystem;
import notnot.kernel.Reading;
import notnot.kernel.Rule;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.systems.NamedSpecification;
import notnot.systems.PureTypeSystems;
import notnot.systems.Specification;
import notnot.systems.Systems;
import org.jspecify.annotations.Nullable;

/** The words of type theory for the faults and properties of pure type systems. */
public final class TypeFaults {
    private final Reading reading;
    private final TypeWords words;
    private final String rule;

    private TypeFaults(Reading reading, TypeWords words) {
        this.reading = reading;
        this.words = words;
        this.rule = reading.rule().name();
    }

    /** Null where the general words will do. */
    static @Nullable Explanation explain(Inference step, Mismatch mismatch) {
        TypeWords words = words(mismatch.reading().system());
        Condition condition = mismatch.condition();
        return words == null || condition == null
                ? null
                : new TypeFaults(mismatch.reading(), words).unmet(condition, step);
    }

    /** Why a rule of Figure 5 is not in this system; null for any other name. */
    static @Nullable String lacking(ProofSystem system, String ruleName) {
        TypeWords words = words(system);
        Rule rule = words == null
                ? null
                : Systems.named(NamedSpecification.C.systemName(true)).rule(ruleName);
        if (words == null || rule == null) {
            return null;
        }
        boolean hasFigure5 = system.rule("β") != null;
        return PureTypeSystems.ruleMarkedIn(rule.name())
                .filter(needed -> hasFigure5)
                .map(needed -> rule.name() + " " + words.missingRule(needed.get(0), needed.get(1), null))
                .orElse("only the eight domain-free systems of the cube have the rules of Figure 5");
    }

    /** Lines for {@code rules} about a specification; none for another kind of system. */
    public static List<String> properties(ProofSystem system) {
        return Specification.inTables(system)
                .map(specification -> List.of(
                        "Sorts:  " + String.join(", ", specification.sorts()),
                        "Axioms: " + Specification.texts(specification.axioms()),
                        "Rules:  " + Specification.texts(specification.rules()),
                        property("functional", specification.notFunctional()),
                        property("injective", specification.notInjective()),
                        property("logical", specification.notLogical())
                                + (specification.notLogical().isEmpty()
                                        ? ", with " + specification.prop() + " as the sort of propositions"
                                        : ""),
                        property("locally persistent", specification.notLocallyPersistent()),
                        property("non-dependent", specification.notNonDependent())))
                .orElse(List.of());
    }

    private static String property(String name, Optional<String> obstacle) {
        return obstacle.map(why -> "not " + name + ": " + why).orElse(name);
    }

    private static @Nullable TypeWords words(ProofSystem system) {
        boolean hasTerms = system.notation().categories().stream()
                .anyMatch(category -> category.name().equals("term"));
        return Specification.inTables(system)
                .filter(specification -> hasTerms)
                .map(specification -> new TypeWords(system, specification))
                .orElse(null);
    }

    private @Nullable Explanation unmet(Condition condition, Inference step) {
        if (condition instanceof Conversion.Convertible types) {
            Expr left = value(types.left());
            Expr right = value(types.right());
            return words.inconvertible(
                    rule + " needs " + words.text(left) + " and " + words.text(right)
                            + " to be β-equal, and they are not",
                    left,
                    right);
        }
        if (condition instanceof CubeClass.Required required) {
            return misclassified(required);
        }
        if (condition instanceof Conditions.Undeclared fresh) {
            return Explanation.of(rule + " needs a new variable, but the context already declares "
                    + words.text(value(fresh.variable())));
        }
        return condition instanceof Conditions.InTable row ? unlisted(row, step) : null;
    }

    private Explanation misclassified(CubeClass.Required required) {
        Expr type = value(required.type());
        CubeClass found = CubeClass.of(type);
        return Explanation.of(rule + " needs " + words.text(type) + " to be " + noun(required.wanted()) + ", but it is "
                + noun(found));
    }

    private static String noun(CubeClass cubeClass) {
        return switch (cubeClass) {
            case CONSTRUCTOR -> "a constructor (a type of objects)";
            case KIND -> "a kind (a type of constructors)";
            case NEITHER -> "neither a constructor nor a kind";
        };
    }

    private @Nullable Explanation unlisted(Conditions.InTable condition, Inference step) {
        List<Expr> row = condition.row().stream().map(this::value).toList();
        int width = List.of(Specification.SORTS, Specification.AXIOMS, Specification.RULES)
                        .indexOf(condition.table())
                + 1;
        if (width != row.size()) {
            return null;
        }
        for (Expr cell : row) {
            if (!reading.system().table(Specification.SORTS).contains(List.of(cell))) {
                return Explanation.of(
                                rule + " needs " + role(cell, step) + " to be a sort, but it is " + words.text(cell))
                        .withHint(words.sorts());
            }
        }
        return Explanation.of(
                width == 2
                        ? "this step "
                                + words.missingAxiom(
                                        row.get(0).text(), row.get(1).text())
                        : words.text(step.conclusion().part(0)) + " "
                                + words.missingRule(
                                        row.get(0).text(),
                                        row.get(1).text(),
                                        row.get(2).text()));
    }

    /** What the term is in the step: the type of a premise or of the conclusion, or else its subject. */
    private String role(Expr term, Inference step) {
        List<Judgment> judgments = new ArrayList<>(List.of(step.conclusion()));
        step.premises().forEach(premise -> judgments.add(premise.claim()));
        Collections.reverse(judgments);
        return judgments.stream()
                .filter(judgment ->
                        judgment.parts().size() == 2 && judgment.part(1).equals(term))
                .findFirst()
                .map(judgment -> "the type of " + words.text(judgment.part(0)))
                .orElse("its subject");
    }

    private Expr value(Pattern pattern) {
        return Objects.requireNonNullElse(reading.expr(pattern), Expr.name("…"));
    }
}
