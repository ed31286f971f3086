package notnot.translate.programs;

import static notnot.testing.Programs.CONSTANTS;
import static notnot.testing.Programs.answerOf;
import static notnot.testing.Programs.term;
import static notnot.testing.Programs.typed;
import static notnot.testing.Proofs.checked;
import static notnot.testing.Proofs.end;
import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static notnot.testing.Proofs.steps;
import static notnot.testing.Proofs.translated;
import static notnot.testing.Proofs.use;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import notnot.formats.json.DerivationWriter;
import notnot.kernel.Checked;
import notnot.kernel.Inference;
import notnot.syntax.Expr;
import notnot.testing.RandomPrograms;
import notnot.testing.RandomProofs;
import notnot.translate.Refusal;
import notnot.translate.logic.NegativeTranslation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrespondenceTest {
    /** A proof without its labels and contexts. */
    private record Shape(String rule, List<Expr> parts, List<Shape> premises) {
        static Shape of(Inference step) {
            return step.lemma() != null
                    ? of(step.lemma())
                    : new Shape(
                            step.name(),
                            step.claim().parts(),
                            step.premises().stream().map(Shape::of).toList());
        }
    }

    @ParameterizedTest
    @EnumSource(value = NegativeTranslation.class, names = "DIRECT", mode = EnumSource.Mode.EXCLUDE)
    void theSquareCommutes(NegativeTranslation translation) {
        for (String system : List.of("stlc-cont", "stlc-letcc")) {
            RandomPrograms programs =
                    new RandomPrograms(system, translation.text().hashCode());
            for (int i = 0; i < RandomPrograms.COUNT / 8; i++) {
                // With its constants bound: a proof cannot tell two open hypotheses of one formula apart.
                Checked program = typed(system, "λa:P. λb:P. λc:P. λd:Q. λe:Q. " + term(programs.next(3)));
                Checked transformedFirst = translated(translated(program, translation.text()), "logic");
                Checked erasedFirst = translated(translated(program, "logic"), translation.text());
                assertThat(Shape.of(transformedFirst.root()))
                        .as(() -> term(program))
                        .isEqualTo(Shape.of(erasedFirst.root()));
                assertThat(translated(transformedFirst, "terms").conclusion())
                        .isEqualTo(translated(erasedFirst, "terms").conclusion());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpl", "nk"})
    void takingTheTermsAwayGivesTheProofBack(String logic) {
        for (int seed = 0; seed < 8; seed++) {
            Checked proof = RandomProofs.of(logic, seed, 40);
            Checked program =
                    checked(DerivationWriter.text(translated(proof, "terms").verdict()));
            Checked back = translated(program, "logic");
            assertThat(back.conclusion().sameAs(proof.conclusion())).isTrue();
            assertThat(steps(back)).isEqualTo(steps(program));
            assertThat(steps(translated(program, "standard"))).isEqualTo(steps(translated(proof, "standard")));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        stlc         # λx. x                  # ipl           # ⊢ A ⊃ A
        stlc         # λx. ⟨x, a⟩             # nj            # P ⊢ A ⊃ A ∧ P
        stlc-cont    # λh. callcc k. throw h k # cpl          # ⊢ ¬¬A ⊃ A
        stlc-effects # λh. callcc k. throw h k # cpl-annotated # ⊢ ¬¬A ⊃^N A, T
        stlc-letcc   # λh. letcc k. throw h k # nk            # ⊢ ¬¬A ⊃ A
        stlc-mu      # λh. μk. h k            # nk            # ⊢ ((A ⊃ ⊥) ⊃ ⊥) ⊃ A
        """)
    void eachCalculusHasItsLogic(String system, String term, String logic, String judgment) {
        Checked proof = translated(typed(system, term), "logic");
        assertThat(proof.system().name()).isEqualTo(logic);
        assertThat(end(proof)).isEqualTo(judgment);
    }

    @Test
    void labelsKeepTheTwoProofsOfOneFormulaApart() {
        for (String term : List.of("λx. λy. x", "λx. λy. y")) {
            Checked proof = translated(typed("stlc", term + " : P → P → P"), "logic");
            assertThat(term(translated(checked(DerivationWriter.text(proof.verdict())), "terms")))
                    .isEqualTo(term);
        }
    }

    @Test
    void aLemmaIsWrittenOnceForEachNamingOfItsHypotheses() {
        String twice = step("∧I", "P ∧ P", use("it"), use("it"));
        String inner = step("⊃I", "P ⊃ P", use("it"));
        Checked proof = checked(file(
                "nj",
                step("∧I", "P ⊢ (P ∧ P) ∧ (P ⊃ P)", twice, inner),
                "\"lemmas\": {\"it\": " + step("Hyp", "P ⊢ P") + "}"));
        Checked program = translated(proof, "terms");
        assertThat(term(program)).isEqualTo("⟨⟨x, x⟩, λy. y⟩");
        assertThat(program.lemmas()).containsOnlyKeys("it", "it-2");
    }

    @Test
    void lemmasStayShared() {
        StringBuilder lemmas = new StringBuilder("\"l0\": " + step("Hyp", "P ⊢ P"));
        for (int i = 1; i <= 80; i++) {
            String previous = use("l" + (i - 1));
            lemmas.append(", \"l" + i + "\": " + step("∧E1", "P ⊢ P", step("∧I", "P ∧ P", previous, previous)));
        }
        Checked program = translated(checked(file("nk", use("l80"), "\"lemmas\": {" + lemmas + "}")), "terms");
        assertThat(translated(translated(program, "standard"), "logic").lemmas())
                .hasSizeBetween(70, 81);
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "one-pass", "kolmogorov", "by-name", "compact-fischer"})
    void aLemmaMayUseConstants(String transformation) {
        String lemmas = "\"lemmas\": {\"it\": " + step("Tlam", "⊢ λx. a : P → P", step("Tconst", "a : P")) + "}";
        Checked program = checked(
                file("stlc", step("Tapp", "⊢ (λx. a) b : P", use("it"), step("Tconst", "b : P")), CONSTANTS, lemmas));
        assertThat(answerOf(translated(program, transformation))).isEqualTo("a");
    }

    @Test
    void directRefusesAJumpInTheWordsOfPrograms() {
        assertThatThrownBy(() -> translated(typed("stlc-cont", "callcc k. a"), "direct"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("this step makes it N");
    }

    @Test
    void namesThatTheTargetReservesAreChangedOrRefused() {
        assertThat(term(translated(typed("stlc-cont", "λfst:P. fst"), "direct")))
                .isEqualTo("λx. x");
        assertThatThrownBy(() -> translated(checked(file("ipl", step("Hyp", "unit ⊢ unit"))), "terms"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("unit is a word of stlc's own notation");
    }
}
