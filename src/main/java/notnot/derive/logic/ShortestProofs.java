package notnot.derive.logic;

import static notnot.derive.logic.Subformulas.FALSE;
import static notnot.derive.logic.Subformulas.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import notnot.derive.logic.Sketch.Rule;
import notnot.derive.logic.Subformulas.Connective;
import org.jspecify.annotations.Nullable;

/**
 * Finds a shortest normal proof by iterative deepening. Each sequent in it is proved at the least strength that can,
 * and the provers rule out the sequents that have no proof.
 */
final class ShortestProofs {
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
    private record Option(Rule rule, int[] discharged, Sequent... premises) {}

    /** With a strength, the formula must come by eliminations from a hypothesis, within that strength. */
    private record Goal(int formula, @Nullable Strength eliminating) {}

    private static final int[] NOTHING = {};
    private static final int SEQUENT_WORK = 30;

    private final Logic logic;
    private final Subformulas formulas;
    private final Provers provers;
    private final Budget budget;
    private final Map<BitSet, Scope> scopes = new HashMap<>();

    ShortestProofs(Logic logic, Subformulas formulas, Provers provers, Budget budget) {
        this.logic = logic;
        this.formulas = formulas;
        this.provers = provers;
        this.budget = budget;
    }

    /** A shortest proof of what this one proves, or this one if no normal proof is shorter. */
    Sketch instead(BitSet hypotheses, Sketch proof) {
        Sequent sequent = scope(hypotheses).proving(proof.formula());
        Sketch shorter = sequent.strength() == null ? null : sequent.within(proof.size() - 1);
        return shorter == null ? proof : shorter;
    }

    private Scope scope(BitSet hypotheses) {
        return scopes.computeIfAbsent(hypotheses, Scope::new);
    }

    private final class Scope {
        private final BitSet hypotheses;
        /** What eliminations can lead to from the hypotheses. */
        private final BitSet reachable;

        private final Map<Goal, Sequent> sequents = new HashMap<>();

        Scope(BitSet hypotheses) {
            this.hypotheses = hypotheses;
            this.reachable = (BitSet) hypotheses.clone();
            for (int whole = reachable.length() - 1; whole >= 0; whole = reachable.previousSetBit(whole - 1)) {
                budget.spend(2);
                Connective connective = formulas.connective(whole);
                if (connective == Connective.AND) {
                    reachable.set(formulas.left(whole));
                }
                if (connective == Connective.AND || connective == Connective.IMPLIES) {
                    reachable.set(formulas.right(whole));
                }
            }
        }

        Scope with(int hypothesis) {
            return hypotheses.get(hypothesis) ? this : scope(Provers.with(hypotheses, hypothesis));
        }

        Sequent proving(int formula) {
            return sequent(new Goal(formula, null));
        }

        Sequent sequent(Goal goal) {
            budget.spend(SEQUENT_WORK);
            return sequents.computeIfAbsent(goal, first -> new Sequent(this, first));
        }
    }

    private final class Sequent {
        private final Scope scope;
        private final int formula;
        private final @Nullable Strength eliminating;
        /** No proof has fewer steps. */
        private long atLeast;

        private @Nullable Sketch shortest;
        private @Nullable List<Option> options;
        private @Nullable Strength weakest;
        private boolean decided;

        Sequent(Scope scope, Goal goal) {
            this.scope = scope;
            this.formula = goal.formula();
            this.eliminating = goal.eliminating();
            if (scope.hypotheses.get(formula)) {
                shortest = Sketch.hyp(formula);
            } else if (formulas.connective(formula) == Connective.TRUE) {
                shortest = Sketch.of(Rule.TRUE_I, formula);
            }
            atLeast = shortest == null ? 2 : 1;
        }

        @Nullable
        Strength strength() {
            if (!decided) {
                weakest = shortest != null
                        ? logic.strengths().get(0)
                        : eliminating == null
                                ? provers.weakest(scope.hypotheses, formula)
                                : scope.proving(formula).strength();
                decided = true;
            }
            return weakest;
        }

        @Nullable
        Sketch within(long steps) {
            while (shortest == null && atLeast <= steps) {
                shortest = attempt();
                atLeast += shortest == null ? 1 : 0;
            }
            return atLeast <= steps ? shortest : null;
        }

        private @Nullable Sketch attempt() {
            Strength allowed = eliminating == null ? strength() : eliminating;
            if (allowed == null) {
                return null;
            }
            if (options == null) {
                options = eliminating == null ? allOptions(allowed) : eliminations(allowed);
            }
            for (Option option : options) {
                Sketch proof = attempt(option, allowed);
                if (proof != null) {
                    return proof;
                }
            }
            return null;
        }

        private @Nullable Sketch attempt(Option option, Strength allowed) {
            budget.spend(2);
            long spare = atLeast - 1;
            for (Sequent premise : option.premises()) {
                spare -= premise.atLeast;
            }
            if (spare < 0) {
                return null;
            }
            for (Sequent premise : option.premises()) {
                Strength needed = premise.strength();
                if (needed == null || !allowed.includes(needed)) {
                    return null;
                }
            }
            Sketch[] proofs = new Sketch[option.premises().length];
            long left = atLeast - 1;
            for (int i = 0; i < proofs.length; i++) {
                long reserved = 0;
                for (int later = i + 1; later < proofs.length; later++) {
                    reserved += option.premises()[later].atLeast;
                }
                Sketch proof = option.premises()[i].within(left - reserved);
                if (proof == null) {
                    return null;
                }
                proofs[i] = proof;
                left -= proof.size();
            }
            return Sketch.discharging(option.rule(), formula, option.discharged(), proofs);
        }

        /** Of two that are equally short, the earlier reads better. */
        private List<Option> allOptions(Strength allowed) {
            List<Option> all = introductions();
            all.addAll(eliminations(allowed));
            scope.reachable.stream().forEach(major -> addAnyGoalRule(major, allowed, all));
            int denial = formulas.negation(formula);
            if (allowed == Strength.CLASSICAL && denial != NONE && !scope.hypotheses.get(denial)) {
                Sequent premise = scope.with(denial).proving(logic == Logic.CPL ? formula : FALSE);
                all.add(new Option(logic == Logic.CPL ? Rule.PEIRCE : Rule.RAA, new int[] {denial}, premise));
            }
            return all;
        }

        private List<Option> introductions() {
            List<Option> found = new ArrayList<>();
            int left = formulas.left(formula);
            int right = formulas.right(formula);
            Connective connective = formulas.connective(formula);
            if (connective == Connective.AND) {
                found.add(new Option(Rule.AND_I, NOTHING, scope.proving(left), scope.proving(right)));
            } else if (connective == Connective.OR) {
                found.add(new Option(Rule.OR_I1, NOTHING, scope.proving(left)));
                found.add(new Option(Rule.OR_I2, NOTHING, scope.proving(right)));
            } else if (connective == Connective.IMPLIES && !(logic == Logic.CPL && formulas.isNegation(formula))) {
                found.add(new Option(
                        Rule.IMPLIES_I, new int[] {left}, scope.with(left).proving(right)));
            }
            return found;
        }

        private List<Option> eliminations(Strength allowed) {
            List<Option> found = new ArrayList<>();
            for (int whole : formulas.wholes(formula)) {
                if (!scope.reachable.get(whole)) {
                    continue;
                }
                int left = formulas.left(whole);
                if (formulas.connective(whole) == Connective.AND) {
                    found.add(new Option(left == formula ? Rule.AND_E1 : Rule.AND_E2, NOTHING, major(whole, allowed)));
                } else if (formulas.connective(whole) == Connective.IMPLIES && formulas.right(whole) == formula) {
                    found.add(new Option(Rule.IMPLIES_E, NOTHING, major(whole, allowed), scope.proving(left)));
                }
            }
            return found;
        }

        /** ∨E, ⊥E and Contra conclude anything. */
        private void addAnyGoalRule(int major, Strength allowed, List<Option> found) {
            int left = formulas.left(major);
            int right = formulas.right(major);
            if (logic == Logic.CPL) {
                if (formulas.isNegation(major) && allowed.includes(Strength.EXPLOSIVE)) {
                    found.add(new Option(Rule.CONTRA, NOTHING, major(major, allowed), scope.proving(left)));
                }
            } else if (major == FALSE && formula != FALSE) {
                found.add(new Option(Rule.FALSE_E, NOTHING, major(major, allowed)));
            } else if (formulas.connective(major) == Connective.OR
                    && !scope.hypotheses.get(left)
                    && !scope.hypotheses.get(right)) {
                Sequent first = scope.with(left).proving(formula);
                Sequent second = scope.with(right).proving(formula);
                found.add(new Option(Rule.OR_E, new int[] {left, right}, major(major, allowed), first, second));
            }
        }

        private Sequent major(int premise, Strength allowed) {
            return scope.sequent(new Goal(premise, allowed));
        }
    }
}
