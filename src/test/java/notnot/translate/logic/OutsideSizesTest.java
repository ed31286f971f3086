package notnot.translate.logic;

import static notnot.testing.Proofs.steps;
import static notnot.testing.Proofs.translated;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import notnot.kernel.Checked;
import notnot.proof.Extractor;
import notnot.proof.Proof;
import notnot.proof.Theory;
import notnot.testing.Cases;
import notnot.testing.Cli;
import notnot.testing.Proofs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sizes that a separate translator found for the Principia proofs and for two theorems of set.mm. */
class OutsideSizesTest {
    @ParameterizedTest
    @CsvSource({"principia, 196", "large, 2"})
    void sizesAreThoseOfTheTable(String folder, int files) {
        List<List<String>> rows = Cases.table(folder + "/sizes.tsv");
        assertThat(rows).hasSize(files);
        long sources = 0;
        long smallest = 0;
        for (List<String> row : rows) {
            Checked source = Proofs.checked(Cases.path(folder + "/" + row.get(0)));
            assertThat(List.of(
                            steps(source),
                            steps(translated(source, "standard")),
                            steps(translated(source, "selective"))))
                    .as(row.get(0))
                    .isEqualTo(row.subList(1, 4).stream().map(Long::valueOf).toList());
            long onePass = steps(translated(source, "one-pass"));
            long least = steps(translated(source, "smallest"));
            assertThat(onePass).as(row.get(0)).isBetween(least, Long.valueOf(row.get(4)));
            sources += steps(source);
            smallest += least;
        }
        assertThat(100 * smallest).isLessThanOrEqualTo(110 * sources);
    }

    @Test
    void smallestKeepsEveryAbstractionOfTheSource() {
        for (List<String> row : Cases.table("principia/sizes.tsv")) {
            Theory source = Extractor.theory(Proofs.checked(Cases.path("principia/" + row.get(0))));
            assertThat(abstractions(NegativeTranslation.SMALLEST.ofPlain(source).theory()))
                    .as(row.get(0))
                    .containsAll(abstractions(source));
        }
    }

    private static Set<Integer> abstractions(Theory theory) {
        Set<Integer> offsets = new HashSet<>();
        theory.forEachStep(step -> {
            if (step.is(Proof.IMPLIES_I)) {
                offsets.add(step.offset());
            }
        });
        return offsets;
    }

    @ParameterizedTest
    @ValueSource(strings = {"--with all", "--with all --simplify"})
    void theDocsHaveTheTotalsOfTheirCommand(String flags) throws IOException {
        Stream<Object> command = Stream.of("compare", Cases.path("principia/pmproofs.txt"), "--format", "markdown");
        String table = Cli.run(
                        Stream.concat(command, Stream.of(flags.split(" "))).toArray())
                .out();
        String totals = table.substring(table.indexOf("| total of 196")).replaceAll("(?m)^\\|[^|]*|  \\|$", "");
        assertThat(Files.readString(Path.of("docs/sizes.md"))).contains("pmproofs.txt " + flags + "\n", totals);
    }
}
