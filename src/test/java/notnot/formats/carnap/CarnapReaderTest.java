package notnot.formats.carnap;

import static org.assertj.core.api.Assertions.assertThat;

import notnot.testing.Reports;
import notnot.text.JsonText;
import org.junit.jupiter.api.Test;

class CarnapReaderTest {
    @Test
    void numbersTieAssumptionsToRules() {
        assertThat(verdict(node("P->P\\/Q", "->I(1)", node("P\\/Q", "\\/I", assumed("P", 1)))))
                .isEqualTo("valid in nj: ⊢ P ⊃ P ∨ Q");
        assertThat(verdict(node("P->P", "->I(2)", assumed("P", 1))))
                .startsWith("invalid in ipl: P ⊢ P ⊃ P | 1: no step below discharges P");
    }

    @Test
    void asciiNegationAndAbsurdity() {
        String absurd = node("!?", "-E", node("--P", ""), assumed("-P", 1));
        assertThat(verdict(node("---P->Q", "->I", node("Q", "-E", node("!?", "")))))
                .isEqualTo("valid in ipl: ⊥ ⊢ ¬¬¬P ⊃ Q");
        assertThat(verdict(node("P", "IP(1)", absurd))).isEqualTo("valid in nk: ¬¬P ⊢ P");
    }

    @Test
    void anUnfinishedTreeMayLackTheNumbersOnItsRules() {
        String gap = node("Q", "?", node("?", ""));
        assertThat(verdict(node("Q", "\\/E", node("P\\/Q", ""), gap, assumed("Q", 1))))
                .isEqualTo("incomplete in nj: P ∨ Q ⊢ Q | 1: still to prove: P ∨ Q, P ⊢ Q");
    }

    @Test
    void sequents() {
        String axiom = node("P:|-:P", "Ax", node("", ""));
        assertThat(verdict(node(":|-:P,-P", "R-", axiom))).isEqualTo("valid in lk: ⊢ P, ¬P");
        assertThat(verdict(node("P/\\Q:|-:P", "L&", axiom))).isEqualTo("valid in lj: P ∧ Q ⊢ P");
    }

    @Test
    void whatIsNotOursIsUnreadable() {
        assertThat(verdict(node("F(a)", "AE", node("AxF(x)", "")))).startsWith("unreadable | 1: ");
        assertThat(verdict("{\"label\": \"P\", \"forest\": 3}")).startsWith("unreadable | 1: ");
    }

    private static String verdict(String json) {
        return Reports.lines("tree.json", json).get(0);
    }

    private static String assumed(String formula, int number) {
        return node(formula, "(" + number + ")", node("", ""));
    }

    private static String node(String formula, String rule, String... forest) {
        return "{\"label\": " + JsonText.quote(formula) + ", \"rule\": " + JsonText.quote(rule) + ", \"forest\": ["
                + String.join(", ", forest) + "]}";
    }
}
