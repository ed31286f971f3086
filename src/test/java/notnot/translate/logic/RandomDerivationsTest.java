package notnot.translate.logic;

import static notnot.testing.Proofs.steps;
import static notnot.testing.Proofs.translated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import notnot.kernel.Checked;
import notnot.kernel.Step;
import notnot.proof.Extractor;
import notnot.proof.Proof;
import notnot.proof.Theory;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.testing.OnDeepStack;
import notnot.testing.ProofTerms;
import notnot.testing.RandomProofs;
import notnot.testing.Rounds;
import notnot.translate.Refusal;
import notnot.translate.logic.Promises.End;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every result has been through the kernel. These hold it to the judgment of its theorem, and to its size. */
@ExtendWith(OnDeepStack.class)
class RandomDerivationsTest {
    private static final int SEEDS = Rounds.of("notnot.seeds", 20, 60);
    private static final List<Checked> SOURCES = sources("cpl", "nk");

    private static List<Checked> sources(String... systems) {
        List<Checked> sources = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            for (String system : systems) {
                sources.add(RandomProofs.of(system, seed, 4 + seed % 60));
            }
        }
        return sources;
    }

    private static void forEachSource(Consumer<Checked> property) {
        for (int i = 0; i < SOURCES.size(); i++) {
            try {
                property.accept(SOURCES.get(i));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(SOURCES.get(i).system().name() + ", seed " + i / 2, e);
            }
        }
    }

    private static End end(Checked source, String translation) {
        return End.of(translated(source, translation).conclusion());
    }

    @ParameterizedTest
    @CsvSource({"standard, 11", "glivenko, 13"})
    void endsInTheDoubleNegationOfItsFormula(String translation, int stepsForEach) {
        UnaryOperator<Expr> star = translation.equals("standard") ? Promises::byValue : Promises::unchanged;
        forEachSource(source -> {
            Checked image = translated(source, translation);
            assertThat(End.of(image.conclusion())).isEqualTo(End.doublyNegated(source.conclusion(), star));
            assertThat(image.system().name()).isEqualTo(source.system().name().equals("cpl") ? "ipl" : "nj");
            assertThat(steps(image)).isLessThanOrEqualTo(stepsForEach * steps(source));
        });
    }

    @Test
    void theSelectiveOnesEndAsTheorem8SaysAndEachIsNoLargerThanTheLast() {
        forEachSource(source -> {
            Checked annotated = translated(source, "annotate");
            long last = steps(translated(source, "standard"));
            for (String translation : List.of("selective", "refined", "one-pass")) {
                Checked image = translated(source, translation);
                assertThat(End.of(image.conclusion()))
                        .isEqualTo(End.doublyNegated(annotated.conclusion(), Promises::byValue));
                assertThat(steps(image))
                        .isEqualTo(steps(translated(annotated, translation)))
                        .isLessThanOrEqualTo(last);
                last = steps(image);
            }
            assertThat(steps(translated(source, "smallest"))).isLessThanOrEqualTo(last);
        });
    }

    @Test
    void directTakesJustTheTrivialDerivations() {
        forEachSource(source -> {
            Judgment annotated = translated(source, "annotate").conclusion();
            if (annotated.part(1).is("T")) {
                assertThat(end(source, "direct")).isEqualTo(End.of(annotated, Promises::byValue, Promises::byValue));
            } else {
                assertThatThrownBy(() -> translated(source, "direct")).isInstanceOf(Refusal.class);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"smallest, false", "selective-by-name, true"})
    void endsInTheImageOfSomeAnnotation(String translation, boolean byName) {
        forEachSource(source -> {
            End end = end(source, translation);
            List<Expr> given = source.conclusion().context().entries();
            assertThat(Promises.isComputationOf(source.conclusion().part(0), end.formula(), byName))
                    .isTrue();
            assertThat(end.hypotheses())
                    .allMatch(
                            image -> given.stream().anyMatch(a -> Promises.isImageOfSomeAnnotation(a, image, byName)));
        });
    }

    @Test
    void kolmogorovDoublyNegatesTheHypothesesToo() {
        UnaryOperator<Expr> dagger = formula -> Promises.notNot(Promises.kolmogorov(formula));
        forEachSource(
                source -> assertThat(end(source, "kolmogorov")).isEqualTo(End.of(source.conclusion(), dagger, dagger)));
    }

    @Test
    void godelGentzenNeedsNoOuterNegation() {
        forEachSource(source -> assertThat(end(source, "godel-gentzen"))
                .isEqualTo(End.of(source.conclusion(), Promises::godelGentzen, Promises::godelGentzen)));
    }

    @Test
    void eachClassicalSystemCarriesIntoTheOther() {
        forEachSource(source -> {
            boolean fromCpl = source.system().name().equals("cpl");
            UnaryOperator<Expr> star = fromCpl ? formula -> formula : Promises::inCpl;
            assertThat(end(source, fromCpl ? "nk" : "cpl")).isEqualTo(End.of(source.conclusion(), star, star));
        });
    }

    @Test
    void eraseUndoesAnnotate() {
        forEachSource(source -> {
            Checked back = translated(translated(source, "annotate"), "erase");
            assertThat(End.of(back.conclusion())).isEqualTo(End.of(source.conclusion()));
            assertThat(written(back)).isEqualTo(written(source));
        });
    }

    /** The term, which shows the discharge of each Hyp, and every formula. */
    private static List<Object> written(Checked derivation) {
        Theory theory = Extractor.theory(derivation);
        List<Object> parts =
                new ArrayList<>(List.of(ProofTerms.text(theory.main().proof())));
        theory.lemmas().forEach(lemma -> parts.add(ProofTerms.text(lemma.proof())));
        theory.forEachStep(step -> parts.add(step.formula()));
        return parts;
    }

    @Test
    void onePassAppliesAnAbstractionOfItsOwnOnlyToShareAContinuation() {
        forEachSource(source -> {
            Theory image = NegativeTranslation.ONE_PASS
                    .ofPlain(Extractor.theory(source))
                    .theory();
            List<Object> uses = new ArrayList<>();
            image.forEachStep(step -> {
                if (step.is(Proof.HYP)) {
                    uses.add(step.variable());
                }
            });
            image.forEachStep(step -> {
                Proof function = step.is(Proof.IMPLIES_E) ? step.premise(0) : step;
                boolean added = function.is(Proof.IMPLIES_I) && function.offset() == Step.NOWHERE;
                if (step.is(Proof.IMPLIES_E) && added && image.lemmas().isEmpty()) {
                    assertThat(step.premise(1).rule()).isNotEqualTo(Proof.HYP);
                    assertThat(uses).filteredOn(function.variable()::equals).hasSizeGreaterThan(1);
                }
            });
        });
    }

    @Test
    void anIntuitionisticProofIsKeptWithItsDetours() {
        for (Checked intuitionistic : sources("nj")) {
            Checked source = translated(intuitionistic, "nk");
            assertThat(steps(translated(source, "direct"))).isEqualTo(steps(intuitionistic));
            for (String translation : List.of("selective", "one-pass", "selective-by-name")) {
                assertThat(steps(translated(source, translation))).isEqualTo(steps(source) + 3);
            }
            // A last ⊥E goes, and λk. k M needs no k if M proves ⊥.
            assertThat(steps(translated(source, "smallest"))).isBetween(steps(source), steps(source) + 3);
        }
    }
}
