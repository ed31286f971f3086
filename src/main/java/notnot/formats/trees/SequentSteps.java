package notnot.formats.trees;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.kernel.Rule;
import notnot.kernel.Step;
import notnot.proof.Formulas;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/**
 * Spells out one step of a sequent calculus that has no structural rules, such as G3, as a rule of lk with the
 * weakenings and contractions around it.
 */
final class SequentSteps {
    /** A formula on the left or on the right of the turnstile. */
    private record Member(boolean left, Expr formula) {
        String side() {
            return left ? "L" : "R";
        }
    }

    /** One use of a logical rule: the formulas that it takes from each premise, and those that it makes of them. */
    private record Use(String rule, List<List<Member>> taken, List<Member> made) {
        boolean sharesContexts() {
            return rule.equals("∧R") || rule.equals("∨L");
        }
    }

    private final Judgment conclusion;
    private final Set<Member> atEnd;
    private final List<Set<Member>> premises;
    private final Set<String> allowed;

    /** Only the given rules may make the step. */
    SequentSteps(Judgment conclusion, List<Judgment> premises, List<Rule> rules) {
        this.conclusion = conclusion;
        this.atEnd = distinct(conclusion);
        this.premises = premises.stream().map(SequentSteps::distinct).toList();
        this.allowed = rules.stream().map(Rule::name).collect(Collectors.toSet());
    }

    /** What makes the kernel's steps from the step as drawn; null if none of the rules does. */
    @Nullable
    Function<Step.Claim, Step> unfolding() {
        return ways().filter(this::leadsToConclusion)
                .findFirst()
                .<Function<Step.Claim, Step>>map(uses -> drawn -> unfolded(uses, drawn))
                .orElse(null);
    }

    /** Each way is the logical rules to use in turn. */
    private Stream<List<Use>> ways() {
        List<List<Use>> ways = new ArrayList<>();
        if (premises.size() == 1 && isStructural(premises.get(0))) {
            ways.add(List.of());
        }
        for (Member principal : atEnd) {
            List<Use> uses = uses(principal).stream().filter(this::applies).toList();
            if (!uses.isEmpty()) {
                ways.add(uses);
            }
        }
        for (Member cut : premises.size() == 2 ? premises.get(0) : Set.<Member>of()) {
            Use use = new Use("Cut", List.of(List.of(right(cut.formula())), List.of(left(cut.formula()))), List.of());
            if (applies(use)) {
                ways.add(List.of(use));
            }
        }
        return ways.stream();
    }

    /** Several weakenings or contractions at once, on a side that the step's name allows. */
    private boolean isStructural(Set<Member> premise) {
        return atEnd.equals(premise)
                ? allowed.contains("CL") || allowed.contains("CR")
                : atEnd.stream().allMatch(member -> premise.contains(member) || allowed.contains("W" + member.side()));
    }

    private List<Use> uses(Member principal) {
        Expr formula = principal.formula();
        List<Member> made = List.of(principal);
        if (premises.isEmpty()) {
            return List.of(
                    formula.equals(principal.left() ? Formulas.FALSE : Formulas.TRUE)
                            ? new Use(formula.text() + principal.side(), List.of(), made)
                            : new Use("Ax", List.of(), List.of(left(formula), right(formula))));
        }
        String connective = Formulas.connective(formula);
        String rule = connective + principal.side();
        List<Member> parts = formula.args().stream()
                .map(part -> new Member(principal.left(), part))
                .toList();
        return switch (rule) {
            case "∧L", "∨R" ->
                List.of(
                        new Use(rule + "1", List.of(parts.subList(0, 1)), made),
                        new Use(rule + "2", List.of(parts.subList(1, 2)), made));
            case "∧R", "∨L" -> List.of(new Use(rule, List.of(parts.subList(0, 1), parts.subList(1, 2)), made));
            case "⊃L" -> List.of(new Use(rule, List.of(List.of(right(formula.arg(0))), parts.subList(1, 2)), made));
            case "⊃R" -> List.of(new Use(rule, List.of(List.of(left(formula.arg(0)), parts.get(1))), made));
            case "¬L", "¬R" ->
                List.of(new Use(rule, List.of(List.of(new Member(!principal.left(), formula.arg(0)))), made));
            default -> List.of();
        };
    }

    private boolean applies(Use use) {
        boolean applies = allowed.contains(use.rule()) && use.taken().size() == premises.size();
        for (int i = 0; applies && i < premises.size(); i++) {
            applies = use.taken().get(i).stream().anyMatch(premises.get(i)::contains);
        }
        return applies && atEnd.containsAll(use.made());
    }

    private boolean leadsToConclusion(List<Use> uses) {
        for (int i = 0; i < premises.size(); i++) {
            Set<Member> kept = new LinkedHashSet<>(premises.get(i));
            for (Use use : uses) {
                use.taken().get(i).forEach(kept::remove);
            }
            if (!atEnd.containsAll(kept)) {
                return false;
            }
        }
        return true;
    }

    private Step unfolded(List<Use> uses, Step.Claim drawn) {
        List<Step.Claim> above =
                drawn.premises().stream().map(Step.Claim.class::cast).toList();
        for (Use use : uses) {
            above = List.of(applied(use, above, drawn.offset()));
        }
        Step.Claim last = restructured(above.get(0), members(conclusion), drawn.offset());
        return new Step.Claim(last.rule(), conclusion, last.premises(), null, null, last.offset());
    }

    private Step.Claim applied(Use use, List<Step.Claim> above, int offset) {
        List<List<Member>> contexts = new ArrayList<>();
        for (int i = 0; i < above.size(); i++) {
            Set<Member> context = distinct(above.get(i).conclusion());
            use.taken().get(i).forEach(context::remove);
            contexts.add(List.copyOf(context));
        }
        Stream<Member> all = contexts.stream().flatMap(List::stream);
        List<Member> joined = (use.sharesContexts() ? all.distinct() : all).toList();
        List<Step> fitted = new ArrayList<>();
        for (int i = 0; i < above.size(); i++) {
            List<Member> context = use.sharesContexts() ? joined : contexts.get(i);
            fitted.add(restructured(above.get(i), both(context, use.taken().get(i)), offset));
        }
        return step(use.rule(), both(joined, use.made()), fitted, offset);
    }

    /** Contractions come first, since a sequent of lj has no room for a second formula on the right. */
    private Step.Claim restructured(Step.Claim from, List<Member> wanted, int offset) {
        Step.Claim last = from;
        List<Member> held = members(from.conclusion());
        List<Member> missing = new ArrayList<>(wanted);
        for (Member member : List.copyOf(held)) {
            if (!missing.remove(member)) {
                held.remove(member);
                last = step("C" + member.side(), held, List.of(last), offset);
            }
        }
        for (Member member : missing) {
            held.add(member);
            last = step("W" + member.side(), held, List.of(last), offset);
        }
        return last;
    }

    private Step.Claim step(String rule, List<Member> members, List<Step> above, int offset) {
        List<Context> sides = Stream.of(true, false)
                .map(left -> Context.of(members.stream()
                        .filter(member -> member.left() == left)
                        .map(Member::formula)
                        .toList()))
                .toList();
        return new Step.Claim(rule, conclusion.withContexts(sides), above, null, null, offset);
    }

    private static List<Member> members(Judgment sequent) {
        List<Member> members = new ArrayList<>();
        sequent.contexts().get(0).entries().forEach(formula -> members.add(left(formula)));
        sequent.contexts().get(1).entries().forEach(formula -> members.add(right(formula)));
        return members;
    }

    private static Set<Member> distinct(Judgment sequent) {
        return new LinkedHashSet<>(members(sequent));
    }

    private static List<Member> both(List<Member> first, List<Member> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static Member left(Expr formula) {
        return new Member(true, formula);
    }

    private static Member right(Expr formula) {
        return new Member(false, formula);
    }
}
