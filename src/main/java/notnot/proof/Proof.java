package notnot.proof;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import notnot.kernel.Step;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** A step without contexts, whose hypotheses are variables. It is not trusted: the kernel checks what it becomes. */
public sealed class Proof {
    public static final String HYP = "Hyp";
    public static final String IMPLIES_I = "⊃I";
    public static final String IMPLIES_E = "⊃E";
    public static final String NOT_I = "¬I";
    public static final String NOT_E = "¬E";
    public static final String TRUE_I = "⊤I";
    public static final String FALSE_E = "⊥E";
    public static final String AND_I = "∧I";
    public static final String AND_E1 = "∧E1";
    public static final String AND_E2 = "∧E2";
    public static final String OR_I1 = "∨I1";
    public static final String OR_I2 = "∨I2";
    public static final String OR_E = "∨E";
    public static final String PEIRCE = "Peirce";
    public static final String CONTRA = "Contra";
    public static final String RAA = "RAA";
    /** Stands for the rule of a step that uses a lemma. */
    public static final String USE = "use";

    /** The offset of a step that was put into a source before its translation. */
    private static final int INSERTED = Step.NOWHERE - 1;

    private final String rule;
    private final Expr formula;
    private final Expr effect;
    private final List<Proof> premises;
    private final List<Assumption> variables;
    private final @Nullable Theorem lemma;
    private final int offset;

    Proof(
            String rule,
            Expr formula,
            Expr effect,
            List<Proof> premises,
            List<Assumption> variables,
            @Nullable Theorem lemma,
            int offset) {
        this.rule = rule;
        this.formula = formula;
        this.effect = effect;
        this.premises = premises;
        this.variables = variables;
        this.lemma = lemma;
        this.offset = offset;
    }

    /** A step that discharges nothing. */
    public static Proof of(String rule, Expr formula, Proof... premises) {
        return binding(rule, formula, List.of(), premises);
    }

    /** A step that discharges one variable in each of its last premises. */
    public static Proof binding(String rule, Expr formula, List<Assumption> variables, Proof... premises) {
        return new Proof(rule, formula, Formulas.TRIVIAL, List.of(premises), variables, null, Step.NOWHERE);
    }

    public static Proof hyp(Assumption variable) {
        return new Proof(HYP, variable.formula(), Formulas.TRIVIAL, List.of(), variable.alone(), null, Step.NOWHERE);
    }

    public static Proof lam(Assumption variable, Proof body) {
        return binding(IMPLIES_I, Formulas.implies(variable.formula(), body.formula), variable.alone(), body);
    }

    public static Proof lam(String name, Expr formula, Function<Proof, Proof> body) {
        Assumption variable = new Assumption(formula, name);
        return lam(variable, body.apply(hyp(variable)));
    }

    public static Proof app(Proof function, Proof argument) {
        return of(IMPLIES_E, Formulas.consequent(function.formula), function, argument);
    }

    public static Proof app(Proof function, Proof first, Proof second) {
        return app(app(function, first), second);
    }

    public static Proof pair(Proof left, Proof right) {
        return of(AND_I, Expr.node(Formulas.AND, left.formula, right.formula), left, right);
    }

    /** ∧E1 for side 0, ∧E2 for side 1. */
    public static Proof project(int side, Proof pair) {
        return of(side == 0 ? AND_E1 : AND_E2, pair.formula.arg(side), pair);
    }

    public static Proof abort(Expr formula, Proof absurdity) {
        return of(FALSE_E, formula, absurdity);
    }

    public static Proof cases(Proof disjunction, Assumption x, Proof left, Assumption y, Proof right) {
        return binding(OR_E, left.formula, List.of(x, y), disjunction, left, right);
    }

    /** The lemma, with a proof for each of its hypotheses. Those that are Hyps cost no step. */
    public static Proof use(Theorem lemma, List<Proof> arguments) {
        Proof end = lemma.proof();
        return new Proof(USE, end.formula, end.effect, arguments, List.of(), lemma, Step.NOWHERE);
    }

    /**
     * A premise that is built only when the {@link Assembler} reaches it, so that a large proof is never in memory
     * twice. No other pass may be given one.
     */
    public static Proof deferred(Expr formula, Supplier<Proof> proof) {
        return new Deferred(formula, proof);
    }

    /** This step, or what a {@link #deferred} one stands for. */
    Proof built() {
        return this;
    }

    /** The same rule at the same place of the source, with everything else replaced. */
    public Proof rebuilt(Expr newFormula, Expr newEffect, List<Assumption> newVariables, List<Proof> newPremises) {
        return new Proof(rule, newFormula, newEffect, newPremises, newVariables, null, offset);
    }

    /** This step, marked as the image of a source step, not one that the translation added. */
    public Proof standingFor(Proof source) {
        return at(source.offset == INSERTED ? Step.NOWHERE : Math.max(source.offset, 0));
    }

    /** This step, marked so that its image will count as added by the translation. */
    public Proof inserted() {
        return at(INSERTED);
    }

    /** The same step over other premises. */
    public Proof withPremises(Proof... newPremises) {
        return new Proof(rule, formula, effect, List.of(newPremises), variables, lemma, offset);
    }

    /** This step, as written at that offset of a source. */
    public Proof at(int newOffset) {
        return new Proof(rule, formula, effect, premises, variables, lemma, newOffset);
    }

    public boolean is(String name) {
        return rule.equals(name);
    }

    /** Of a rule that comes in two: 0 for ∧E1 and ∨I1, 1 for ∧E2 and ∨I2. */
    public int side() {
        return is(AND_E1) || is(OR_I1) ? 0 : 1;
    }

    public boolean isIntroduction() {
        return switch (rule) {
            case IMPLIES_I, NOT_I, TRUE_I, AND_I, OR_I1, OR_I2 -> true;
            default -> false;
        };
    }

    /** Whether it takes apart a connective that has an introduction with premises. */
    public boolean isElimination() {
        return switch (rule) {
            case IMPLIES_E, NOT_E, AND_E1, AND_E2, OR_E -> true;
            default -> false;
        };
    }

    /** Whether it is Peirce or RAA. */
    public boolean capturesContinuation() {
        return is(PEIRCE) || is(RAA);
    }

    /** Whether it concludes any formula at all from a contradiction. */
    public boolean isExplosion() {
        return is(FALSE_E) || is(CONTRA);
    }

    public String rule() {
        return rule;
    }

    public Expr formula() {
        return formula;
    }

    /** Its effect in an annotated system; elsewhere T. */
    public Expr effect() {
        return effect;
    }

    public boolean isTrivial() {
        return effect.equals(Formulas.TRIVIAL);
    }

    public List<Proof> premises() {
        return premises;
    }

    public Proof premise(int position) {
        return premises.get(position);
    }

    /** The variable of a Hyp; else those that it discharges, one for each of its last premises. */
    public List<Assumption> variables() {
        return variables;
    }

    public Assumption variable() {
        return variables.get(0);
    }

    /** The variable that it discharges in a premise. */
    public @Nullable Assumption variableIn(int premise) {
        int position = premise - (premises.size() - variables.size());
        return position < 0 ? null : variables.get(position);
    }

    public @Nullable Theorem lemma() {
        return lemma;
    }

    /** Where the step that it stands for was written; {@link Step#NOWHERE} if it stands for none. */
    public int offset() {
        return Math.max(offset, Step.NOWHERE);
    }

    private static final class Deferred extends Proof {
        private final Supplier<Proof> proof;

        Deferred(Expr formula, Supplier<Proof> proof) {
            super("deferred", formula, Formulas.TRIVIAL, List.of(), List.of(), null, Step.NOWHERE);
            this.proof = proof;
        }

        @Override
        Proof built() {
            return proof.get();
        }
    }
}
