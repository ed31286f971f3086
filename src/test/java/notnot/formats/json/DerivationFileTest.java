package notnot.formats.json;

import static notnot.testing.Proofs.checked;
import static notnot.testing.Proofs.end;
import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static org.assertj.core.api.Assertions.assertThat;

import notnot.kernel.Checked;
import notnot.measure.Size;
import notnot.testing.Cli;
import notnot.testing.Proofs;
import notnot.testing.RandomProofs;
import notnot.testing.Rounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DerivationFileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            A -> B → C => D ⇒ E \\to F \\supset G \\rightarrow H # A ⊃ B ⊃ C ⊃ D ⊃ E ⊃ F ⊃ G ⊃ H
            ~A & B | \\neg C /\\ D \\/ \\lnot E                  # ¬A ∧ B ∨ ¬C ∧ D ∨ ¬E
            (A \\land B) \\wedge (C \\lor (D \\vee E))           # (A ∧ B) ∧ (C ∨ D ∨ E)
            false -> _|_ -> \\bot -> true -> \\top               # ⊥ ⊃ ⊥ ⊃ ⊥ ⊃ ⊤ ⊃ ⊤
            A <-> B -> C                                         # (A ⊃ B ⊃ C) ∧ ((B ⊃ C) ⊃ A)
            ((x_1')) -> Gödel -> 명제 -> λ1 -> falsehood         # x_1' ⊃ Gödel ⊃ 명제 ⊃ λ1 ⊃ falsehood
            """)
    void readsEverySpellingAndPrintsTheFewestBrackets(String written, String printed) {
        assertThat(end(checked(file("nk", step("Hyp", written + " |- " + written)))))
                .isEqualTo(printed + " ⊢ " + printed);
    }

    @Test
    void aDefinedNameStandsForItsTextInBrackets() {
        String define = "\"define\": {\"G\": \"F, H\", \"F\": \"A -> B\", \"H\": \"F -> F\", \"None\": \"·\"}";
        assertThat(end(checked(file("ipl", step("Hyp", "None, G, C \\vdash F"), define))))
                .isEqualTo("A ⊃ B, (A ⊃ B) ⊃ A ⊃ B, C ⊢ A ⊃ B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            {"system":"ipl","derivation":{"conclusion":"A |- (A"}}                  # 1:52 # expected ")"
            {"system":"ipl","derivation":{"conclusion":"A |- A $ B"}}               # 1:52 # "$" is not a symbol
            {"system":"ipl","derivation":{"conclusion":"A & B"}}                    # 1:47 # ipl has no ∧; nj has it
            {"system":"cpl","derivation":{"conclusion":"false"}}                    # 1:45 # cpl has no ⊥
            {"system":"ipl","derivation":{"conclusion":"A","conclusion":"B"}}       # 1:48 # given twice
            {"system":"ipl","derivation":{"rule":"Hyp"}}                            # 1:30 # no "conclusion"
            {"system":"ipl","derivation":{"use":"idd"},"lemmas":{"id":{"conclusion":"A"}}} # 1:30 # did you mean "id"
            {"sytem":"ipl"}                                                         # 1:2  # did you mean "system"
            {"system":"ilp","goal":"A"}                                             # 1:11 # unknown system
            {"system":"ipl","format":2}                                             # 1:26 # format 2
            {"system":"ipl","goal":"A"}                                             # 1:24 # notnot derive
            {"system":"ipl","goal":"A","define":{"X":"Y","Y":"X"}}                  # 1:43 # uses itself
            {"system":"ipl","goal":"A","define":{"X":"A ->"}}                       # 1:47 # the text ends
            {"system":"ipl","goal":"A","define":{"A B":"A"}}                        # 1:38 # not a name
            {"system":"ipl","goal":"A","weakening":"yes"}                           # 1:40 # "implicit"
            """)
    void namesTheCauseAndThePlace(String json, String place, String cause) {
        Cli run = Cli.withInput(json, "check", "-");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out().lines().findFirst().orElseThrow())
                .startsWith("-:" + place + ": error: ")
                .contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpl", "ipl", "nj", "nk"})
    void whatIsWrittenReadsBackAndIsWrittenTheSameAgain(String system) {
        for (int seed = 0; seed < Rounds.of("notnot.seeds", 8, 24); seed++) {
            Checked source = RandomProofs.of(system, seed, seed % 2 == 0 ? 12 : 400);
            String written = DerivationWriter.text(source.verdict());
            Checked read = checked(written);
            assertThat(read.conclusion()).isEqualTo(source.conclusion());
            assertThat(Size.of(read.verdict())).isEqualTo(Size.of(source.verdict()));
            assertThat(read.lemmas().keySet()).isEqualTo(source.lemmas().keySet());
            assertThat(DerivationWriter.text(read.verdict())).isEqualTo(written);
        }
    }

    @Test
    void writesCanonicalNamesAndNoWeakening() {
        String source = file(
                "nj",
                step(null, "A, B |- A & B", step("ax", "A |- A"), step("ax", "B |- B")),
                "\"weakening\": \"implicit\"",
                "\"title\": \"a \\\"pair\\\"\"");
        String written = DerivationWriter.text(Proofs.verdict(source));
        assertThat(written).contains("\"∧I\"", "\"Hyp\"", "A, B ⊢ A ∧ B").doesNotContain("weakening");
        assertThat(checked(written).verdict().derivation().title()).isEqualTo("a \"pair\"");
    }

    @Test
    void definedNamesAvoidTheAtoms() {
        StringBuilder define = new StringBuilder("\"define\": {\"X0\": \"F1\"");
        for (int i = 1; i <= 15; i++) {
            define.append(", \"X%d\": \"X%d -> X%d\"".formatted(i, i - 1, i - 1));
        }
        Checked source = checked(file("ipl", step("Hyp", "X15 ⊢ X15"), define + "}"));
        String written = DerivationWriter.text(source.verdict());
        assertThat(written).contains("\"define\"").hasSizeLessThan(2_000);
        assertThat(checked(written).conclusion()).isEqualTo(source.conclusion());
    }
}
