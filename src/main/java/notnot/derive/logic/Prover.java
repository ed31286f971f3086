package notnot.derive.logic;

import static notnot.derive.logic.Subformulas.FALSE;
import static notnot.derive.logic.Subformulas.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import notnot.derive.logic.Decision.Proved;
import notnot.derive.logic.Decision.World;
import notnot.derive.logic.Sketch.Rule;
import notnot.derive.logic.Subformulas.Connective;
import org.jspecify.annotations.Nullable;

/**
 * Decides sequents without classical rules, and gives a proof or a world that refutes them.
 *
 * <p>It introduces the goal's ⊃ and ∧, splits the disjunctions among the facts, and applies each implication whose
 * antecedent it can prove. When nothing is left to do, the facts are a world, below the worlds of the failed attempts.
 * Every call has more facts or a smaller goal, so it ends without a check for loops.
 */
final class Prover {
    private static final int LOOKAHEAD_DEPTH = 12;

    private final Subformulas formulas;
    private final Strength strength;
    private final Budget budget;
    private final Facts facts;
    private final Memory memory;

    Prover(Subformulas formulas, Strength strength, Memory memory, Budget budget) {
        this.formulas = formulas;
        this.strength = strength;
        this.budget = budget;
        this.facts = new Facts(formulas, strength, budget);
        this.memory = memory;
    }

    Decision decide(BitSet hypotheses, int goal) {
        facts.startFrom(hypotheses);
        return facts.leave(0, prove(goal));
    }

    private Decision prove(int goal) {
        budget.spend(1);
        if (goal != FALSE && facts.hold(goal)) {
            return Proved.hyp(goal);
        }
        if (facts.hold(FALSE)) {
            return goal == FALSE ? facts.contradiction() : facts.contradiction().then(Rule.FALSE_E, goal);
        }
        Decision known = memory.recall(facts.all(), goal);
        if (known != null) {
            return known;
        }
        Decision decision = switch (strength.introduction(formulas, goal)) {
            case IMPLIES -> implication(goal);
            case AND -> conjunction(goal);
            default -> {
                int disjunction = bestDisjunction(goal);
                yield disjunction == NONE ? new Saturation(goal).decision() : cases(disjunction, goal);
            }
        };
        return decision instanceof Proved proved ? memory.keep(proved) : decision;
    }

    private Decision under(int hypothesis, int goal) {
        int mark = facts.count();
        facts.assume(hypothesis);
        return facts.leave(mark, prove(goal));
    }

    private Decision implication(int goal) {
        Decision body = under(formulas.left(goal), formulas.right(goal));
        return body instanceof Proved proved ? proved.discharging(formulas.left(goal), Rule.IMPLIES_I, goal) : body;
    }

    private Decision conjunction(int goal) {
        Decision left = prove(formulas.left(goal));
        if (!(left instanceof Proved first)) {
            return left;
        }
        Decision right = prove(formulas.right(goal));
        return right instanceof Proved second ? first.and(second, Rule.AND_I, goal) : right;
    }

    /** A case that does not need its hypothesis proves the goal by itself. */
    private Decision cases(int disjunction, int goal) {
        int[] disjuncts = {formulas.left(disjunction), formulas.right(disjunction)};
        Sketch[] premises = new Sketch[3];
        premises[0] = Sketch.hyp(disjunction);
        BitSet needs = new BitSet();
        needs.set(disjunction);
        for (int i = 0; i < disjuncts.length; i++) {
            Decision branch = under(disjuncts[i], goal);
            if (!(branch instanceof Proved proved) || !proved.needs().get(disjuncts[i])) {
                return branch;
            }
            proved.needs().clear(disjuncts[i]);
            needs.or(proved.needs());
            premises[i + 1] = proved.proof();
        }
        return new Proved(Sketch.discharging(Rule.OR_E, goal, disjuncts, premises), needs);
    }

    /** Of the disjunctions with no disjunct among the facts, the one with the fewest cases that do not end at once. */
    private int bestDisjunction(int goal) {
        int best = NONE;
        int fewest = Integer.MAX_VALUE;
        budget.spend(facts.count());
        for (int position = facts.count() - 1; position >= 0 && fewest > 0; position--) {
            int fact = facts.get(position);
            if (formulas.connective(fact) == Connective.OR
                    && !facts.hold(formulas.left(fact))
                    && !facts.hold(formulas.right(fact))) {
                int open = openCases(fact, goal, LOOKAHEAD_DEPTH, fewest);
                if (open < fewest) {
                    fewest = open;
                    best = fact;
                }
            }
        }
        return best;
    }

    private int openCases(int formula, int goal, int depth, int enough) {
        if (formulas.connective(formula) == Connective.OR && depth > 0) {
            int left = openCases(formulas.left(formula), goal, depth - 1, enough);
            return left >= enough ? left : left + openCases(formulas.right(formula), goal, depth - 1, enough - left);
        }
        int mark = facts.count();
        facts.assume(formula);
        boolean closed = facts.hold(goal) || facts.hold(FALSE);
        facts.backTo(mark);
        return closed ? 0 : 1;
    }

    /** The search where no disjunction is left to split. What fails here is not forced by the world that it ends in. */
    private final class Saturation {
        private final int goal;
        private final List<World> successors = new ArrayList<>();
        private final BitSet failed = new BitSet();
        private @Nullable World refutation;

        Saturation(int goal) {
            this.goal = goal;
        }

        Decision decision() {
            Proved direct = introduced(goal);
            if (direct != null) {
                return direct;
            }
            int mark = facts.count();
            for (int position = mark - 1; position >= 0 && refutation == null; position--) {
                int fact = facts.get(position);
                if (strength.applies(formulas, fact) && !facts.hold(formulas.right(fact))) {
                    Proved argument = introduced(formulas.left(fact));
                    if (argument != null) {
                        facts.apply(fact, argument);
                        return facts.leave(mark, prove(goal));
                    }
                }
            }
            return refutation != null ? refutation : memory.keep(world());
        }

        /** A proof that ends in introductions, or is a fact. */
        private @Nullable Proved introduced(int formula) {
            budget.spend(1);
            if (facts.hold(formula)) {
                return Proved.hyp(formula);
            }
            if (failed.get(formula) || refutation != null) {
                return null;
            }
            Proved proved = switch (strength.introduction(formulas, formula)) {
                case AND -> both(formula);
                case OR -> either(formula);
                case IMPLIES -> hypothetical(formula);
                default -> null;
            };
            failed.set(formula, proved == null);
            return proved;
        }

        private @Nullable Proved both(int conjunction) {
            if (memory.recall(facts.all(), conjunction) instanceof Proved known) {
                return known;
            }
            Proved left = introduced(formulas.left(conjunction));
            Proved right = left == null ? null : introduced(formulas.right(conjunction));
            return left == null || right == null ? null : memory.keep(left.and(right, Rule.AND_I, conjunction));
        }

        private @Nullable Proved either(int disjunction) {
            Proved left = introduced(formulas.left(disjunction));
            if (left != null) {
                return left.then(Rule.OR_I1, disjunction);
            }
            Proved right = introduced(formulas.right(disjunction));
            return right == null ? null : right.then(Rule.OR_I2, disjunction);
        }

        private @Nullable Proved hypothetical(int implication) {
            int antecedent = formulas.left(implication);
            if (facts.hold(antecedent)) {
                Proved body = introduced(formulas.right(implication));
                return body == null ? null : body.discharging(antecedent, Rule.IMPLIES_I, implication);
            }
            for (World successor : successors) {
                if (!successor.forces(implication)) {
                    return null;
                }
            }
            Decision decision = prove(implication);
            if (decision instanceof World world) {
                successors.add(world);
                refutation = world.forces(goal) ? null : world;
            }
            return decision instanceof Proved proved ? proved : null;
        }

        private World world() {
            budget.spend(formulas.count());
            BitSet unforced = new BitSet(formulas.count());
            successors.forEach(successor -> successor.addUnforcedTo(unforced));
            for (int formula = 0; formula < formulas.count(); formula++) {
                int left = formulas.left(formula);
                int right = formulas.right(formula);
                boolean fails = switch (strength.introduction(formulas, formula)) {
                    case AND -> unforced.get(left) || unforced.get(right);
                    case OR -> unforced.get(left) && unforced.get(right);
                    case IMPLIES -> !unforced.get(left) && unforced.get(right);
                    default -> !facts.hold(formula);
                };
                if (fails) {
                    unforced.set(formula);
                }
            }
            return new World(unforced, List.copyOf(successors));
        }
    }
}
