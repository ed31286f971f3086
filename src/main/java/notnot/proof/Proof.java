package notnot.proof;

import java.util.List;
import java.util.function.Function;
import notnot.kernel.Step;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** A step without contexts, whose hypotheses are variables. It is not trusted: the kernel checks what it becomes. */
public final class Proof {
    public static final String HYP = "Hyp";
    public static final String IMPLIES_I = "⊃I";
    public static final String IMPLIES_E = "⊃E";
    /** Stands for the rule of a step that uses a lemma. */
    public static final String USE = "use";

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
        return binding(HYP, variable.formula(), List.of(variable));
    }

    public static Proof lam(Assumption variable, Proof body) {
        return binding(IMPLIES_I, Formulas.implies(variable.formula(), body.formula), List.of(variable), body);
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

    /** The lemma, with a proof for each of its hypotheses. Those that are Hyps cost no step. */
    public static Proof use(Theorem lemma, List<Proof> arguments) {
        Proof end = lemma.proof();
        return new Proof(USE, end.formula, end.effect, arguments, List.of(), lemma, Step.NOWHERE);
    }

    /** The same rule at the same place of the source, with everything else replaced. */
    public Proof rebuilt(Expr newFormula, Expr newEffect, List<Assumption> newVariables, List<Proof> newPremises) {
        return new Proof(rule, newFormula, newEffect, newPremises, newVariables, null, offset);
    }

    /** This step, marked as the image of a source step, not one that the translation added. */
    public Proof standingFor(Proof source) {
        return new Proof(rule, formula, effect, premises, variables, lemma, Math.max(source.offset, 0));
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
        return offset;
    }
}
