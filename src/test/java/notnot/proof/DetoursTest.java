package notnot.proof;

import static notnot.proof.Formulas.FALSE;
import static notnot.proof.Formulas.implies;
import static notnot.proof.Formulas.primitiveNot;
import static notnot.proof.Proof.app;
import static notnot.proof.Proof.lam;
import static notnot.testing.ProofTerms.assume;
import static notnot.testing.ProofTerms.checked;
import static notnot.testing.ProofTerms.text;
import static notnot.testing.ProofTerms.theory;
import static notnot.testing.Proofs.steps;
import static notnot.testing.Proofs.translated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.kernel.Checked;
import notnot.limits.DeepStack;
import notnot.limits.Limit;
import notnot.limits.LimitReached;
import notnot.syntax.Expr;
import notnot.testing.Cli;
import notnot.testing.OnDeepStack;
import notnot.testing.Proofs;
import notnot.testing.RandomProofs;
import notnot.testing.Rounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** simplify and normalize. */
@ExtendWith(OnDeepStack.class)
class DetoursTest {
    private static final int SEEDS = Rounds.of("notnot.seeds", 40, 80);
    private static final Expr A = Expr.name("A");

    private final Proof a = assume("a", A);
    private final Proof f = assume("f", implies(A, A));
    private final Proof g = assume("g", implies(A, implies(A, A)));

    private String simplified(String system, Proof proof) {
        Theory simple = Simplifier.simplify(theory(proof, a, f, g));
        checked(system, simple);
        return text(simple.main().proof());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpl", "ipl", "nj", "nk"})
    void simplifyKeepsTheEndGetsNoLargerAndLeavesNothingToDo(String system) {
        long before = 0;
        long after = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Checked source = RandomProofs.of(system, seed, 4 + seed % 80);
            Checked simple = translated(source, "simplify");
            assertThat(simple.conclusion().sameAs(source.conclusion())).isTrue();
            assertThat(steps(simple)).as("seed %d", seed).isLessThanOrEqualTo(steps(source));
            if (source.lemmas().isEmpty()) {
                assertThat(steps(translated(simple, "simplify")))
                        .as("seed %d", seed)
                        .isEqualTo(steps(simple));
            }
            before += steps(source);
            after += steps(simple);
        }
        assertThat(after).isLessThan(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ipl", "nj"})
    void aNormalProofHasOnlySubformulasOfItsEnd(String system) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Checked source = RandomProofs.of(system, seed, 4 + seed % 80);
            Checked normal = translated(source, "normalize");
            assertThat(normal.conclusion().sameAs(source.conclusion())).isTrue();
            Set<Expr> allowed = new HashSet<>();
            subformulas(source.conclusion().part(0), allowed);
            source.conclusion().context().entries().forEach(entry -> subformulas(entry, allowed));
            Extractor.theory(normal).forEachStep(step -> assertThat(allowed).contains(step.formula()));
        }
    }

    private static void subformulas(Expr formula, Set<Expr> found) {
        found.add(formula);
        formula.args().forEach(argument -> subformulas(argument, found));
    }

    @Test
    void anArgumentIsCopiedOnlyWhileThatCostsNothing() {
        Proof twice = lam("x", A, x -> app(g, x, x));
        assertThat(simplified("ipl", app(twice, app(f, a)))).isEqualTo("g (f a) (f a)");
        assertThat(simplified("ipl", app(twice, app(f, app(f, a))))).isEqualTo("(λx. g x x) (f (f a))");
    }

    @Test
    void aDetourThatStaysHidesNoOther() {
        Proof curried = lam("x", A, x -> lam("y", A, y -> app(g, x, app(g, x, y))));
        assertThat(simplified("ipl", app(curried, app(f, app(f, a)), a))).isEqualTo("(λx. g x (g x a)) (f (f a))");
    }

    @Test
    void idleClassicalStepsGo() {
        Proof k = assume("k", primitiveNot(A));
        List<Assumption> bound = List.of(k.variable());
        assertThat(simplified("cpl", Proof.binding(Proof.PEIRCE, A, bound, a))).isEqualTo("a");
        assertThat(simplified("nk", Proof.binding(Proof.RAA, A, bound, Proof.of(Proof.NOT_E, FALSE, k, a))))
                .isEqualTo("a");
    }

    @Test
    void derivedRulesStayOneStep() {
        Checked source = Proofs.checked(Proofs.file("cpl", Proofs.step("DNE", "¬¬A ⊃ A")));
        assertThat(steps(translated(source, "simplify"))).isEqualTo(1);
    }

    @Test
    void aLemmaIsWrittenOutWhereThatRemovesADetour() {
        Theorem k = new Theorem("K", List.of(), lam("x", A, x -> lam("y", A, y -> x)));
        Theory source = new Theory(
                List.of(k),
                theory(app(Proof.use(k, List.of()), a, app(f, a)), a, f).main());
        for (Theory result : List.of(Simplifier.simplify(source), Normalizer.normalize(source))) {
            assertThat(text(result.main().proof())).isEqualTo("a");
            assertThat(result.lemmas()).isEmpty();
        }
    }

    @Test
    void normalizeSharesTheNormalFormOfALemma() {
        List<Theorem> lemmas = new ArrayList<>(List.of(new Theorem("L0", List.of(), lam("x", A, x -> x))));
        for (int i = 1; i <= 200; i++) {
            Proof last = Proof.use(lemmas.get(i - 1), List.of());
            lemmas.add(new Theorem("L" + i, List.of(), lam("x", A, x -> app(last, app(last, x)))));
        }
        Theory source =
                new Theory(lemmas, theory(Proof.use(lemmas.get(200), List.of())).main());
        assertThat(steps(translated(checked("ipl", source), "normalize"))).isEqualTo(2);
    }

    @Test
    void normalizeStopsAtItsBudget() {
        Checked source = checked("ipl", theory(app(tower(4, A), f, a), f, a));
        assertThat(steps(translated(checked("ipl", theory(app(tower(3, A), f, a), f, a)), "normalize")))
                .isEqualTo(2 * 16 + 1);
        Checked idle = checked("ipl", theory(app(tower(4, A), lam("x", A, x -> x), a), a));
        for (Checked costly : List.of(source, idle)) {
            assertThatThrownBy(
                            () -> DeepStack.call(Map.of(Limit.DETOURS, 1000L), () -> translated(costly, "normalize")))
                    .isInstanceOf(LimitReached.class)
                    .hasMessageContaining("--limit detours=N");
        }
    }

    @Test
    void aChainOfLemmasThatOnlyRenameOneIsWalkedOnce() {
        List<Theorem> lemmas = new ArrayList<>(List.of(new Theorem("L0", List.of(), lam("x", A, x -> x))));
        Proof proof = a;
        for (int i = 1; i <= 300; i++) {
            lemmas.add(new Theorem("L" + i, List.of(), Proof.use(lemmas.get(i - 1), List.of())));
            proof = app(Proof.use(lemmas.get(i), List.of()), proof);
        }
        Checked source = checked("ipl", new Theory(lemmas, theory(proof, a).main()));
        Map<Limit, Long> tight = Map.of(Limit.DETOURS, 1000L);
        for (String pass : List.of("simplify", "normalize")) {
            assertThat(steps(DeepStack.call(tight, () -> translated(source, pass))))
                    .isEqualTo(1);
        }
    }

    /** The Church numeral 2 to the power 2 to the power …, with so many twos. */
    private static Proof tower(int twos, Expr base) {
        Proof two = lam("f", implies(base, base), h -> lam("x", base, x -> app(h, app(h, x))));
        return twos == 1 ? two : app(tower(twos - 1, implies(base, base)), two);
    }

    @Test
    void normalizeRefusesAClassicalProofAtItsClassicalStep() {
        Cli run = Cli.run("translate", "derivations/cpl/peirce.json", "--with", "normalize");
        assertThat(run.exitCode()).isNotZero();
        assertThat(run.err()).contains("peirce.json:", "this Peirce, which concludes A, is classical");
    }
}
