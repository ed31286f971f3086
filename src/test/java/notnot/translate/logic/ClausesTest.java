package notnot.translate.logic;

import static notnot.proof.Formulas.FALSE;
import static notnot.proof.Formulas.implies;
import static notnot.proof.Formulas.primitiveNot;
import static notnot.proof.Proof.app;
import static notnot.proof.Proof.lam;
import static notnot.testing.ProofTerms.assume;
import static notnot.testing.ProofTerms.theory;
import static notnot.testing.Proofs.steps;
import static notnot.testing.Proofs.translated;
import static notnot.translate.logic.NegativeTranslation.KOLMOGOROV;
import static notnot.translate.logic.NegativeTranslation.ONE_PASS;
import static notnot.translate.logic.NegativeTranslation.REFINED;
import static notnot.translate.logic.NegativeTranslation.SMALLEST;
import static notnot.translate.logic.NegativeTranslation.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import notnot.kernel.Checked;
import notnot.kernel.Checker;
import notnot.proof.Extractor;
import notnot.proof.Proof;
import notnot.syntax.Expr;
import notnot.systems.Systems;
import notnot.testing.Cli;
import notnot.testing.ProofTerms;
import notnot.testing.Proofs;
import org.junit.jupiter.api.Test;

/** Single clauses, as terms. */
class ClausesTest {
    private static final Expr A = Expr.name("A");
    private static final Expr B = Expr.name("B");
    private static final String PEIRCE = "derivations/cpl/peirce.json";

    private final Proof a = assume("a", A);
    private final Proof b = assume("b", B);
    private final Proof n = assume("n", primitiveNot(A));
    private final Proof h = assume("h", implies(A, B));
    private final Proof classical = assume("c", implies(primitiveNot(A), A));

    private String image(NegativeTranslation translation, Proof proof, Proof... further) {
        Proof[] hypotheses = Stream.of(List.of(a, b, n, h, classical), List.of(further))
                .flatMap(List::stream)
                .toArray(Proof[]::new);
        Image image = translation.ofPlain(theory(proof, hypotheses));
        Checker.certify(image.in(Systems.named("nj")));
        return ProofTerms.text(image.theory().main().proof());
    }

    private static Proof binding(String rule, Expr formula, Expr assumed, UnaryOperator<Proof> body) {
        Proof variable = assume("j", assumed);
        return Proof.binding(rule, formula, List.of(variable.variable()), body.apply(variable));
    }

    /** A proof of A that uses its continuation twice. */
    private Proof peirce() {
        return binding(Proof.PEIRCE, A, primitiveNot(A), j -> app(classical, j));
    }

    @Test
    void peircesLawHasTheSizesOfThePaper() {
        Checked source = Proofs.checked(Path.of(PEIRCE));
        assertThat(steps(source)).isEqualTo(8);
        assertThat(steps(translated(source, "standard"))).isEqualTo(38);
        assertThat(steps(translated(source, "selective"))).isEqualTo(26);
        assertThat(Proofs.end(translated(source, "annotate"))).isEqualTo("⊢ ((A ⊃^N B) ⊃^T A) ⊃^N A, T");
    }

    @Test
    void standardIsHarpersFigure4() {
        assertThat(image(STANDARD, Proof.pair(a, b))).isEqualTo("λk. (λk. k a) (λa. (λk. k b) (λb. k ∧I(a, b)))");
        assertThat(image(STANDARD, Proof.abort(B, Proof.of(Proof.NOT_E, FALSE, n, a))))
                .isEqualTo("λk. (λk. (λk. k n) (λf. (λk. k a) (λv. f v))) (λx. ⊥E(x))");
        Proof z = assume("z", FALSE);
        assertThat(image(STANDARD, binding(Proof.RAA, A, primitiveNot(A), j -> z), z))
                .isEqualTo("λj. (λk. k z) (λx. x)");
        Proof d = assume("d", Expr.node("∨", A, B));
        Proof x = assume("x", A);
        Proof y = assume("y", B);
        assertThat(image(STANDARD, Proof.cases(d, x.variable(), x, y.variable(), a), d))
                .isEqualTo("λk. (λk. k d) (λs. ∨E(s, x. (λk. k x) k, y. (λk. k a) k))");
    }

    @Test
    void refinedPassesNoContinuationToATrivialPremise() {
        assertThat(image(REFINED, app(h, peirce()))).isEqualTo("λk. (λj. j (c j)) (λv. k (h v))");
        assertThat(image(REFINED, Proof.of(Proof.CONTRA, B, n, a))).isEqualTo("λk. n a");
        assertThat(image(REFINED, Proof.of(Proof.CONTRA, B, n, peirce()))).isEqualTo("λk. (λj. j (c j)) n");
    }

    @Test
    void onePassNamesAContinuationOnlyIfItIsNeededTwice() {
        assertThat(image(ONE_PASS, app(h, peirce()))).isEqualTo("λk. (λj. j (c j)) (λv. k (h v))");
        assertThat(image(ONE_PASS, Proof.of(Proof.CONTRA, B, n, peirce()))).isEqualTo("λk. n (c n)");
        Proof once = binding(Proof.PEIRCE, A, primitiveNot(A), j -> Proof.of(Proof.CONTRA, A, j, a));
        assertThat(image(ONE_PASS, app(h, once))).isEqualTo("λk. k (h a)");
    }

    @Test
    void kolmogorovPassesArgumentsUnevaluated() {
        assertThat(image(KOLMOGOROV, app(h, a))).isEqualTo("λk. h (λf. f a k)");
        assertThat(image(KOLMOGOROV, Proof.pair(a, b))).isEqualTo("λk. k ∧I(a, b)");
    }

    @Test
    void smallestMakesTheFunctionOfARedexTheContinuationOfItsArgument() {
        Proof redex = app(lam("x", A, x -> app(h, x)), peirce());
        assertThat(image(ONE_PASS, redex)).isEqualTo("λk. (λj. j (c j)) (λv. k ((λx. h x) v))");
        assertThat(image(SMALLEST, redex)).isEqualTo("λk. (λj. j (c j)) (λx. k (h x))");
    }

    @Test
    void smallestKeepsTheDetoursOfTheSource() {
        Proof identity = app(lam("x", A, x -> x), peirce());
        assertThat(image(SMALLEST, identity)).isEqualTo("λk. (λj. j (c j)) (λx. k x)");
        assertThat(image(SMALLEST, app(lam("x", A, x -> app(h, x)), a))).isEqualTo("λk. k ((λx. h x) a)");
    }

    @Test
    void smallestTakesContraAsAnIntuitionisticStep() {
        Proof twice =
                app(lam("f", implies(A, A), f -> app(f, app(f, a))), lam("x", A, x -> Proof.of(Proof.CONTRA, A, n, x)));
        assertThat(image(SMALLEST, twice)).isEqualTo("λk. k ((λf. f (f a)) (λx. ⊥E(n x)))");
    }

    @Test
    void smallestCoercesATrivialFunctionWhereItIsUsedAsNontrivial() {
        Proof f = assume("f", implies(A, A));
        Proof use = assume("u", implies(f.formula(), A));
        Proof calls = a;
        for (int i = 0; i < 4; i++) {
            calls = app(f, calls);
        }
        Proof both = Proof.pair(app(use, lam("x", A, x -> peirce())), Proof.pair(app(use, f), calls));
        assertThat(image(SMALLEST, both, f, use))
                .isEqualTo("λk. k ∧I(u (λx. λj. j (c j)), ∧I(u (λx. λk. k (f x)), f (f (f (f a)))))");
    }

    @Test
    void directNamesTheStepThatMakesTheEffectN() {
        String contra = Proofs.step("Contra", "B", Proofs.step("Hyp", "¬A"), Proofs.step("Hyp", "A"));
        String root = Proofs.step("⊃E", "B ⊃ C, ¬A, A ⊢ C", Proofs.step("Hyp", "B ⊃ C"), "\n" + contra);
        Cli run = Cli.withInput(Proofs.file("cpl", root), "translate", "-", "--with", "direct");
        assertThat(run.exitCode()).isNotZero();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(":2:1", "this Contra, which concludes B, makes it N");
    }

    @Test
    void aGoalIsDerivedBeforeItIsTranslated() {
        String goal = "{\"system\": \"cpl\", \"goal\": \"⊢ ¬¬A ⊃ A\"}";
        assertThat(Cli.withInput(goal, "translate", "-", "--with", "glivenko", "--show", "judgment")
                        .out())
                .isEqualTo("⊢ ¬¬(¬¬A ⊃ A)\n");
    }

    @Test
    void oneNameServesBothSidesOfAnAnnotatedRule() {
        String right = Proofs.step("^E", "B, T", Proofs.step("Hyp", "A ∧ B, T"));
        Checked source = Proofs.checked(Proofs.file("nk-annotated", Proofs.step("∨I", "A ∧ B ⊢ C ∨ B, T", right)));
        assertThat(ProofTerms.text(
                        Extractor.theory(translated(source, "direct")).main().proof()))
                .isEqualTo("∨I2(∧E2(x0))");
    }

    @Test
    void compareShowsThreeTranslationsUnlessAskedForAll() {
        assertThat(translations(Cli.run("compare", PEIRCE, "--format", "csv")))
                .isEqualTo("source standard selective smallest");
        assertThat(translations(Cli.run("compare", PEIRCE, "--format", "csv", "--with", "all")))
                .isEqualTo("source standard selective refined one-pass smallest kolmogorov selective-by-name"
                        + " godel-gentzen glivenko");
    }

    @Test
    void aLimitCostsOnlyTheRowThatReachesIt() {
        Cli run = Cli.run("compare", PEIRCE, "--format", "csv", "--limit", "steps=30");
        assertThat(translations(run)).isEqualTo("source selective smallest");
        assertThat(run.err()).contains("undecided: standard reached the limit of 30 steps");
        assertThat(run.exitCode()).isEqualTo(3);
    }

    @Test
    void compareSaysWhyItShowsOnlyTheSource() {
        Cli run = Cli.run("compare", "derivations/ipl/k.json", "--format", "csv");
        assertThat(translations(run)).isEqualTo("source");
        assertThat(run.err()).contains("try --with nk, simplify");
    }

    private static String translations(Cli run) {
        return String.join(
                " ", run.out().lines().skip(1).map(row -> row.split(",", -1)[1]).toList());
    }
}
