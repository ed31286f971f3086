package notnot.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import notnot.kernel.Checked;
import notnot.kernel.Checker;
import notnot.kernel.ProofSystem;
import notnot.limits.DeepStack;
import notnot.proof.Assembler;
import notnot.proof.Assumption;
import notnot.proof.Proof;
import notnot.proof.Theory;
import notnot.syntax.Expr;
import notnot.systems.Systems;

/** Proofs as terms: checking those that a test built, and printing them. */
public final class ProofTerms {
    private final Map<Assumption, String> names = new HashMap<>();

    private ProofTerms() {}

    public static Checked checked(String system, Theory theory) {
        ProofSystem target = Systems.named(system);
        Proof end = theory.main().proof();
        List<Expr> hypotheses =
                theory.main().hypotheses().stream().map(Assumption::formula).toList();
        return DeepStack.call(() -> Checker.certify(Assembler.derivation(
                target, theory, Assembler.judgment(target, hypotheses, end.formula(), end.effect()))));
    }

    /** The main proof, whose hypotheses are the given Hyps. */
    public static Theory theory(Proof proof, Proof... hypotheses) {
        return Theory.of(List.of(hypotheses).stream().map(Proof::variable).toList(), proof);
    }

    public static Proof assume(String name, Expr formula) {
        return Proof.hyp(new Assumption(formula, name));
    }

    /** Variables have their names, or are numbered as they come. */
    public static String text(Proof proof) {
        return new ProofTerms().term(proof);
    }

    private String term(Proof step) {
        return switch (step.rule()) {
            case Proof.HYP -> name(step.variable());
            case Proof.USE -> step.lemma().name();
            case Proof.IMPLIES_I -> "λ" + name(step.variable()) + ". " + term(step.premise(0));
            case Proof.IMPLIES_E ->
                (step.premise(0).is(Proof.IMPLIES_E) ? term(step.premise(0)) : argument(step.premise(0))) + " "
                        + argument(step.premise(1));
            default ->
                IntStream.range(0, step.premises().size())
                        .mapToObj(i -> (step.variableIn(i) == null ? "" : name(step.variableIn(i)) + ". ")
                                + term(step.premise(i)))
                        .collect(Collectors.joining(", ", step.rule() + "(", ")"));
        };
    }

    private String argument(Proof step) {
        return step.is(Proof.IMPLIES_I) || step.is(Proof.IMPLIES_E) ? "(" + term(step) + ")" : term(step);
    }

    private String name(Assumption variable) {
        names.putIfAbsent(variable, variable.name().isEmpty() ? "x" + names.size() : variable.name());
        return names.get(variable);
    }
}
