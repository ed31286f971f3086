package notnot.translate.types;

import static notnot.testing.Proofs.translated;
import static notnot.testing.Typings.end;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import notnot.derive.types.Erasure;
import notnot.derive.types.Statement;
import notnot.kernel.Checked;
import notnot.kernel.Conversion;
import notnot.kernel.NormalForms;
import notnot.syntax.Expr;
import notnot.testing.NaiveReducer;
import notnot.testing.OnDeepStack;
import notnot.testing.RandomTypings;
import notnot.testing.Rounds;
import notnot.testing.Typings;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The theorems of Barthe, Hatcliff and Sørensen on random terms of λC. The kernel checks each translation. */
@ExtendWith(OnDeepStack.class)
class TheoremsTest {
    static IntStream seeds() {
        return IntStream.rangeClosed(1, Rounds.of("notnot.typings", 8, 20));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theEvaluatorFindsTheNormalFormOfTheNaiveReducer(int seed) {
        Expr term = RandomTypings.of(seed, 4).subject();
        assertThat(NormalForms.of(term, 100_000, 100_000)).isEqualTo(NaiveReducer.normal(term));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theorems1And5And6AndPropositions2To4(int seed) {
        Checked source = source(seed);
        Checked erased = translated(source, "erase");
        assertThat(end(erased)).isEqualTo(erased(source));
        assertThat(erased(translated(erased, "decorate"))).isEqualTo(end(erased));
        Statement promised = Figure7.of(end(source));
        assertThat(end(translated(erased, "cps"))).isEqualTo(promised);
        assertThat(erased(translated(source, "cps"))).isEqualTo(promised);
        assertThat(erased(translated(source, "cps-indirect"))).isEqualTo(promised);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theorems2To4FromTheSource(int seed) {
        Checked source = source(seed);
        Checked plain = translated(source, "cps");
        Checked optimized = translated(source, "cps-optimized");
        assertThat(end(translated(plain, "direct-style"))).isEqualTo(end(source));
        assertThat(end(translated(translated(optimized, "erase"), "direct-style")))
                .isEqualTo(erased(source));
        assertReduces(plain, optimized);
        reduct(source, seed).ifPresent(next -> assertReduces(optimized, translated(next, "cps-optimized")));
        Statement first = erased(source);
        Statement second = RandomTypings.of(seed + 1, 3);
        assertThat(Conversion.holds(erased(plain).subject(), Figure7.of(second).subject()))
                .isEqualTo(Conversion.holds(first.subject(), new Erasure().of(second.subject())));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theorems2To4AlongAReductionOfTheCpsTerm(int seed) {
        Checked before = source(seed);
        Optional<Checked> term = reduct(translated(before, "cps-optimized"), seed);
        for (int steps = 0; steps < 3 && term.isPresent(); steps++) {
            Checked direct = translated(term.get(), "direct-style");
            assertReduces(before, direct);
            assertReduces(term.get(), translated(direct, "cps-optimized"));
            before = direct;
            term = reduct(term.get(), seed + steps);
        }
    }

    private static Checked source(int seed) {
        return Typings.derived("lambda-C", RandomTypings.of(seed, 3));
    }

    private static Statement erased(Checked derivation) {
        return new Erasure().of(end(derivation));
    }

    /** It is derivable, by subject reduction. */
    private static Optional<Checked> reduct(Checked derivation, int seed) {
        Statement end = end(derivation);
        List<Expr> reducts = NaiveReducer.reducts(end.subject()).stream()
                .filter(term ->
                        !new Erasure().of(term).equals(erased(derivation).subject()))
                .toList();
        return reducts.isEmpty()
                ? Optional.empty()
                : Optional.of(Typings.derived(
                        "lambda-C",
                        new Statement(
                                end.context(), reducts.get(new Random(seed).nextInt(reducts.size())), end.type())));
    }

    private static void assertReduces(Checked from, Checked to) {
        Expr start = erased(from).subject();
        Expr end = erased(to).subject();
        assertThat(NaiveReducer.reducesTo(start, end))
                .as("%s to %s", start, end)
                .isTrue();
    }
}
