package notnot.derive.logic;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static notnot.testing.Proofs.use;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import notnot.derive.Answer;
import notnot.kernel.Checker;
import notnot.kernel.Derivation;
import notnot.kernel.Inference;
import notnot.kernel.Status;
import notnot.kernel.Step;
import notnot.kernel.Verdict;
import notnot.syntax.Judgment;
import notnot.syntax.Parser;
import notnot.systems.Systems;
import notnot.testing.Proofs;
import notnot.testing.Rounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HoleFillerTest {
    private static Answer fill(String json) {
        Verdict verdict = Proofs.verdict(json);
        assertThat(verdict.status()).isEqualTo(Status.INCOMPLETE);
        return new ProofSearch().fill(verdict);
    }

    private static String filled(String json) {
        return outline(((Answer.Found) fill(json)).derivation().root());
    }

    private static String outline(Inference step) {
        return step.name()
                + (step.label() == null ? "" : "@" + step.label())
                + (step.premises().isEmpty()
                        ? ""
                        : step.premises().stream()
                                .map(HoleFillerTest::outline)
                                .collect(Collectors.joining(" ", "(", ")")));
    }

    @Test
    void keepsTheStepsAndLabelsAroundAHole() {
        String detour = step("∧E1", "q", step("∧I", "q ∧ p", step("?", "q"), step("∧E1", "p", step("Hyp@h", "p ∧ q"))));
        assertThat(filled(file("nj", step("⊃I@h", "⊢ p ∧ q ⊃ q", detour))))
                .isEqualTo("⊃I@h(∧E1(∧I(∧E2(Hyp) ∧E1(Hyp@h))))");
    }

    @Test
    void buildsOnThePremisesOfAHoleThoughThereIsAShorterWay() {
        String premise = step("⊃E", "q", step("Hyp", "p ⊃ q"), step("Hyp", "p"));
        assertThat(filled(file("nj", step("?", "p, p ⊃ q, r ⊢ r ∧ (p ∨ q)", premise))))
                .isEqualTo("∧I(Hyp ∨I2(⊃E(Hyp Hyp)))");
    }

    @Test
    void dischargesWhatThePremisesOfAHoleLeaveOpen() {
        String absurd = step("¬E", "⊥", step("Hyp", "¬¬p"), step("Hyp@1", "¬p"));
        assertThat(filled(file("nk", step("?@1", "¬¬p ⊢ p", absurd)))).isEqualTo("RAA@1(¬E(Hyp Hyp@1))");
        assertThat(filled(file("nj", step("?@1", "⊢ p ⊃ p ∧ p", step("Hyp@1", "p")))))
                .isEqualTo("⊃I@1(∧I(Hyp@1 Hyp@1))");
        assertThat(filled(file("nj", step("?", "⊢ p ⊃ p ∨ q", step("?", "p ⊢ p ∨ q")))))
                .isEqualTo("⊃I(∨I1(Hyp))");
    }

    @Test
    void saysWhenItLeavesAPremiseOut() {
        Answer.Found found = (Answer.Found) fill(file("nj", step("?", "p ⊢ p", step("⊤I", "⊤"))));
        assertThat(found.notes()).containsExactly("filled 1 hole; left out 1 premise that the filling did not use");
    }

    @Test
    void fillsLemmasAndUsesThoseThatNothingElseDoes() {
        String lemmas = "\"lemmas\": {\"em\": " + step("?", "⊢ p ∨ ¬p") + ", \"k\": " + step("?", "q ⊢ q") + "}";
        String root = step("∧I", "q ⊢ (¬p ∨ p) ∧ q", step("?", "¬p ∨ p"), use("k"));
        assertThat(filled(file("nk", root, lemmas))).isEqualTo("∧I(∨E(em ∨I2(Hyp) ∨I1(Hyp)) k)");
        assertThat(filled(file("nk", step("?", "r ⊢ p ∨ ¬p"), lemmas))).isEqualTo("⊃E(⊃I(Hyp) em)");
    }

    @Test
    void keepsTheTitleAndTheNotes() {
        String root = "{\"rule\": \"?\", \"conclusion\": \"p ⊢ p\", \"note\": \"easy\"}";
        Derivation result = ((Answer.Found) fill(file("ipl", root, "\"title\": \"T\", \"note\": \"N\"")))
                .derivation()
                .verdict()
                .derivation();
        assertThat(List.of(result.title(), result.note(), ((Step.Claim) result.root()).note()))
                .containsExactly("T", "N", "easy");
    }

    @Test
    void fillsUnderImplicitWeakening() {
        String root = step("⊃I", "⊢ q ⊃ p ⊃ p", step("?", "⊢ p ⊃ p"));
        assertThat(filled(file("ipl", root, "\"weakening\": \"implicit\""))).isEqualTo("⊃I(⊃I(Hyp))");
    }

    @Test
    void pointsAtAHoleThatIsAWrongTurn() {
        String hole = step("?", "p");
        String json = file("nj", step("∨I1", "q ⊢ p ∨ q", hole));
        Answer.Impossible answer = (Answer.Impossible) fill(json);
        assertThat(answer.offset()).isEqualTo(json.indexOf(hole));
        assertThat(answer.reason()).contains("q ⊢ p has no derivation in nj");
        assertThat(answer.evidence()).contains("p = false").anyMatch(line -> line.contains("wrong turn"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nk", "nj", "cpl"})
    void refillsDerivationsWithStepsPunchedOut(String name) {
        Random random = new Random(7);
        int refilled = 0;
        for (int i = 0; i < Rounds.of("notnot.rounds", 40, 100); i++) {
            String text = ProofSearchTest.formula(random, 2, !name.equals("cpl")) + " ⊢ "
                    + ProofSearchTest.formula(random, 3, !name.equals("cpl"));
            Judgment goal = new Parser(Systems.named(name).notation()).goal(text);
            if (new ProofSearch().derive(Systems.named(name), goal) instanceof Answer.Found whole) {
                Step punched = punched(whole.derivation().root(), random.nextBoolean(), random);
                Verdict verdict = Checker.check(Derivation.of(Systems.named(name), punched, Map.of(), goal));
                assertThat(new ProofSearch().fill(verdict)).as(text).isInstanceOf(Answer.Found.class);
                refilled += verdict.status() == Status.INCOMPLETE ? 1 : 0;
            }
        }
        assertThat(refilled).isGreaterThan(5);
    }

    private static Step punched(Inference step, boolean contexts, Random random) {
        int choice = random.nextInt(6);
        List<Step> premises = step.premises().stream()
                .filter(premise -> choice != 0)
                .map(premise -> punched(premise, contexts, random))
                .toList();
        return Step.of(choice < 2 ? Step.HOLE : step.name(), contexts ? step.conclusion() : step.claim(), premises);
    }
}
