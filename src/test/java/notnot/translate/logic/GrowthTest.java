package notnot.translate.logic;

import static notnot.proof.Formulas.FALSE;
import static notnot.proof.Formulas.implies;
import static notnot.proof.Formulas.primitiveNot;
import static notnot.proof.Proof.app;
import static notnot.testing.ProofTerms.assume;
import static notnot.testing.ProofTerms.checked;
import static notnot.testing.ProofTerms.theory;
import static notnot.testing.Proofs.steps;
import static notnot.testing.Proofs.translated;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import notnot.kernel.Checked;
import notnot.measure.Size;
import notnot.proof.Proof;
import notnot.proof.Theorem;
import notnot.proof.Theory;
import notnot.syntax.Expr;
import notnot.testing.OnDeepStack;
import notnot.testing.Rounds;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(OnDeepStack.class)
class GrowthTest {
    private static final Expr A = Expr.name("A");
    private static final Expr EITHER = Expr.node("∨", A, A);
    private static final int DEPTH = Rounds.of("notnot.depth", 100, 1000);
    private static final int DOUBLINGS = Rounds.LONG ? 200 : 70;

    static Stream<String> translations() {
        return Stream.concat(
                Stream.of(NegativeTranslation.values())
                        .filter(translation -> translation != NegativeTranslation.DIRECT)
                        .map(NegativeTranslation::text),
                Stream.of("annotate", "cpl", "simplify"));
    }

    /** A classical proof of a formula, from a Hyp of its double negation. */
    private static Proof stable(Proof doubleNegation) {
        Proof k = assume("k", doubleNegation.formula().arg(0));
        Proof absurd = Proof.of(Proof.NOT_E, FALSE, doubleNegation, k);
        return Proof.binding(Proof.RAA, k.formula().arg(0), List.of(k.variable()), absurd);
    }

    private static Proof notNot(Expr formula) {
        return assume("h", primitiveNot(primitiveNot(formula)));
    }

    /** Each ∨E has two classical branches, and is by turns the major premise and a branch of the next. */
    private static Checked nestedCases(int depth) {
        Proof h = notNot(EITHER);
        Proof proof = stable(h);
        for (int i = 0; i < depth; i++) {
            Proof major = i % 2 == 0 ? proof : stable(h);
            Proof branch = i % 2 == 0 ? stable(h) : proof;
            proof = Proof.cases(
                    major, assume("x", A).variable(), branch, assume("y", A).variable(), stable(h));
        }
        return checked("nk", theory(proof, h));
    }

    private static void growsLinearly(String translation, IntFunction<Checked> source, int size) {
        long[] steps = Stream.of(10, 20, size)
                .mapToLong(n -> steps(translated(source.apply(n), translation)))
                .toArray();
        assertThat(steps[2]).isLessThanOrEqualTo(steps[0] + (steps[1] - steps[0]) * (size - 10) / 10);
    }

    @ParameterizedTest
    @MethodSource("translations")
    void nestedCasesGrowLinearly(String translation) {
        growsLinearly(translation, GrowthTest::nestedCases, DEPTH);
    }

    @ParameterizedTest
    @MethodSource("translations")
    void lemmasThatDoubleStayShared(String translation) {
        Proof h = notNot(A);
        Proof f = assume("f", implies(A, implies(A, A)));
        List<Theorem> lemmas = new ArrayList<>();
        for (int i = 0; i <= DOUBLINGS; i++) {
            Proof ownH = notNot(A);
            Proof ownF = assume("f", f.formula());
            Proof last = i == 0 ? stable(ownH) : Proof.use(lemmas.get(i - 1), List.of(ownH, ownF));
            Proof proof = i == 0 ? last : app(ownF, last, last);
            lemmas.add(new Theorem("L" + i, List.of(ownH.variable(), ownF.variable()), proof));
        }
        Theory main = theory(Proof.use(lemmas.get(DOUBLINGS), List.of(h, f)), h, f);
        Checked image = translated(checked("nk", new Theory(lemmas, main.main())), translation);
        assertThat(image.lemmas()).hasSize(lemmas.size());
        assertThat(Size.steps(image.verdict())).isGreaterThan(BigInteger.TWO.pow(DOUBLINGS));
    }

    @ParameterizedTest
    @MethodSource("translations")
    void formulasThatDoubleStayShared(String translation) {
        Expr formula = A;
        for (int i = 0; i < DOUBLINGS; i++) {
            formula = Expr.node(List.of("⊃", "∧", "∨", "∧", "⊃").get(i % 5), formula, formula);
        }
        Proof h = notNot(formula);
        Checked image = translated(checked("nk", theory(stable(h), h)), translation);
        assertThat(image.conclusion().part(0).size()).isEqualTo(Long.MAX_VALUE);
    }
}
