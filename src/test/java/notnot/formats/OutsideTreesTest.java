package notnot.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.explain.Report;
import notnot.testing.Cases;
import notnot.testing.Cli;
import notnot.testing.Proofs;
import notnot.testing.Reports;
import notnot.text.SourceFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two textbooks' LaTeX, Carnap's trees and pmproofs.txt, as they were published. */
class OutsideTreesTest {
    @Test
    void everyTreeHasItsConfirmedVerdict() throws IOException {
        List<String> rows = new ArrayList<>();
        for (String folder : List.of("latex/logic-and-proof", "latex/open-logic", "carnap")) {
            Path macros = Cases.path(folder + "/macros.tex");
            ReadOptions options = new ReadOptions(
                    Path.of(""), null, Files.exists(macros) ? List.of(SourceFiles.read(macros)) : List.of());
            try (Stream<Path> files = Files.list(Cases.path(folder))) {
                files.filter(file -> file.toString().matches(".*\\.(tex|json)"))
                        .forEach(file -> Formats.entries(SourceFiles.read(file), options)
                                .forEach(entry -> rows.add(folder + "/" + file.getFileName() + "\t" + row(entry))));
            }
        }
        List<String> confirmed = Files.readAllLines(Path.of("src/test/resources/outside-trees.tsv"));
        confirmed.removeIf(line -> line.startsWith("#"));
        assertThat(rows).containsExactlyInAnyOrderElementsOf(confirmed);
        assertThat(rows.stream().collect(Collectors.groupingBy(row -> row.split("\t", -1)[2], Collectors.counting())))
                .isEqualTo(Map.of("valid", 84L, "invalid", 3L, "incomplete", 25L));
    }

    @Test
    void thePublishedSlipIsReportedAtItsLine() {
        Path book = Cases.path("latex/logic-and-proof");
        Cli run = Cli.run("check", book.resolve("classical_reasoning.2.tex"), "--macros", book.resolve("macros.tex"));
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out() + run.err())
                .containsPattern(
                        "classical_reasoning.2.tex:7:\\d+: error: no step below discharges ¬\\(A ∨ ¬A\\) with the label 2");
    }

    @Test
    void importingPmProofsGivesTheSizesOfTheTable(@TempDir Path folder) {
        Cli run = Cli.run("import", Cases.path("principia/pmproofs.txt"), "-o", folder);
        assertThat(run.exitCode()).isZero();
        List<List<String>> rows = Cases.table("principia/sizes.tsv");
        assertThat(run.out().lines()).hasSize(196).hasSameSizeAs(rows);
        for (List<String> row : rows) {
            var source = Proofs.checked(folder.resolve(row.get(0)));
            assertThat(Stream.of(source, Proofs.translated(source, "standard"), Proofs.translated(source, "selective"))
                            .map(derivation -> Long.toString(Proofs.steps(derivation))))
                    .as(row.get(0))
                    .containsExactlyElementsOf(row.subList(1, 4));
            assertThat(Proofs.steps(Proofs.translated(source, "one-pass")))
                    .as(row.get(0))
                    .isLessThanOrEqualTo(Long.parseLong(row.get(4)));
        }
    }

    private static String row(Entry entry) {
        Report report = Reports.of(entry);
        String lines = report.problems().stream()
                .map(problem -> Integer.toString(problem.place().line()))
                .collect(Collectors.joining(","));
        return String.join(
                "\t",
                Integer.toString(entry.place().line()),
                report.outcome().word(),
                report.system(),
                report.conclusion(),
                lines.isEmpty() ? "-" : lines);
    }
}
