package notnot.formats.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import notnot.formats.Entry;
import notnot.formats.Formats;
import notnot.formats.ReadOptions;
import notnot.testing.Cli;
import notnot.testing.Reports;
import notnot.testing.Rounds;
import notnot.text.Source;
import notnot.text.SourceFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexCommandsTest {
    private static final String HOMEWORK = "derivations/latex/homework.tex";

    @TempDir
    Path folder;

    @Test
    void checkGivesEachTreeItsLineAndItsWeakestSystem() {
        Cli run = Cli.run("check", HOMEWORK);
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).containsSubsequence(":10: valid in ipl", ":27: valid in nj", ":38: valid in nk");
    }

    @Test
    void aSystemThatIsAskedForHoldsForEveryTree() {
        Cli run = Cli.run("check", HOMEWORK, "--system", "nj");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).containsSubsequence(":10: valid in nj", ":27: valid in nj", ":38: invalid in nj");
    }

    @Test
    void otherCommandsTakeOneTree() {
        assertThat(Cli.run("render", HOMEWORK).err()).contains("it has 3 trees; pick one with --tree N");
        assertThat(Cli.run("render", HOMEWORK, "--tree", 2).out()).contains("φ₂ ∨ φ₁");
        assertThat(Cli.run("translate", HOMEWORK, "--tree", 3, "--with", "glivenko", "--show", "judgment")
                        .out())
                .startsWith("⊢ ¬¬(");
        assertThat(Cli.run("compare", "derivations/latex/peirce.tex", "--with", "standard", "--format", "csv")
                        .out())
                .contains(",source,8,", ",standard,38,");
    }

    @Test
    void aConstructiveTreeIsReadClassicallyForANegativeTranslation() {
        assertThat(Cli.run("translate", HOMEWORK, "--tree", 2, "--with", "standard", "--show", "judgment")
                        .out())
                .isEqualTo("φ₁ ∨ φ₂ ⊢ ¬¬(φ₂ ∨ φ₁)\n");
        assertThat(Cli.run("compare", HOMEWORK, "--format", "csv").out()).contains("#1,standard,", "#2,standard,");
        assertThat(Cli.run("translate", HOMEWORK, "--tree", 2, "--with", "normalize")
                        .out())
                .contains("\"nj\"");
    }

    @ParameterizedTest
    @CsvSource({"'', A ∧ B ∧ C, true", "∧I, A ∧ B ∧ C, true", "∧I, A ∧ C ∧ B, false"})
    void saysWhenAStepNeedsItsFormulaGroupedToTheLeft(String rule, String conclusion, boolean said) {
        Cli run = Cli.withInput("\\infer[" + rule + "]{" + conclusion + "}{A ∧ B & C}", "check", "-");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat((run.out() + run.err()).contains("∧ groups to the right")).isEqualTo(said);
    }

    @Test
    void deriveReadsATreeClassicallyOnlyIfItsHolesNeedIt() {
        assertThat(Cli.withInput("\\infer*{¬A}{¬¬¬A}", "derive", "-").out()).contains("\"ipl\"");
        String classical = "\\infer*{A ∨ B}{¬¬A}";
        assertThat(Cli.withInput(classical, "derive", "-").out()).contains("\"nk\"", "RAA");
        assertThat(Cli.withInput(classical, "derive", "-", "--system", "nj").err())
                .contains("Kripke");
        assertThat(Cli.withInput("\\infer*{B}{A}", "derive", "-").err()).contains("B = false");
    }

    @Test
    void checkTakesOneOutputFormat() {
        assertThat(Cli.run("check", HOMEWORK, "--json", "--format", "github").exitCode())
                .isEqualTo(2);
    }

    @Test
    void macrosComeFromAnotherFile() throws IOException {
        Path macros = Files.writeString(folder.resolve("mine.sty"), "\\newcommand{\\ax}[1]{\\AxiomC{$#1$}}");
        String tree = "\\ax{A} \\UnaryInfC{$A \\lor B$} \\DisplayProof";
        assertThat(Cli.withInput(tree, "check", "-", "--macros", macros).out()).contains("A ⊢ A ∨ B");
        Cli without = Cli.withInput(tree, "check", "-");
        assertThat(without.exitCode()).isEqualTo(2);
        assertThat(without.out() + without.err()).contains("\\ax is not known");
    }

    /** A slip or a hole must not become valid on its way through JSON. */
    @Test
    void importedJsonHasTheVerdictOfItsTree() {
        int compared = 0;
        List<Specimen> faulty = Specimen.all().stream()
                .filter(specimen -> specimen.verdicts().stream().anyMatch(verdict -> verdict.startsWith("in")))
                .toList();
        int stride = Rounds.LONG ? 1 : 3;
        for (int i = 0; i < faulty.size(); i += stride) {
            Specimen specimen = faulty.get(i);
            List<Entry> trees = Formats.entries(new Source("-", specimen.text()), ReadOptions.PLAIN);
            List<String> verdicts = trees.stream()
                    .map(tree -> Reports.line(Reports.of(tree)).split(" \\| ", -1)[0])
                    .filter(verdict -> !verdict.equals("unreadable"))
                    .toList();
            Cli run = Cli.withInput(specimen.text(), "import", "-", "-o", folder);
            assertThat(run.out()
                            .lines()
                            .map(file -> verdicts(Path.of(file)).get(0).split(" \\| ", -1)[0]))
                    .as("%s", specimen)
                    .containsExactlyElementsOf(verdicts);
            compared += verdicts.size();
        }
        assertThat(compared).isGreaterThan(50 / stride);
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, CRLF", "windows-1252, CRLF", "UTF-8, CR"})
    void aFileReadsTheSameHoweverItIsSaved(String encoding, String lineEnd) throws IOException {
        String text = "% Übung\n\\AxiomC{$¬\u00A0é$} % first\n\\AxiomC{$ü$}\n\\BinaryInfC{$é \\land é$}\n\\DP";
        Path file = folder.resolve("saved.tex");
        Files.write(
                file, text.replace("\n", lineEnd.equals("CR") ? "\r" : "\r\n").getBytes(Charset.forName(encoding)));
        assertThat(verdicts(file)).isEqualTo(Reports.lines("clean.tex", text));
        assertThat(verdicts(file).get(0)).startsWith("invalid in nj: ¬é, ü ⊢ é ∧ é | 4: ");
    }

    private static List<String> verdicts(Path file) {
        return Formats.entries(SourceFiles.read(file), ReadOptions.PLAIN).stream()
                .map(entry -> Reports.line(Reports.of(entry)))
                .toList();
    }
}
