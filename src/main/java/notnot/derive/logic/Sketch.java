package notnot.derive.logic;

import static notnot.derive.logic.Subformulas.NONE;

import java.util.Arrays;

/**
 * A proof as the search builds it. Formulas are numbers, and a hypothesis is known by its formula alone, as in a file
 * without labels. So a sketch is right wherever its open hypotheses are at hand, and can be shared and moved freely.
 */
final class Sketch {
    enum Rule {
        HYP,
        IMPLIES_I,
        IMPLIES_E,
        TRUE_I,
        FALSE_E,
        AND_I,
        AND_E1,
        AND_E2,
        OR_I1,
        OR_I2,
        OR_E,
        RAA,
        PEIRCE,
        CONTRA,
        /** The second premise may assume what the first proves. */
        CUT,
        /** Its premise, with the hypotheses that it needs. If it occurs twice, it becomes a lemma. */
        SHARED
    }

    private static final int[] NO_FORMULAS = {};
    private static final long HUGE = Long.MAX_VALUE / 8;

    private final Rule rule;
    private final int formula;
    private final int[] hypotheses;
    private final Sketch[] premises;
    private final long size;

    private Sketch(Rule rule, int formula, int[] hypotheses, Sketch... premises) {
        this.rule = rule;
        this.formula = formula;
        this.hypotheses = hypotheses;
        this.premises = premises;
        long steps = rule == Rule.CUT ? 2 : rule == Rule.SHARED ? 0 : 1;
        for (Sketch premise : premises) {
            steps += premise.size;
        }
        this.size = Math.min(steps, HUGE);
    }

    static Sketch hyp(int formula) {
        return of(Rule.HYP, formula);
    }

    static Sketch of(Rule rule, int formula, Sketch... premises) {
        return new Sketch(rule, formula, NO_FORMULAS, premises);
    }

    /** A step that discharges one formula in each of its last premises. */
    static Sketch discharging(Rule rule, int formula, int[] discharged, Sketch... premises) {
        return new Sketch(rule, formula, discharged, premises);
    }

    static Sketch discharging(Rule rule, int formula, int discharged, Sketch premise) {
        return new Sketch(rule, formula, new int[] {discharged}, premise);
    }

    static Sketch cut(Sketch fact, Sketch body) {
        return new Sketch(Rule.CUT, body.formula, new int[] {fact.formula}, fact, body);
    }

    static Sketch shared(int[] needs, Sketch proof) {
        return new Sketch(Rule.SHARED, proof.formula, needs, proof);
    }

    Sketch withPremises(Sketch... replaced) {
        return Arrays.equals(premises, replaced) ? this : new Sketch(rule, formula, hypotheses, replaced);
    }

    Rule rule() {
        return rule;
    }

    int formula() {
        return formula;
    }

    int arity() {
        return premises.length;
    }

    Sketch premise(int position) {
        return premises[position];
    }

    /** The formula that it discharges in a premise, or {@link Subformulas#NONE}. */
    int dischargedIn(int premise) {
        int position = premise - (premises.length - hypotheses.length);
        return position < 0 || rule == Rule.SHARED ? NONE : hypotheses[position];
    }

    /** The open hypotheses of a shared sketch. */
    int[] needs() {
        return hypotheses;
    }

    /** Its steps, with everything unfolded. */
    long size() {
        return size;
    }
}
