package notnot.translate.logic;

import static notnot.testing.Proofs.steps;
import static notnot.testing.Proofs.translated;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import notnot.kernel.Checked;
import notnot.testing.Cases;
import notnot.testing.Proofs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
