package notnot.explain;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import notnot.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The slips that students make, and what they are told. */
class HintsTest {
    private static final String ABSURD = step("¬E", "⊥", hyp("¬¬A"), hyp("¬A"));

    static Stream<Arguments> slips() {
        return Stream.of(
                arguments("ipl", step("¬I", "¬¬A ⊢ A", ABSURD), "the step is RAA, which is classical; nk has it"),
                arguments("ipl", step("⊥E", "¬¬A ⊢ A", ABSURD), "the ⊥E at line 1 would have to be RAA"),
                arguments("nk", step("⊥E", "¬¬A ⊢ A", ABSURD), "RAA in place of the ⊥E at line 1 would discharge it"),
                arguments("nk", step("⊃I", "A ⊢ ¬¬A", step("¬E", "⊥", hyp("¬A"), hyp("A"))), "is an instance of ¬I"),
                arguments("ipl", step("⊃I", "⊢ A ⊃ A", hyp("⊢ A")), "hint: it lacks A"),
                arguments("ipl", step("⊃E", "B", hyp("A ⊃ B"), hyp("A")), "in the last conclusion: A ⊃ B, A ⊢ B"),
                arguments(
                        "ipl",
                        step("⊃E", "A ⊃ B ⊃ C, A ⊃ B ⊢ C", hyp("A ⊃ B ⊃ C"), hyp("A ⊃ B")),
                        "needs premise 1 to be … ⊃ C, but"),
                arguments("nj", step("∧E1", "A ∧ B ⊃ C ⊢ A", hyp("A ∧ B ⊃ C")), "it reads as (A ∧ B) ⊃ C"),
                arguments("ipl", step("⊃I", "A ⊃ А", hyp("A")), "is the cyrillic capital letter a, not the Latin A"),
                arguments("nk", step("⊃I", "¬A ⊃ A ⊃ ⊥", hyp("A ⊃ ⊥")), "¬ is primitive"),
                arguments("nk", step("⊃I", "⊢ B ⊃ ¬A", step("?", "A ⊃ ⊥")), "¬ is primitive"),
                arguments("ipl", step("⊃I", "A ⊃ a", hyp("A")), "upper and lower case"),
                arguments("ipl", step("¬E", "A, ¬A ⊢ F", hyp("¬A"), hyp("A")), "F is an ordinary name"),
                arguments("ipl", step("⊃I@1", "A ⊃ A", step("Hyp@2", "A")), "discharges it, but has the label 1"),
                arguments(
                        "nj",
                        step(
                                "∨E",
                                "A ∨ B ⊢ B ∨ A",
                                hyp("A ∨ B"),
                                step("∨I1", "B ∨ A", hyp("B")),
                                step("∨I2", "B ∨ A", hyp("A"))),
                        "premises 2 and 3 of the ∨E at line 1 are swapped"),
                arguments("nj", step("LEM", "A ∨ ¬A"), "cpl has it, and nk derives it by RAA"),
                arguments("cpl", step("∧E1", "A ∧ B ⊢ A", hyp("A ∧ B")), "nk has it; or, with \"?\" as its rule"),
                arguments("nj", step("W", "A, B ⊢ A", hyp("A ⊢ A")), "drop this step"),
                arguments("nj", step("<->I", "A ↔ A", hyp("A"), hyp("A")), "A ↔ B abbreviates"),
                arguments("nj", step("⊃I", "A ⊃ A"), "still to be done has \"rule\": \"?\""));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void namesTheCause(String system, String root, String hint) {
        assertThat(check(file(system, root))).contains(hint);
    }

    @Test
    void givesNoAdviceThatWouldNotHelp() {
        assertThat(check(file("ipl", step("⊃I", "⊢ A ⊃ A", hyp("⊢ A"))))).doesNotContain("weakening");
        assertThat(check(file("ipl", step("⊃I", "⊢ A ⊃ B", hyp("B"))))).doesNotContain("hint");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            {"system": "nj", "rule": "Hyp"}                      # the last step goes under "derivation"
            {"system": "nj", "derivation": {"formula": "A"}}     # did you mean "conclusion"?
            {"system": "nj", "derivation": {"context": []}}      # hypotheses go in the "conclusion"
            {"derivation": {"conclusion": "A"}}                  # names no "system", such as cpl
            {"system": "nj", "future": 1, "format": 2}           # this file is in format 2
            """)
    void saysWhatAKeyShouldBe(String json, String advice) {
        assertThat(check(json)).contains(advice, "unreadable");
    }

    @Test
    void aSystemFileIsSkippedInAFolderAndNamedAsSuchAlone(@TempDir Path folder) throws IOException {
        Path system = Files.writeString(folder.resolve("mine.json"), "{\"name\": \"mine\", \"extends\": \"ipl\"}");
        Files.writeString(folder.resolve("proof.json"), file("./mine.json", hyp("A ⊢ A")));
        assertThat(Cli.run("check", folder).exitCode()).isZero();
        assertThat(Cli.run("check", system).out()).contains("this is a system file");
    }

    private static String hyp(String conclusion) {
        return step("Hyp", conclusion);
    }

    private static String check(String json) {
        return Cli.withInput(json, "check", "-").out();
    }
}
