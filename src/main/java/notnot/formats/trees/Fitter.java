package notnot.formats.trees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import notnot.formats.trees.Rulebook.Choice;
import notnot.kernel.Matcher;
import notnot.kernel.Mismatch;
import notnot.kernel.Pattern;
import notnot.kernel.Reading;
import notnot.kernel.Rule;
import notnot.kernel.Step;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/** Tries rules on one step, with its premises in every order. */
final class Fitter {
    private static final int MOST_REORDERED = 5;
    private static final Comparator<Miss> PROGRESS = Comparator.<Miss, Mismatch.Kind>comparing(
                    miss -> miss.mismatch().kind())
            .thenComparingLong(Miss::resemblance)
            .thenComparingInt(miss -> miss.mismatch().premise());

    private record Miss(Mismatch mismatch, long resemblance, Instance claim) {}

    private final Dialect dialect;
    private final Judgment conclusion;
    private final List<Judgment> premises;
    private final List<Assumptions> waiting;
    private final List<List<Integer>> orders = new ArrayList<>();

    /** For a leaf. */
    Fitter(Dialect dialect, Judgment conclusion) {
        this(dialect, conclusion, List.of(), List.of());
    }

    Fitter(Dialect dialect, Judgment conclusion, List<Judgment> premises, List<Assumptions> waiting) {
        this.waiting = waiting;
        this.dialect = dialect;
        this.conclusion = conclusion;
        this.premises = premises;
        List<Integer> drawn = IntStream.range(0, premises.size()).boxed().toList();
        if (drawn.size() > MOST_REORDERED) {
            orders.add(drawn);
        } else {
            permute(List.of(), drawn);
        }
    }

    /** The system's own rules come before derived ones, and the order as drawn before others. */
    List<Instance> instances(Choice choice, boolean named) {
        List<Instance> instances = new ArrayList<>();
        for (List<Integer> order : orders) {
            for (Rule rule : choice.rules()) {
                Matcher.Fit fit = rule.premises().size() == order.size()
                        ? matcher(rule, order).match()
                        : null;
                if (fit != null) {
                    // Between sequents the kernel chooses best, since it sees the contexts and conditions above.
                    String name = named || conclusion.leavesContextsOut() ? rule.name() : null;
                    instances.add(Instance.claimed(name, order, discharges(fit.reading())));
                }
            }
        }
        for (DerivedRule rule : choice.derived()) {
            for (List<Integer> order : orders) {
                for (Map<Expr, Expr> letters :
                        rule.matches(conclusion, ordered(order), i -> hypotheses(order.get(i)))) {
                    List<List<Expr>> discharges = IntStream.range(0, order.size())
                            .mapToObj(premise -> rule.discharges(premise, letters))
                            .toList();
                    if (keepsHypotheses(order, discharges)) {
                        instances.add(new Instance(order, discharges, step -> rule.unfold(step, letters)));
                    }
                }
            }
        }
        for (int i = 0; dialect.addsStructure() && instances.isEmpty() && i < orders.size(); i++) {
            Function<Step.Claim, Step> steps =
                    new SequentSteps(conclusion, ordered(orders.get(i)), choice.rules()).unfolding();
            if (steps != null) {
                instances.add(new Instance(orders.get(i), Collections.nCopies(premises.size(), List.of()), steps));
            }
        }
        return instances;
    }

    /** The hypothesis that a leaf stands for under one of these rules, such as Hyp. */
    @Nullable
    Expr assumption(List<Rule> rules) {
        for (Rule rule : rules) {
            Matcher.Fit fit = rule.assumptions().size() == 1
                    ? matcher(rule, orders.get(0)).match()
                    : null;
            if (fit != null) {
                return fit.reading().expr(rule.assumptions().get(0));
            }
        }
        return null;
    }

    /** For a step that fits none of these rules: the rule and order that get farthest, for the kernel to explain. */
    Instance nearest(List<Rule> rules, boolean named) {
        List<Miss> misses = new ArrayList<>();
        for (List<Integer> order : orders) {
            for (Rule rule : rules) {
                Matcher matcher = matcher(rule, order);
                if (matcher.match() == null
                        && (named || matcher.mismatch().kind().compareTo(Mismatch.Kind.PART) > 0)) {
                    Instance claim = Instance.claimed(named ? rule.name() : null, order, List.of());
                    misses.add(new Miss(matcher.mismatch(), resemblance(rule, order), claim));
                }
            }
        }
        return misses.stream().max(PROGRESS).map(Miss::claim).orElseGet(() -> asDrawn(null));
    }

    Instance asDrawn(@Nullable String rule) {
        return Instance.claimed(rule, orders.get(0), List.of());
    }

    private List<Expr> hypotheses(int premise) {
        Judgment judgment = premises.get(premise);
        return judgment.leavesContextsOut()
                ? waiting.get(premise).entries()
                : judgment.context().entries();
    }

    /** Whether each hypothesis that a premise writes is discharged or in the conclusion. */
    private boolean keepsHypotheses(List<Integer> order, List<List<Expr>> discharges) {
        for (int i = 0; i < order.size() && !conclusion.leavesContextsOut(); i++) {
            Judgment premise = premises.get(order.get(i));
            Context atHand = conclusion.context();
            for (Expr entry : discharges.get(i)) {
                atHand = atHand.append(entry);
            }
            if (!premise.leavesContextsOut() && !premise.context().isWithin(atHand)) {
                return false;
            }
        }
        return true;
    }

    /** How many premises have the main connective that the rule asks for. */
    private long resemblance(Rule rule, List<Integer> order) {
        return IntStream.range(0, Math.min(order.size(), rule.premises().size()))
                .filter(i -> rule.premises().get(i).parts().stream()
                        .anyMatch(part -> part instanceof Pattern.Node node
                                && premises.get(order.get(i)).parts().stream()
                                        .anyMatch(written -> written.is(node.operator()))))
                .count();
    }

    private Matcher matcher(Rule rule, List<Integer> order) {
        List<Matcher.Premise> claims = ordered(order).stream()
                .map(premise -> new Matcher.Premise(premise, dialect.isLogic()))
                .toList();
        return new Matcher(dialect.system(), rule, conclusion, claims, !conclusion.leavesContextsOut());
    }

    private List<Judgment> ordered(List<Integer> order) {
        return order.stream().map(premises::get).toList();
    }

    private static List<List<Expr>> discharges(Reading reading) {
        List<List<Expr>> discharges = new ArrayList<>();
        for (int premise = 0; premise < reading.rule().premises().size(); premise++) {
            List<Pattern> patterns = reading.rule().discharges(premise);
            discharges.add(patterns.stream()
                    .map(reading::expr)
                    .filter(Objects::nonNull)
                    .toList());
        }
        return discharges;
    }

    private void permute(List<Integer> chosen, List<Integer> left) {
        if (left.isEmpty()) {
            orders.add(chosen);
        }
        for (Integer next : left) {
            List<Integer> longer = new ArrayList<>(chosen);
            longer.add(next);
            permute(longer, left.stream().filter(other -> !other.equals(next)).toList());
        }
    }
}
