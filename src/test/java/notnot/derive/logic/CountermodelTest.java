package notnot.derive.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import notnot.proof.Formulas;
import notnot.syntax.Expr;
import org.junit.jupiter.api.Test;

class CountermodelTest {
    private static final Expr P = Expr.name("p");
    private static final Expr EXCLUDED_MIDDLE = Expr.node(Formulas.OR, P, Formulas.not(P));

    private static BitSet worlds(long bits) {
        return BitSet.valueOf(new long[] {bits});
    }

    private static Countermodel of(List<BitSet> above, long forcingP, List<Expr> hypotheses, Expr goal) {
        return new Countermodel(new KripkeModel(above, Map.of(P, worlds(forcingP))), List.of(P), hypotheses, goal);
    }

    @Test
    void isMadeOnlyOfAModelThatRefutesTheSequent() {
        List<BitSet> chain = List.of(worlds(0b11), worlds(0b10));
        assertThat(of(chain, 0b10, List.of(), EXCLUDED_MIDDLE).worlds()).isEqualTo(2);
        assertThatIllegalStateException().isThrownBy(() -> of(chain, 0b00, List.of(), EXCLUDED_MIDDLE));
        assertThatIllegalStateException().isThrownBy(() -> of(chain, 0b10, List.of(P), EXCLUDED_MIDDLE));
    }

    @Test
    void needsAPreorderAlongWhichAtomsStayForced() {
        Expr persistence = Formulas.notNot(P);
        assertThatIllegalStateException()
                .isThrownBy(() -> of(List.of(worlds(0b11), worlds(0b10)), 0b01, List.of(P), persistence));
        assertThatIllegalStateException()
                .isThrownBy(() -> of(List.of(worlds(0b011), worlds(0b110), worlds(0b100)), 0, List.of(), P));
        assertThatIllegalStateException().isThrownBy(() -> of(List.of(worlds(0)), 0, List.of(), P));
    }

    @Test
    void dropsTheWorldsThatItDoesNotNeed() {
        List<BitSet> chain = List.of(worlds(0b1111), worlds(0b1110), worlds(0b1100), worlds(0b1000));
        assertThat(of(chain, 0b1100, List.of(), EXCLUDED_MIDDLE)
                        .shrunk(4, new Budget())
                        .lines())
                .containsExactly("w0 forces no atom; it is below w1", "w1 forces p");
    }
}
