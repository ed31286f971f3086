package notnot.translate.programs;

import static notnot.proof.Formulas.NONTRIVIAL;
import static notnot.proof.Formulas.TRIVIAL;
import static notnot.testing.Programs.answerOf;
import static notnot.testing.Programs.term;
import static notnot.testing.Programs.throwsWhenRun;
import static notnot.testing.Programs.typed;
import static notnot.testing.Programs.value;
import static notnot.testing.Programs.valueByName;
import static notnot.testing.Proofs.translated;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import notnot.derive.Answer;
import notnot.derive.programs.ProgramInference;
import notnot.kernel.Checked;
import notnot.kernel.Inference;
import notnot.kernel.ProofSystem;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.programs.Construct;
import notnot.syntax.programs.TermForm;
import notnot.testing.RandomPrograms;
import org.junit.jupiter.api.Test;

/**
 * Evidence on the open question of Im 2021, section 6; docs/programs.md reports a long run. The annotation with the
 * most T never needs the clause in question, so each program is also tried with a random one that has more N.
 */
class RefinedTest {
    @Test
    void everyAnnotationKeepsTheConstant() {
        Random random = new Random(6);
        int throwing = 0;
        int sensitive = 0;
        int withClause = 0;
        int withClauseAndThrow = 0;
        for (Checked program : (Iterable<Checked>) new RandomPrograms("stlc-cont", 2021).sample()::iterator) {
            String value = value(program);
            Checked annotated = withMoreN(program, random);
            assertThat(answerOf(translated(program, "refined")))
                    .as(() -> term(program))
                    .isEqualTo(value);
            for (String transformation : List.of("selective", "refined", "one-pass")) {
                assertThat(answerOf(translated(annotated, transformation)))
                        .as(() -> transformation + " of " + term(annotated))
                        .isEqualTo(value);
            }
            boolean jumps = throwsWhenRun(program);
            boolean clause = needsTheClause(annotated.root());
            throwing += jumps ? 1 : 0;
            sensitive += value.equals(valueByName(program)) ? 0 : 1;
            withClause += clause ? 1 : 0;
            withClauseAndThrow += clause && jumps ? 1 : 0;
        }
        System.out.printf(
                "of %d programs, %d throw, %d give another constant by name, %d have the clause, %d of which throw%n",
                RandomPrograms.COUNT, throwing, sensitive, withClause, withClauseAndThrow);
        assertThat(withClauseAndThrow).isPositive();
    }

    /** Whether it has an application {@code (M^T @^T N^T)^N}. */
    private static boolean needsTheClause(Inference step) {
        TermForm form = TermForm.of(step.claim().part(0));
        boolean here = form != null
                && form.construct() == Construct.APPLY
                && step.claim().part(2).equals(NONTRIVIAL)
                && step.premises().get(0).claim().part(1).arg(1).equals(TRIVIAL)
                && step.premises().stream()
                        .allMatch(premise -> premise.claim().part(2).equals(TRIVIAL));
        return here || step.premises().stream().anyMatch(RefinedTest::needsTheClause);
    }

    /** Marks some abstractions and applications N, and lets inference make the rest fit. */
    private static Checked withMoreN(Checked program, Random random) {
        ProofSystem effects = typed("stlc-effects", "a").system();
        Judgment end = program.conclusion();
        Judgment anyEffect = new Judgment(
                effects.notation().goals().get(0), end.contexts(), List.of(marked(end.part(0), random), end.part(1)));
        return ((Answer.Found) new ProgramInference().derive(effects, anyEffect)).derivation();
    }

    private static Expr marked(Expr term, Random random) {
        Expr inside = term.withArgs(
                term.args().stream().map(arg -> marked(arg, random)).toArray(Expr[]::new));
        if (random.nextInt(4) > 0) {
            return inside;
        }
        if (TermForm.of(term) == TermForm.LAMBDA) {
            return TermForm.ANNOTATED_LAMBDA.term(List.of(NONTRIVIAL), inside.args());
        }
        return TermForm.of(term) == TermForm.APPLY
                ? TermForm.MARKED_RESULT.term(List.of(NONTRIVIAL), inside.args())
                : inside;
    }
}
