package notnot.translate.programs;

import static notnot.proof.Formulas.TRIVIAL;
import static notnot.testing.Programs.answerOf;
import static notnot.testing.Programs.term;
import static notnot.testing.Programs.throwsWhenRun;
import static notnot.testing.Programs.trace;
import static notnot.testing.Programs.typed;
import static notnot.testing.Programs.value;
import static notnot.testing.Programs.valueByName;
import static notnot.testing.Proofs.translated;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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

/** Programs against their transformations. {@code -Dnotnot.programs=N} starts from N programs of each system. */
class MeaningTest {
    private static final int PROGRAMS = RandomPrograms.COUNT;
    private static final Map<String, List<Checked>> GENERATED = new ConcurrentHashMap<>();

    private static List<Checked> programs(String system) {
        return GENERATED.computeIfAbsent(
                system, first -> new RandomPrograms(system, 2021).sample().toList());
    }

    /** Fewer programs for what the paper has no theorem about, and one that gives a by value and b by name. */
    private static Stream<Checked> programs(String system, String transformation) {
        boolean theorem =
                system.equals("stlc-cont") && List.of("standard", "selective").contains(transformation);
        String sensitive = switch (system) {
            case "stlc-cont" -> "callcc k. (λx. b) (throw k a)";
            case "stlc-letcc" -> "letcc k. (λx. throw(k; b)) throw(k; a)";
            default -> "μk. (λx. k b) (k a)";
        };
        return Stream.concat(
                Stream.of(typed(system, sensitive)),
                programs(system).stream().limit(theorem ? PROGRAMS : PROGRAMS / 4));
    }

    /** Without this, the other tests could pass on programs that never jump. */
    @Test
    void theProgramsJumpAndDependOnTheOrderOfEvaluation() {
        int jumping = 0;
        int sensitive = 0;
        Set<String> values = new HashSet<>();
        for (Checked program : programs("stlc-cont")) {
            jumping += throwsWhenRun(program) ? 1 : 0;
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
        programs(system, transformation)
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
        programs(system, transformation)
                .forEach(program -> assertThat(answerOf(translated(program, transformation)))
                        .as(() -> term(program))
                        .isEqualTo(valueByName(program)));
    }

    /** Im's Corollary 1, on programs that are trivial though they hold a control operator. */
    @Test
    void aTrivialProgramRunsWithoutEffects() {
        RandomPrograms random = new RandomPrograms("stlc-cont", 2021);
        Checked constant = typed("stlc-effects", "a : P, T");
        Judgment trivial = constant.conclusion();
        Stream.generate(() -> random.nextApplication(3))
                .filter(MeaningTest::holdsCallcc)
                .map(term -> new Judgment(trivial.form(), trivial.contexts(), List.of(term, trivial.part(1), TRIVIAL)))
                .map(goal -> new ProgramInference().derive(constant.system(), goal))
                .flatMap(
                        answer -> answer instanceof Answer.Found found ? Stream.of(found.derivation()) : Stream.empty())
                .limit(PROGRAMS / 4)
                .forEach(program -> {
                    assertThat(trace(program)).noneMatch(line -> line.matches("\\S+ E\\d+\\[(callcc|throw) .*"));
                    assertThat(value(translated(program, "direct"))).isEqualTo(value(program));
                });
    }

    private static boolean holdsCallcc(Expr term) {
        return TermForm.of(term) == TermForm.CALLCC || term.args().stream().anyMatch(MeaningTest::holdsCallcc);
    }
}
