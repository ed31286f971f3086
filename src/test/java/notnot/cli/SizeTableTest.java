package notnot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import notnot.measure.Comparison;
import notnot.measure.Size;
import notnot.testing.Proofs;
import org.junit.jupiter.api.Test;

class SizeTableTest {
    private static String table(String file, SizeTable.Format format) {
        Size size = new Size(BigInteger.ONE, 1, BigInteger.ONE);
        Comparison comparison =
                new Comparison(file, List.of(new Comparison.Row("source", size, "ipl", "a_b ⊢ a_b", null)));
        return new SizeTable(List.of(comparison, comparison)).as(format);
    }

    @Test
    void aCsvCellCannotBecomeAFormula() {
        for (String start : List.of("=", "+", "-", "@", "\t", " =")) {
            assertThat(table(start + "SUM(1)", SizeTable.Format.CSV)).contains("\n'" + start + "SUM(1),source");
        }
        assertThat(table("a,\"b\"", SizeTable.Format.CSV)).contains("\n\"a,\"\"b\"\"\",source");
        assertThat(table("-", SizeTable.Format.CSV)).contains("\n-,source");
    }

    @Test
    void aSequentCountsTheSymbolsOfBothItsSides() {
        String axiom = Proofs.file("lk", Proofs.step("Ax", "A ⊃ B ⊢ A ⊃ B"));
        assertThat(Size.of(Proofs.verdict(axiom)).symbols()).isEqualTo(6);
    }

    @Test
    void fileNamesStayText() {
        assertThat(table("a|<b>_", SizeTable.Format.MARKDOWN)).contains("a\\|\\<b\\>\\_");
        assertThat(table("50%_\\x", SizeTable.Format.LATEX)).contains("50\\%\\_\\textbackslash{}x");
        assertThat(table("a\033[31m", SizeTable.Format.TEXT)).doesNotContain("\033");
    }
}
