package notnot.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** An inference rule: premises over a conclusion, with side conditions. */
public final class Rule {
    /** What a rule is called, and how it is listed. None of it bears on validity. */
    public record Heading(String name, List<String> synonyms, boolean classical, boolean derived) {}

    private final Heading heading;
    private final Letters letters;
    private final List<Schema> premises;
    private final Schema conclusion;
    private final List<Condition> conditions;
    private final List<Condition> requirements;
    private final List<List<Pattern>> discharges;
    private final List<Pattern> assumptions;

    /** The schemas and conditions must all have been made with these letters. */
    public Rule(
            Heading heading, Letters letters, List<Schema> premises, Schema conclusion, List<Condition> conditions) {
        this.heading = heading;
        this.letters = letters;
        this.premises = List.copyOf(premises);
        this.conclusion = conclusion;
        this.conditions = List.copyOf(conditions);
        List<Pattern> below = conclusion.hypotheses();
        this.discharges = IntStream.range(0, premises.size())
                .mapToObj(i -> premises.get(i).hypotheses().stream()
                        .filter(entry -> !below.contains(entry))
                        .toList())
                .toList();
        List<Pattern> assumed = new ArrayList<>(below);
        for (Condition condition : conditions) {
            if (condition instanceof Conditions.InContext member
                    && member.zone().shared()) {
                assumed.add(member.entry());
            }
        }
        this.assumptions = premises.isEmpty() ? List.copyOf(assumed) : List.of();
        List<Condition> required = new ArrayList<>(letters.ranges());
        required.addAll(conditions);
        required.addAll(conclusion.wellFormedness());
        for (Schema premise : premises) {
            required.addAll(premise.wellFormedness());
        }
        this.requirements = List.copyOf(required);
    }

    public String name() {
        return heading.name();
    }

    public List<String> synonyms() {
        return heading.synonyms();
    }

    public boolean isClassical() {
        return heading.classical();
    }

    public boolean isDerived() {
        return heading.derived();
    }

    public List<Schema> premises() {
        return premises;
    }

    public Schema conclusion() {
        return conclusion;
    }

    public List<Condition> conditions() {
        return conditions;
    }

    /** Its side conditions, with those that its letters and contexts imply and that it does not print. */
    List<Condition> requirements() {
        return requirements;
    }

    /** The position of the first requirement that fails, or -1. Those that wait for the premises are not asked. */
    int unmet(Reading reading, boolean contextsKnown) {
        for (int i = 0; i < requirements.size(); i++) {
            Condition condition = requirements.get(i);
            boolean asked = !condition.waitsForPremises() && (contextsKnown || reading.knows(condition.operands()));
            if (asked && !condition.holds(reading)) {
                return i;
            }
        }
        return -1;
    }

    /** The hypotheses that a premise has and the conclusion has not. */
    public List<Pattern> discharges(int premise) {
        return discharges.get(premise);
    }

    /** The hypotheses that a rule without premises, such as Hyp, takes from its context. */
    public List<Pattern> assumptions() {
        return assumptions;
    }

    Letters letters() {
        return letters;
    }

    @Override
    public String toString() {
        return name();
    }
}
