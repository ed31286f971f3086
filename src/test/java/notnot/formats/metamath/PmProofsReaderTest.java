package notnot.formats.metamath;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import notnot.testing.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PmProofsReaderTest {
    private static final String HEAD = "A preface; with a semicolon.\n" + "-".repeat(20) + "\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "(P -> P) @ DD211 @ valid in cpl: ⊢ P ⊃ P",
                "(Q -> (P v Q)) @ 1 @ valid in cpl: ⊢ Q ⊃ ¬P ⊃ Q",
                "(P -> (P -> P)) @ 1 @ valid in cpl: ⊢ P ⊃ P ⊃ P",
                "((~ P -> ~ Q) -> (Q -> P)) @ 3 @ valid in cpl: ⊢ (¬P ⊃ ¬Q) ⊃ Q ⊃ P",
                "(P -> Q) @ DD211 @ invalid in cpl",
                "(P -> P) @ D32 @ invalid in cpl",
                "(P -> P) @ DD21 @ unreadable | 5: the proof ends before",
                "(P -> P) @ DD2111 @ unreadable | 5: the proof is complete before this",
                "(P -> P) @ DD214 @ unreadable | 5: expected D, 1, 2 or 3",
                "(P -> ) @ DD211 @ unreadable | 3: "
            })
    void oneTheorem(String statement, String proof, String verdict) {
        assertThat(Reports.lines("pm.txt", HEAD + theorem(statement, proof)))
                .singleElement()
                .asString()
                .startsWith(verdict);
    }

    @Test
    void aMissingFieldSpoilsOnlyItsTheorem() {
        List<String> verdicts = Reports.lines("pm.txt", HEAD + "(P -> Q); ! *1\n" + theorem("(P -> P)", "DD211"));
        assertThat(verdicts).hasSize(2).endsWith("valid in cpl: ⊢ P ⊃ P");
        assertThat(verdicts.get(0)).startsWith("unreadable | 3: a theorem needs");
    }

    private static String theorem(String statement, String proof) {
        return statement + "; ! *2.08 Id\n" + statement + "; ! Result of proof\n" + proof + "; ! 5 steps\n";
    }
}
