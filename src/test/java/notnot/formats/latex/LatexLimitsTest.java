package notnot.formats.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import notnot.testing.Cli;
import notnot.testing.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LatexLimitsTest {
    private static final String LIMIT = "macro-expansion=20000";
    private static final String GOOD_TREE = "\\AxiomC{$A \\land B$} \\UnaryInfC{$A$} \\DP\n";

    static Stream<String> runaways() {
        return Stream.of(
                doubling("A", 60) + "\\AxiomC{$\\top \\" + "a".repeat(61) + "$} \\DP",
                doubling(GOOD_TREE, 60) + "\\" + "a".repeat(61),
                "\\def\\a#1{\\a{#1#1}} \\AxiomC{$\\a x$} \\DP",
                "\\def\\a{x} " + "\\edef\\a{\\a\\a} ".repeat(60));
    }

    @ParameterizedTest
    @MethodSource("runaways")
    void aRunawayIsUndecidedAndSparesTheTreesBeforeIt(String runaway) {
        Cli run = Cli.withInput(GOOD_TREE + runaway, "check", "-", "--limit", LIMIT);
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.out().lines().filter(line -> line.contains(": valid"))).hasSize(1);
        assertThat(run.out() + run.err()).contains("--limit macro-expansion=N");
    }

    @Test
    void manyOpenBracesAreRefusedAtTheFirst() {
        Cli run = Cli.withInput(GOOD_TREE + "\\AxiomC{A\n".repeat(500), "check", "-", "--limit", LIMIT);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out() + run.err()).contains("-:2:1: error: the argument of \\AxiomC is never closed by }");
    }

    @Test
    void macrosWithinTheLimitAreExpanded() {
        Cli run = Cli.withInput(doubling(GOOD_TREE, 3) + "\\aaaa", "check", "-", "--limit", LIMIT);
        assertThat(run.exitCode()).isZero();
        assertThat(run.out().lines()).hasSize(8);
    }

    @Test
    void deepNestingIsReadOrRefusedAtItsPlace() {
        int depth = 3_000;
        String braces = "\\AxiomC{$" + "{[".repeat(depth) + "A" + "]}".repeat(depth) + " \\to A$} \\DP\n";
        String fonts = "\\AxiomC{$" + "\\mathrm{".repeat(300) + "A" + "}".repeat(300) + "$} \\DP\n";
        String tall = "\\AxiomC{$A$}" + "\\AxiomC{$A \\to A$} \\BinaryInfC{$A$}".repeat(depth) + "\\DP";
        assertThat(Reports.lines("deep.tex", braces + fonts + tall))
                .containsExactly(
                        "valid in ipl: A ⊃ A ⊢ A ⊃ A",
                        "unreadable | 2: fonts and scripts are nested deeper than TeX allows",
                        "valid in ipl: A, A ⊃ A ⊢ A");
    }

    /** The macro with one a is the text, and each with one more is twice the last. */
    private static String doubling(String text, int times) {
        return "\\def\\a{" + text + "}"
                + IntStream.rangeClosed(1, times)
                        .mapToObj(n -> "\\def\\a" + "a".repeat(n) + "{" + ("\\" + "a".repeat(n)).repeat(2) + "}")
                        .collect(Collectors.joining());
    }
}
