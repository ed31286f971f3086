package notnot.cli;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import notnot.testing.Cli;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String PEIRCE = "derivations/cpl/peirce.json";
    private static final String K = "derivations/ipl/k.json";
    private static final String WRONG = "derivations/cpl/wrong-affirming-the-consequent.json";

    @TempDir
    Path folder;

    @Test
    void aValidFilePrintsWhatItProves() {
        assertThat(Cli.run("check", PEIRCE))
                .isEqualTo(new Cli(0, PEIRCE + ": valid in cpl (8 steps): ⊢ ((A ⊃ B) ⊃ A) ⊃ A\n", ""));
    }

    @Test
    void anErrorShowsItsPlaceItsLineItsRuleAndItsCause() {
        String swapped = file("ipl", step("⊃E", "A, A ⊃ B ⊢ B", step("Hyp", "A"), step("Hyp", "A ⊃ B")))
                .replace("\"premises\": [{", "\n\"premises\": [{");
        Cli run = Cli.withInput(swapped, "check", "-");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out().lines().map(String::stripTrailing))
                .containsExactly(
                        "-:1:33: error: ⊃E needs premise 1 to be … ⊃ B, but it is A",
                        "  1 | {\"system\": \"ipl\", \"derivation\": {\"rule\": \"⊃E\", \"conclusion\": \"A, A ⊃ B ⊢ B\",",
                        "    |                                 ^",
                        "      Γ ⊢ A ⊃ B    Γ ⊢ A",
                        "      ────────────────── ⊃E",
                        "            Γ ⊢ B",
                        "  hint: premises 1 and 2 are swapped",
                        "-: invalid in ipl (3 steps, 1 error)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            nj  # ∧E1    # A ∧ B ⊢ B # A ∧ B ⊢ A ∧ B # the step is an instance of ∧E2
            nj  # RAA    # ⊥ ⊢ A     # ⊥             # RAA is classical, and nj is intuitionistic; nk has it
            cpl # Pierce # A ⊢ A     # A             # did you mean Peirce?
            ipl # ⊃I     # B ⊢ A ⊃ A # A ⊢ A         # add "weakening": "implicit"
            ipl # ⊃I     # ⊢ A ⊃ B   # B ⊢ B         # it lacks A, and should not have B
            """)
    void saysTheLikelyCause(String system, String rule, String conclusion, String premise, String hint) {
        assertThat(Cli.withInput(file(system, step(rule, conclusion, step("Hyp", premise))), "check", "-")
                        .out())
                .contains(hint)
                .doesNotContain("\033");
    }

    @Test
    void jsonHasOneLineForEachFileInOrderAndTheHighestExitCode() {
        Cli run = Cli.run("check", "--json", WRONG, "missing.json", K);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out().lines())
                .containsExactly(
                        "{\"file\":\"" + WRONG + "\",\"status\":\"invalid\",\"system\":\"cpl\",\"conclusion\":"
                                + "\"A ⊃ B, B ⊢ A\",\"steps\":3,\"errors\":[{\"path\":\"/derivation\",\"line\":6,"
                                + "\"column\":17,\"rule\":\"⊃E\",\"message\":"
                                + "\"⊃E needs premise 1 to be … ⊃ A, but it is A ⊃ B\"}]}",
                        "{\"file\":\"missing.json\",\"status\":\"unreadable\",\"system\":null,\"conclusion\":null,"
                                + "\"steps\":null,\"errors\":[{\"path\":null,\"line\":null,\"column\":null,"
                                + "\"rule\":null,\"message\":\"cannot read it: no such file or folder\"}]}",
                        "{\"file\":\"" + K + "\",\"status\":\"valid\",\"system\":\"ipl\",\"conclusion\":"
                                + "\"⊢ A ⊃ B ⊃ A\",\"steps\":3,\"errors\":[]}");
    }

    @Test
    void aFolderMeansItsDerivationFilesZippedOrNot() throws IOException {
        Files.createDirectory(folder.resolve("below"));
        Files.writeString(folder.resolve("notes.txt"), "not a derivation");
        Files.copy(Path.of(K), folder.resolve("k.json"));
        assertThat(Cli.run("translate", PEIRCE, "--with", "standard", "-o", folder.resolve("below/p.json.gz"))
                        .exitCode())
                .isZero();
        assertThat(Cli.run("check", folder).out().lines().map(line -> line.replaceAll(".*/| steps.*", "")))
                .containsExactly("p.json.gz: valid in ipl (38", "k.json: valid in ipl (3");
    }

    @Test
    void aRefusedTranslationLeavesTheOldFileAlone() throws IOException {
        Path out = Files.writeString(folder.resolve("out.json"), "old");
        Cli invalid = Cli.run("translate", WRONG, "--with", "standard", "-o", out);
        Cli effectful =
                Cli.run("translate", "derivations/cpl-annotated/trivial-premises.json", "--with", "direct", "-o", out);
        assertThat(List.of(invalid.exitCode(), effectful.exitCode())).containsExactly(1, 1);
        assertThat(invalid.err()).contains(WRONG + ":6:17: error: ⊃E");
        assertThat(effectful.err()).contains("trivial-premises.json:6:17: error: direct needs the effect T");
        assertThat(out).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.json");
    }

    @Test
    void translationsChainThroughPipesAndCommas() {
        Cli annotated = Cli.run("translate", PEIRCE, "--with", "annotate");
        assertThat(Cli.withInput(annotated.out(), "translate", "-", "--with", "selective")
                        .out())
                .isEqualTo(Cli.run("translate", PEIRCE, "--with", "annotate,selective")
                        .out());
        assertThat(Cli.run("translate", PEIRCE, "--with", "selective", "--show", "judgment")
                        .out())
                .isEqualTo("⊢ ¬¬(((A ⊃ ¬¬B) ⊃ A) ⊃ ¬¬A)\n");
    }

    @Test
    void compareGivesThePapersSizesInEveryFormat() {
        assertThat(table("csv").lines())
                .containsExactly(
                        "file,translation,steps,height,symbols",
                        PEIRCE + ",source,8,6,21",
                        PEIRCE + ",standard,38,19,248",
                        PEIRCE + ",selective,26,16,128");
        assertThat(table("text")).containsPattern("standard +38 +4.75 +19 +248 +11.81 +⊢ ¬¬");
        assertThat(table("markdown")).contains("|---|--:|", "| selective | 26 | 3.25 | 16 | 128 | 6.10 |");
        assertThat(table("latex")).startsWith("\\begin{tabular}{lrrrrr}").contains("source & 8 & 1.00 & 6 & 21");
        JsonValue json = JsonTokens.parse(new Source("out", table("json")));
        assertThat(json.items("totals").stream().map(total -> total.get("steps").number()))
                .containsExactly(8, 38, 26);
    }

    private static String table(String format) {
        return Cli.run("compare", PEIRCE, "--with", "standard,selective", "--format", format)
                .out();
    }

    @Test
    void compareAddsUpTheFilesThatItCouldDoAndReportsTheRest() {
        Cli run = Cli.run("compare", PEIRCE, WRONG, PEIRCE, "--with", "standard");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).containsPattern("total of 2 derivations +source +16 .*\n +standard +76 +4.75");
        assertThat(run.err()).contains(WRONG);
    }

    @ParameterizedTest
    @CsvSource({
        "chek,                                     did you mean \"check\"",
        "check,                                    FILE",
        "check x --jsn,                            --json",
        "translate derivations/ipl/k.json,         --with",
        "translate x --with standrd,               did you mean \"standard\"",
        "translate derivations/ipl/k.json --with annotate, does not translate ipl",
        "translate derivations --with standard,    this is a folder",
        "rules clp,                                unknown system",
        "check x --limit fule=1,                   did you mean \"fuel\"",
        "translate derivations/cpl/peirce.json --with standard -o no/such/folder.json, cannot write",
    })
    void aWrongCommandLineExits2AndSaysWhy(String line, String why) {
        Cli run = Cli.run((Object[]) line.split(" ", -1));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(why);
    }

    @Test
    void rulesPrintsFiguresAndListsEverything() {
        assertThat(Cli.run("rules", "cpl").out()).contains("  Γ, ¬A ⊢ A\n  ───────── Peirce\n    Γ ⊢ A\n");
        assertThat(Cli.run("rules").out()).contains("cpl-annotated", "selective", "file-size");
        assertThat(Cli.run("check", "--help").out()).contains("--json");
        assertThat(Cli.run("--version").out()).startsWith("notnot ");
    }
}
