package notnot.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExprTest {
    private static final Expr X = Expr.name("x");
    private static final Expr Y = Expr.name("y");

    private static Expr lambda(Expr variable, Expr body) {
        return Expr.node("λ.", Binding.close(variable, body));
    }

    @Test
    void findsEachNameDeepInALargeExpressionWithFewNamesOrMany() {
        for (int names : new int[] {3, 200}) {
            Expr large = Expr.name("deep");
            for (int i = 0; i < 300; i++) {
                large = Expr.node("pair", Expr.name("x" + i % names), large);
            }
            for (int i = 0; i < 400; i++) {
                assertThat(Binding.mentions(large, Expr.name("x" + i))).isEqualTo(i < names);
            }
            Expr closed = Binding.close(Expr.name("deep"), large);
            assertThat(Binding.mentions(large, Expr.name("deep"))).isTrue();
            assertThat(Binding.mentions(closed, Expr.name("deep"))).isFalse();
        }
    }

    @Test
    void renamingBoundVariablesMatchesBindersInBothDirections() {
        assertThat(lambda(X, lambda(Y, X)))
                .isEqualTo(lambda(Y, lambda(X, Y)))
                .hasSameHashCodeAs(lambda(Y, lambda(X, Y)));
        assertThat(lambda(X, lambda(Y, X))).isNotEqualTo(lambda(X, lambda(X, X)));
        assertThat(lambda(X, lambda(X, X))).isNotEqualTo(lambda(X, lambda(Y, X)));
        assertThat(lambda(X, Y)).isNotEqualTo(lambda(Y, Y));
    }

    @Test
    void substitutionCapturesNothing() {
        Expr substituted = Binding.substitute(lambda(Y, Expr.node(" ", X, Y)), X, Y);
        assertThat(substituted).isEqualTo(lambda(X, Expr.node(" ", Y, X)));
        assertThat(Binding.substitute(lambda(X, X), X, Y)).isEqualTo(lambda(X, X));
    }

    @Test
    void namesWithOneHashCodeStayApart() {
        assertThat("Aa".hashCode()).isEqualTo("BB".hashCode());
        assertThat(Expr.name("Aa")).isNotEqualTo(Expr.name("BB")).isNotEqualTo(Expr.node("Aa"));
        assertThat(Binding.mentions(Expr.name("Aa"), Expr.name("BB"))).isFalse();
        assertThat(Context.of(List.of(Expr.name("Aa")))).isNotEqualTo(Context.of(List.of(Expr.name("BB"))));
    }

    @Test
    void anIndexFarOutIsStillLoose() {
        Expr far = Expr.binder("x", Expr.bound(70_000));
        assertThat(far.reach()).isEqualTo(70_000);
        assertThat(Binding.uses(far, 69_999)).isTrue();
        assertThat(Binding.open(far, X)).isEqualTo(Expr.bound(69_999));
    }

    @Test
    void threadsAgreeOnTheOneCopy() {
        List<Expr> made = IntStream.range(0, 40_000)
                .parallel()
                .mapToObj(i -> Expr.node("⊃", Expr.name("t" + i % 10_000), X))
                .toList();
        IntStream.range(10_000, 40_000).forEach(i -> assertThat(made.get(i)).isSameAs(made.get(i % 10_000)));
    }
}
