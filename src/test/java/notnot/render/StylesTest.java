package notnot.render;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static notnot.testing.Proofs.use;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import notnot.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a picture shows, read from its text form. */
class StylesTest {
    private static final String PEIRCE = "derivations/cpl/peirce.json";

    @TempDir
    Path folder;

    @Test
    void gentzenStyleNumbersEachDischargeAndPacksByOutlines() {
        assertThat(Cli.run("render", PEIRCE, "--style", "gentzen", "--arrow", "to")
                        .out())
                .isEqualTo("""
                                     [¬A]²   [A]¹
                                     ──────────── Contra
                                           B
                                         ───── →I¹
                        [(A → B) → A]³   A → B
                        ────────────────────── →E
                                   A
                                   ─ Peirce²
                                   A
                           ───────────────── →I³
                           ((A → B) → A) → A
                        """);
    }

    @Test
    void aSystemWhoseContextsMatterKeepsItsSequentsAndSaysSo() {
        Cli run = Cli.run("render", "derivations/sequents/lk-peirce.json", "--style", "gentzen");
        assertThat(run.out()).contains("⊢");
        assertThat(run.err()).contains("drawn with sequents");
    }

    @Test
    void classicalAndEffectfulStepsAreMarked() {
        assertThat(Cli.run("render", PEIRCE, "--mark", "classical").out())
                .contains("━ Peirce", "━ Contra", "─ ⊃E", "Classical steps are highlighted.");
        assertThat(Cli.run("render", PEIRCE, "--with", "annotate", "--mark", "effect")
                        .out())
                .contains("━ Peirce", "─ Hyp", "the effect N");
        assertThat(Cli.run("render", PEIRCE, "--with", "standard", "--style", "gentzen", "--mark", "added")
                        .out())
                .contains("┄ ⊃E", "─ ⊃E");
    }

    @Test
    void aWrongStepIsMarkedAndTheExitCodeStays() {
        Cli run = Cli.run("render", "derivations/ipl/wrong-out-of-scope.json");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("━ Hyp ✗", "\n✗ A is not among the hypotheses");
    }

    @Test
    void aHoleIsDrawnAsDots() {
        Cli run = Cli.withInput(file("ipl", step("⊃I", "⊢ A ⊃ B", step("?", "B"))), "render", "-");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("⋮", "A ⊢ B").doesNotContain("✗");
    }

    @Test
    void termsAreShownOnRequest() {
        assertThat(Cli.run("render", PEIRCE, "--terms").out()).contains("callcc k.", ": ((A → B) → A) → A");
    }

    @Test
    void aNarrowPictureNamesOnlyWhatItMust() {
        assertThat(Cli.run("render", PEIRCE, "--width", "70ch").out())
                .contains("Γ₁ = (A ⊃ B) ⊃ A, ¬A", "⊢ ((A ⊃ B) ⊃ A) ⊃ A")
                .doesNotContain("F₁", "𝒟");
    }

    @Test
    void namesAvoidTheUsersOwn() {
        String formula = "F1 ⊃ " + "Abcdefgh ⊃ ".repeat(8) + "Γ_1";
        assertThat(Cli.withInput(file("ipl", step("Hyp", formula + " ⊢ " + formula)), "render", "-", "--width", "40ch")
                        .out())
                .contains("G₁ = ")
                .doesNotContain("F₁", "Γ₁");
    }

    @Test
    void aLemmaIsDrawnOnce() {
        assertThat(Cli.run("render", "derivations/cpl/shared-lemma.json").out())
                .containsOnlyOnce("Peirce")
                .contains("𝒟₁ is the lemma dne.");
    }

    @Test
    void bookkeepingIsFoldedAndThePictureSaysSo() {
        String typing = Cli.run("derive", "--system", "lambda-C", "A:*, x:A, z:A, y:A → A ⊢ y x")
                .out();
        assertThat(Cli.withInput(typing, "render", "-").out()).contains("axiom", "product");
        assertThat(Cli.run("render", "derivations/cube/polymorphic-projection.json")
                        .err())
                .contains("--fold");
        assertThat(Cli.withInput(typing, "render", "-", "--fold").out())
                .contains("═ weakening ×2", "Γ₁ = A:*, x:A", "Formation premises are left out.", "chain of weakenings")
                .doesNotContain("axiom", "product");
    }

    @Test
    void foldingNeverHidesAWrongStep() {
        String typing =
                file("lambda-C", step("start", "A:* ⊢ A : *", step("axiom", "⊢ * : □", step("axiom", "⊢ □ : □"))));
        assertThat(Cli.withInput(typing, "render", "-", "--fold").out()).contains("⊢ □ : □", "axiom ✗");
    }

    @Test
    void definitionsThatDoubleAreNamedAndNotPrintedInFull() {
        String definitions = IntStream.rangeClosed(1, 200)
                .mapToObj(i -> "\"D%d\": \"D%d ⊃ D%d\"".formatted(i, i - 1, i - 1))
                .collect(Collectors.joining(", ", "\"define\": {", "}"));
        Cli run = Cli.withInput(file("ipl", step("⊃I", "⊢ D200", step("Hyp", "D199")), definitions), "render", "-");
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).hasSizeLessThan(20_000).contains("D0 ⊃ D0").doesNotContain("…");
    }

    @Test
    void aTermThatDoublesUnderABinderIsNamedToo() {
        String goal = IntStream.rangeClosed(1, 40)
                .mapToObj(i -> "\"T%d\": \"g T%d T%d\"".formatted(i, i - 1, i - 1))
                .collect(Collectors.joining(
                        ", ",
                        "{\"system\": \"lambda-arrow\", \"goal\": \"A:*, g:A → A → A ⊢ λx:A. T40\", \"define\": {\"T0\": \"x\", ",
                        "}}"));
        Cli run = Cli.withInput(Cli.withInput(goal, "derive", "-").out(), "render", "-", "--fold");
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).contains("λx:A. g M").doesNotContain("…");
    }

    private static String doublingLemmas(int count) {
        String context = "A ⊃ A ⊃ A, A ⊢ A";
        String lemmas = IntStream.rangeClosed(1, count)
                .mapToObj(i -> "\"l" + i + "\": "
                        + step(
                                "⊃E",
                                context,
                                step("⊃E", "A ⊃ A", step("Hyp", "A ⊃ A ⊃ A"), use("l" + (i - 1))),
                                use("l" + (i - 1))))
                .collect(Collectors.joining(", ", "\"lemmas\": {\"l0\": " + step("Hyp", context) + ", ", "}"));
        return file("cpl", use("l" + count), lemmas);
    }

    @Test
    void sizesBeyondADoubleAreCompared() {
        Path out = folder.resolve("sizes.svg");
        Cli run = Cli.withInput(doublingLemmas(1100), "compare", "-", "--with", "selective", "-o", out);
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(out).content(StandardCharsets.UTF_8).contains("5.43×10³³¹ steps", "too large to draw");
    }

    @Test
    void lemmasThatDoubleAreDrawnOnceEach() {
        for (String format : new String[] {"text", "html", "dot"}) {
            Cli run = Cli.withInput(doublingLemmas(200), "render", "-", "--format", format);
            assertThat(run.exitCode()).as(run.err()).isZero();
            assertThat(run.out()).hasSizeBetween(10_000, 200_000);
        }
    }

    @Test
    void aTreeTooLargeForItsFormatIsSplitAndStandardErrorSaysSo() {
        Cli run = Cli.run("render", PEIRCE, "--with", "standard");
        assertThat(run.err()).contains("too large to draw whole", "--width");
        assertThat(run.out().lines()).allMatch(line -> line.codePointCount(0, line.length()) <= 120);
    }

    @Test
    void pastALimitThePictureIsUndecided() {
        Cli steps = Cli.run("render", PEIRCE, "--limit", "picture=5");
        Cli pixels = Cli.run("render", PEIRCE, "--format", "png", "--limit", "pixels=1000");
        assertThat(steps.exitCode()).isEqualTo(3);
        assertThat(steps.err()).contains("--limit picture=");
        assertThat(pixels.exitCode()).isEqualTo(3);
        assertThat(pixels.err()).contains("--limit pixels=");
        assertThat(steps.out() + pixels.out()).isEmpty();
    }
}
