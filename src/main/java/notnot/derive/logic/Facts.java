package notnot.derive.logic;

import static notnot.derive.logic.Subformulas.FALSE;

import java.util.BitSet;
import notnot.derive.logic.Decision.Proved;
import notnot.derive.logic.Sketch.Rule;
import notnot.derive.logic.Subformulas.Connective;
import org.jspecify.annotations.Nullable;

/** The hypotheses at hand and all that follows from them without a new assumption, newest last, each with its reason. */
final class Facts {
    private final Subformulas formulas;
    private final Strength strength;
    private final Budget budget;
    private final BitSet held = new BitSet();
    private final int[] order;
    /** The rule that gave each fact, and the compound formula that the rule eliminated or introduced. */
    private final Rule[] rules;

    private final int[] compounds;
    /** For a fact that ⊃E gave: the proof of the antecedent, if that is no fact itself. */
    private final @Nullable Proved[] arguments;

    private int count;

    Facts(Subformulas formulas, Strength strength, Budget budget) {
        this.formulas = formulas;
        this.strength = strength;
        this.budget = budget;
        this.order = new int[formulas.count()];
        this.rules = new Rule[formulas.count()];
        this.compounds = new int[formulas.count()];
        this.arguments = new Proved[formulas.count()];
    }

    boolean hold(int formula) {
        return held.get(formula);
    }

    /** Not to be changed. */
    BitSet all() {
        return held;
    }

    int count() {
        return count;
    }

    int get(int position) {
        return order[position];
    }

    /** Forgets everything, and assumes these. */
    void startFrom(BitSet hypotheses) {
        backTo(0);
        hypotheses.stream().forEach(hypothesis -> add(hypothesis, Rule.HYP, hypothesis));
        for (int formula = 0; formula < formulas.count(); formula++) {
            if (formulas.connective(formula) == Connective.TRUE) {
                add(formula, Rule.TRUE_I, formula);
            }
        }
        budget.spend(formulas.count() / 4);
        propagate(0);
    }

    void assume(int hypothesis) {
        int mark = count;
        add(hypothesis, Rule.HYP, hypothesis);
        propagate(mark);
    }

    /** Adds the consequent, which is no fact yet, of an implication that is one. */
    void apply(int implication, Proved argument) {
        int mark = count;
        add(formulas.right(implication), Rule.IMPLIES_E, implication);
        arguments[formulas.right(implication)] = argument;
        propagate(mark);
    }

    void backTo(int mark) {
        while (count > mark) {
            held.clear(order[--count]);
        }
    }

    /** Forgets the facts since the mark. A proof that needs one that was derived takes its derivation along. */
    Decision leave(int mark, Decision decision) {
        Decision result = decision;
        if (decision instanceof Proved proved) {
            Sketch proof = proved.proof();
            for (int position = count - 1; position >= mark; position--) {
                int fact = order[position];
                if (proved.needs().get(fact) && rules[fact] != Rule.HYP) {
                    proved.needs().clear(fact);
                    proof = Sketch.cut(reason(fact, proved.needs()), proof);
                }
            }
            result = new Proved(proof, proved.needs());
        }
        backTo(mark);
        return result;
    }

    /** The proof of ⊥, when that is a fact. It is never cut in, because cpl could not write it. */
    Proved contradiction() {
        BitSet needs = new BitSet();
        return new Proved(reason(FALSE, needs), needs);
    }

    private Sketch reason(int fact, BitSet needs) {
        Rule rule = rules[fact];
        int compound = compounds[fact];
        int left = formulas.left(compound);
        int right = formulas.right(compound);
        return switch (rule) {
            case HYP -> hyp(fact, needs);
            case AND_E1, AND_E2 -> Sketch.of(rule, fact, hyp(compound, needs));
            case IMPLIES_E -> Sketch.of(rule, fact, hyp(compound, needs), argument(fact, left, needs));
            case AND_I -> Sketch.of(rule, fact, hyp(left, needs), hyp(right, needs));
            case OR_I1 -> Sketch.of(rule, fact, hyp(left, needs));
            case OR_I2 -> Sketch.of(rule, fact, hyp(right, needs));
            case IMPLIES_I -> Sketch.discharging(rule, fact, left, hyp(right, needs));
            default -> Sketch.of(Rule.TRUE_I, fact);
        };
    }

    private Sketch argument(int fact, int antecedent, BitSet needs) {
        Proved argument = arguments[fact];
        if (argument == null) {
            return hyp(antecedent, needs);
        }
        needs.or(argument.needs());
        return argument.proof();
    }

    private static Sketch hyp(int formula, BitSet needs) {
        needs.set(formula);
        return Sketch.hyp(formula);
    }

    private void add(int fact, Rule rule, int compound) {
        if (!held.get(fact)) {
            held.set(fact);
            order[count++] = fact;
            rules[fact] = rule;
            compounds[fact] = compound;
            arguments[fact] = null;
        }
    }

    /** Breadth first, so that each fact gets a short reason. */
    private void propagate(int from) {
        for (int position = from; position < count && !hold(FALSE); position++) {
            int fact = order[position];
            budget.spend(1 + formulas.wholes(fact).length);
            eliminate(fact);
            for (int whole : formulas.wholes(fact)) {
                if (hold(whole)) {
                    eliminate(whole);
                } else if (!hold(FALSE)) {
                    introduce(whole);
                }
            }
        }
    }

    private void eliminate(int fact) {
        if (formulas.connective(fact) == Connective.AND) {
            add(formulas.left(fact), Rule.AND_E1, fact);
            add(formulas.right(fact), Rule.AND_E2, fact);
        } else if (strength.applies(formulas, fact) && hold(formulas.left(fact))) {
            add(formulas.right(fact), Rule.IMPLIES_E, fact);
        }
    }

    private void introduce(int whole) {
        boolean left = hold(formulas.left(whole));
        boolean right = hold(formulas.right(whole));
        Connective connective = formulas.connective(whole);
        if (connective == Connective.OR) {
            add(whole, left ? Rule.OR_I1 : Rule.OR_I2, whole);
        } else if (connective == Connective.AND && left && right) {
            add(whole, Rule.AND_I, whole);
        } else if (connective == Connective.IMPLIES && right) {
            add(whole, Rule.IMPLIES_I, whole);
        }
    }
}
