package notnot.translate.programs;

import static notnot.proof.Formulas.NONTRIVIAL;
import static notnot.proof.Formulas.TRIVIAL;
import static notnot.testing.Programs.answerOf;
import static notnot.testing.Programs.term;
import static notnot.testing.Programs.trace;
import static notnot.testing.Programs.typed;
import static notnot.testing.Programs.value;
import static notnot.testing.Programs.valueByName;
import static notnot.testing.Proofs.translated;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import notnot.derive.Answer;
import notnot.derive.programs.ProgramInference;
import notnot.kernel.Checked;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.programs.TermForm;
import notnot.testing.RandomPrograms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs against their transformations. {@code -Dnotnot.programs=N} tries N programs in each test. */
class MeaningTest {
    private static final int PROGRAMS = Integer.getInteger("notnot.programs", 24);

    /** A long run also tries deeper programs. */
    private static final int DEPTHS = PROGRAMS < 100 ? 2 : 4;

    private static Stream<Checked> programs(String system) {
        RandomPrograms random = new RandomPrograms(system, 2021);
        return IntStream.range(0, PROGRAMS).mapToObj(i -> random.next(3 + i % DEPTHS));
    }

    /** Without this, the other tests could pass on programs that never jump. */
    @Test
    void theProgramsJumpAndDependOnTheOrderOfEvaluation() {
        int jumping = 0;
        int sensitive = 0;
        Set<String> values = new HashSet<>();
        for (Checked program : (Iterable<Checked>) programs("stlc-cont")::iterator) {
            jumping += trace(program).stream().anyMatch(line -> line.matches("\\S+ E\\d+\\[throw .*")) ? 1 : 0;
            sensitive += value(program).equals(valueByName(program)) ? 0 : 1;
            values.add(value(program));
        }
        System.out.printf(
                "of %d programs, %d throw and %d give another constant by name%n", PROGRAMS, jumping, sensitive);
        assertThat(jumping).isGreaterThan(PROGRAMS / 10);
        assertThat(sensitive).isPositive();
        assertThat(values).containsExactlyInAnyOrder("a", "b", "c");
    }

    /** Im's Theorem 1 is the first row, and Theorem 5 the second. */
    @ParameterizedTest
    @CsvSource({
        "stlc-cont, standard",
        "stlc-cont, selective",
        "stlc-cont, refined",
        "stlc-cont, one-pass",
        "stlc-cont, compact-plotkin",
        "stlc-cont, compact-fischer",
        "stlc-letcc, standard",
        "stlc-letcc, selective",
        "stlc-letcc, refined",
        "stlc-letcc, one-pass",
        "stlc-mu, standard"
    })
    void aByValueTransformationKeepsTheConstant(String system, String transformation) {
        programs(system)
                .forEach(program -> assertThat(answerOf(translated(program, transformation)))
                        .as(() -> term(program))
                        .isEqualTo(value(program)));
    }

    @ParameterizedTest
    @CsvSource({
        "stlc-mu, by-name",
        "stlc-cont, kolmogorov",
        "stlc-letcc, kolmogorov",
        "stlc-cont, selective-by-name",
        "stlc-letcc, selective-by-name"
    })
    void aByNameTransformationKeepsTheConstantByName(String system, String transformation) {
        programs(system)
                .forEach(program -> assertThat(answerOf(translated(program, transformation)))
                        .as(() -> term(program))
                        .isEqualTo(valueByName(program)));
    }

    /** Theorem 5 holds for every annotation, and section 6 refines the applications that are N without need. */
    @Test
    void annotationsWithMoreNKeepTheConstant() {
        Random random = new Random(6);
        int changed = 0;
        for (Checked program : (Iterable<Checked>) programs("stlc-cont")::iterator) {
            Checked annotated = withMoreN(program, random);
            changed += term(annotated).contains("@") ? 1 : 0;
            for (String transformation : List.of("selective", "refined", "one-pass")) {
                assertThat(answerOf(translated(annotated, transformation)))
                        .as(() -> transformation + " of " + term(annotated))
                        .isEqualTo(value(program));
            }
        }
        System.out.printf("of %d programs, %d had an application marked N%n", PROGRAMS, changed);
        assertThat(changed).isPositive();
    }

    /** Marks some abstractions and applications N, and lets inference make the rest fit. */
    private static Checked withMoreN(Checked program, Random random) {
        Checked annotated = typed("stlc-effects", term(program));
        for (int tries = 0; tries < 4; tries++) {
            Judgment end = annotated.conclusion();
            Judgment anyEffect = new Judgment(
                    annotated.system().notation().goals().get(0),
                    end.contexts(),
                    List.of(marked(end.part(0), random), end.part(1)));
            if (new ProgramInference().derive(annotated.system(), anyEffect) instanceof Answer.Found found) {
                annotated = found.derivation();
            }
        }
        return annotated;
    }

    private static Expr marked(Expr term, Random random) {
        Expr inside = term.withArgs(
                term.args().stream().map(arg -> marked(arg, random)).toArray(Expr[]::new));
        if (random.nextInt(12) > 0) {
            return inside;
        }
        if (TermForm.of(term) == TermForm.LAMBDA) {
            return TermForm.ANNOTATED_LAMBDA.term(List.of(NONTRIVIAL), inside.args());
        }
        return TermForm.of(term) == TermForm.APPLY
                ? TermForm.ANNOTATED_APPLY.term(
                        List.of(random.nextBoolean() ? TRIVIAL : NONTRIVIAL, NONTRIVIAL), inside.args())
                : inside;
    }

    /** Im's Corollary 1, on programs that are trivial though they hold a control operator. */
    @Test
    void aTrivialProgramRunsWithoutEffects() {
        RandomPrograms random = new RandomPrograms("stlc-cont", 2021);
        Stream.generate(() -> random.next(3))
                .filter(program -> term(program).contains("callcc"))
                .map(program -> translated(program, "annotate"))
                .filter(annotated -> annotated.conclusion().part(2).equals(TRIVIAL))
                .limit(PROGRAMS / 4)
                .forEach(program -> {
                    assertThat(trace(program)).noneMatch(line -> line.matches("\\S+ E\\d+\\[(callcc|throw) .*"));
                    assertThat(value(translated(program, "direct"))).isEqualTo(value(program));
                });
    }
}
