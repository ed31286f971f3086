package notnot.kernel;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static notnot.testing.Proofs.use;
import static notnot.testing.Proofs.verdict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import notnot.limits.DeepStack;
import notnot.limits.Limit;
import notnot.limits.LimitReached;
import notnot.syntax.Judgment;
import notnot.syntax.Parser;
import notnot.systems.Systems;
import notnot.testing.Proofs;
import org.junit.jupiter.api.Test;

class CheckerTest {
    private static final String WEAKENING = "\"weakening\": \"implicit\"";

    static List<String> faults(String json) {
        return verdict(json).faults().stream()
                .map(fault -> fault.path().toString().replace("/derivation", "").replace("/premises", "") + " "
                        + fault.reason().getClass().getSimpleName())
                .map(String::strip)
                .toList();
    }

    private static String hyp(String conclusion) {
        return step("Hyp", conclusion);
    }

    private static String lemma(String name, String step) {
        return "\"lemmas\": {\"" + name + "\": " + step + "}";
    }

    @Test
    void contextsAreSets() {
        assertThat(faults(file("ipl", step("⊃I", "B, A ⊢ A ⊃ A", hyp("A, B, A ⊢ A")))))
                .isEmpty();
        assertThat(faults(file("ipl", step("⊃I", "B, A ⊢ A ⊃ A", hyp("A ⊢ A")))))
                .containsExactly("Misfit");
        assertThat(faults(file("ipl", step("⊃I", "B ⊢ A ⊃ A", hyp("A, B, C ⊢ A")))))
                .containsExactly("Misfit");
    }

    @Test
    void implicitWeakeningDropsHypothesesButAddsNone() {
        assertThat(faults(file("ipl", step("⊃I", "B ⊢ A ⊃ A", hyp("A ⊢ A")), WEAKENING)))
                .isEmpty();
        assertThat(faults(file("ipl", step("⊃I", "B ⊢ A ⊃ C", hyp("C ⊢ C")), WEAKENING)))
                .containsExactly("Misfit");
    }

    @Test
    void aHypothesisThatWasWeakenedAwayStaysAway() {
        String inner = step("⊃I", "⊢ B ⊃ A", hyp("A"));
        assertThat(faults(file("ipl", step("⊃I", "⊢ A ⊃ B ⊃ A", inner), WEAKENING)))
                .containsExactly("/0/0 Misfit");
    }

    @Test
    void aHypothesisEndsWithItsSubproof() {
        String identity = step("⊃I", "A ⊃ A", hyp("A"));
        assertThat(faults(file("ipl", step("⊃E", "A ⊢ A", identity, hyp("A"))))).isEmpty();
        assertThat(faults(file("ipl", step("⊃E", "⊢ A", identity, hyp("A"))))).containsExactly("/1 Misfit");
    }

    @Test
    void eachCaseHasOnlyItsOwnHypothesis() {
        String wrong = step("∨E", "A ∨ B ⊢ B", hyp("A ∨ B"), hyp("B"), hyp("B"));
        assertThat(faults(file("nj", wrong))).containsExactly("/1 Misfit");
        assertThat(faults(file("nj", wrong.replace("A ∨", "B ∨")))).isEmpty();
    }

    @Test
    void aLabelFindsItsDischargePastANearerOne() {
        Inference root = verdict(file("ipl", step("⊃I@x", "A ⊃ A ⊃ A", step("⊃I@y", "A ⊃ A", step("Hyp@x", "A")))))
                .root();
        Inference outerPremise = root.premises().get(0);
        assertThat(outerPremise.premises().get(0).used()).containsExactlyElementsOf(outerPremise.assumed());
        assertThat(outerPremise.assumed().get(0).isDischarged()).isTrue();
    }

    @Test
    void withoutALabelTheNearestDischargeIsTaken() {
        Inference root = verdict(file("ipl", step("⊃I", "A ⊢ A ⊃ A", hyp("A")))).root();
        Inference leaf = root.premises().get(0);
        assertThat(leaf.used()).containsExactlyElementsOf(leaf.assumed()).doesNotContainAnyElementsOf(root.assumed());
        assertThat(root.assumed().get(0).isDischarged()).isFalse();
    }

    @Test
    void aLabelMustBeOnADischargeOfThatFormula() {
        String wrongFormula = step("⊃I@1", "A ⊃ B ⊃ B", step("⊃I@2", "B ⊃ B", step("Hyp@1", "B")));
        assertThat(faults(file("ipl", wrongFormula))).containsExactly("/0/0 UnknownLabel");
        assertThat(faults(file("ipl", step("Hyp@1", "A ⊢ A")))).containsExactly("UnknownLabel");
    }

    @Test
    void aLabelEndsWithItsSubproof() {
        String identity = step("⊃I@1", "A ⊃ A", step("Hyp@1", "A"));
        assertThat(faults(file("ipl", step("⊃E", "A ⊢ A", identity, step("Hyp@1", "A")))))
                .containsExactly("/1 UnknownLabel");
    }

    @Test
    void aWrongStepDoesNotSpreadButOtherErrorsAboveItAreFound() {
        assertThat(faults(file("ipl", step("⊃I@1", "A ⊃ A ⊃ B", step("Hyp@1", "A")))))
                .containsExactly("Misfit");
        assertThat(faults(file("ipl", step("⊃I@1", "⊢ A", step("Hyp@1", "A ⊢ A")))))
                .containsExactly("Misfit");
        assertThat(faults(file("ipl", step("Cut", "⊢ A", hyp("B ⊢ A"), step("⊥E", "A", hyp("A"))))))
                .containsExactly("UnknownRule", "/0 Misfit", "/1 Misfit");
    }

    @Test
    void aLemmaMayNeedFewerHypothesesThanAreAtHand() {
        String root = step("⊃I", "B ⊢ A ⊃ A", use("a"));
        assertThat(faults(file("ipl", root, lemma("a", hyp("A ⊢ A"))))).isEmpty();
        assertThat(faults(file("ipl", root, lemma("a", hyp("A, C ⊢ A"))))).containsExactly("Misfit");
    }

    @Test
    void aLemmaCannotSeeTheHypothesesOfItsUser() {
        assertThat(faults(file("ipl", step("⊃I", "A ⊃ A", use("a/b")), lemma("a/b", hyp("A")))))
                .containsExactly("/lemmas/a~1b Misfit");
    }

    @Test
    void anUnusedLemmaIsCheckedToo() {
        assertThat(verdict(file("ipl", hyp("A ⊢ A"), lemma("a", hyp("⊢ B")))).status())
                .isEqualTo(Status.INVALID);
        assertThat(verdict(file("ipl", hyp("A ⊢ A"), lemma("a", step("?", "⊢ B"))))
                        .status())
                .isEqualTo(Status.INCOMPLETE);
    }

    @Test
    void theKernelItselfRefusesALemmaThatUsesItself() {
        Derivation read = Proofs.read(file("ipl", hyp("A ⊢ A"))).requireDerivation();
        for (Map<String, Step> lemmas : List.of(Map.<String, Step>of(), Map.<String, Step>of("a", Step.use("a")))) {
            Derivation circular = new Derivation(read.system(), Step.use("a"), lemmas, null, false, null, null);
            assertThatThrownBy(() -> Checker.check(circular)).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void theGoalMustBeTheEnd() {
        assertThat(faults(file("ipl", hyp("A, B ⊢ A"), "\"goal\": \"B, A ⊢ A\"")))
                .isEmpty();
        assertThat(faults(file("ipl", hyp("A, B ⊢ A"), "\"goal\": \"A ⊢ A\""))).containsExactly("WrongEnd");
        assertThat(faults(file("ipl", hyp("A, B ⊢ A"), "\"goal\": \"A, B ⊢ B\"")))
                .containsExactly("WrongEnd");
        assertThat(faults(file("ipl", step("?", "⊢ A"), "\"goal\": \"⊢ B\""))).containsExactly("WrongEnd");
        assertThat(faults(file("ipl", hyp("⊢ A"), "\"goal\": \"⊢ B\""))).containsExactly("Misfit");
    }

    @Test
    void aHoleIsNeverCheckedAndAnErrorOutranksIt() {
        Verdict hole = verdict(file("ipl", step("⊃I", "A ⊃ B", step(" ? ", "B"))));
        assertThat(hole.status()).isEqualTo(Status.INCOMPLETE);
        assertThat(hole.checked()).isEmpty();
        assertThatThrownBy(() -> Checker.certify(hole.derivation())).isInstanceOf(Rejected.class);
        assertThat(verdict(file("ipl", step("⊃E", "B", step("?", "A ⊃ B"), hyp("A"))))
                        .status())
                .isEqualTo(Status.INVALID);
    }

    @Test
    void aRuleLeftOutIsTheFirstUnderWhichTheStepsAboveCheck() {
        String absurd = step(null, "⊥", step(null, "¬¬A"), step(null, "¬A"));
        assertThat(verdict(file("nk", step(null, "¬¬A ⊢ A", absurd))).root().name())
                .isEqualTo("RAA");
        assertThat(verdict(file("nk", step(null, "¬¬A, ¬A ⊢ A", absurd))).root().name())
                .isEqualTo("⊥E");
        assertThat(faults(file("nj", step(null, "¬¬A ⊢ A", absurd)))).containsExactly("/0/1 NoRuleFits");
    }

    @Test
    void aRuleLeftOutMayHaveToDischargeLess() {
        String written = step(null, "⊥", step(null, "¬B, B, ¬A ⊢ ¬B"), step(null, "¬B, B, ¬A ⊢ B"));
        String twice = step(null, "¬B, B ⊢ A", step(null, "⊥", step(null, "¬A"), step(null, "A", written)));
        assertThat(faults(file("nk", twice.replace("\"A\"", "\"C\"").replace("\"¬A\"", "\"¬C\""))))
                .isNotEmpty();
        assertThat(faults(file("nk", twice))).isEmpty();
        String outer = step(null, "¬B, B ⊢ A", step(null, "⊥", step(null, "¬B"), step(null, "B", written)));
        Verdict verdict = verdict(file("nk", outer));
        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.root().name()).isEqualTo("RAA");
        assertThat(verdict.root().premises().get(0).premises().get(1).name()).isEqualTo("⊥E");
    }

    @Test
    void sixtyRulesLeftOutThatAllNeedRaaAreFoundWithoutTryingEveryChoice() {
        String tree = step(null, "⊥");
        for (int i = 0; i < 60; i++) {
            String needsAll = i == 0 ? allNegations(60) : tree;
            tree = step(
                    null,
                    "⊥",
                    step(null, "¬Q"),
                    step(
                            null,
                            "Q",
                            step(
                                    "∧E1",
                                    "⊥",
                                    step(
                                            "⊃E",
                                            "⊥ ∧ ⊥",
                                            step("⊃I", "A" + i + " ⊃ ⊥ ∧ ⊥", step("⊥E", "⊥ ∧ ⊥", step("Hyp", "⊥"))),
                                            step(null, "A" + i, needsAll)))));
        }
        String json = file("nk", step("⊥E", "⊥, ¬Q ⊢ R", tree));
        assertThat(faults(json)).isEmpty();
        assertThat(faults(json.replace("¬A59", "¬Z"))).isNotEmpty();
        assertThatThrownBy(() -> DeepStack.call(Map.of(Limit.RULE_SEARCH, 50L), () -> verdict(json)))
                .isInstanceOf(LimitReached.class);
    }

    private static String allNegations(int count) {
        String tree = step("Hyp", "⊥");
        for (int i = 0; i < count; i++) {
            tree = step("¬E", "⊥", step("Hyp", "¬A" + i), step("⊥E", "A" + i, tree));
        }
        return tree;
    }

    @Test
    void aDerivationTooLargeToKeepStillHasItsFaultsAndItsInferences() {
        ProofSystem system = Systems.named("cpl");
        Parser parser = new Parser(system.notation());
        for (String last : List.of("A", "B")) {
            Step tree = Step.of("Hyp", parser.judgment(last), List.of());
            Judgment claim = parser.judgment(last);
            for (int i = 0; i < 110_000; i++) {
                tree = Step.of("Peirce", claim, List.of(tree));
            }
            Step root = Step.of("Peirce", parser.judgment("A ⊢ " + last), List.of(tree));
            Verdict verdict = Checker.check(Derivation.of(system, root, Map.of(), null));
            assertThat(verdict.faults()).hasSize(last.equals("A") ? 0 : 1);
            assertThat(verdict.root().premises().get(0).premises()).hasSize(1);
        }
    }

    @Test
    void aLimitInOneStepIsUndecidedAndNeverChecked() {
        String json = file("ipl", step("⊃I", "A ⊃ B ⊃ A", step("⊃I", "B ⊃ A", hyp("A"))));
        Derivation derivation = Proofs.read(json).requireDerivation();
        assertThat(DeepStack.call(Map.of(Limit.HEIGHT, 3L), () -> Checker.check(derivation))
                        .faults())
                .isEmpty();
        assertThatThrownBy(() -> DeepStack.call(Map.of(Limit.HEIGHT, 2L), () -> Checker.check(derivation)))
                .isInstanceOf(LimitReached.class);
    }

    @Test
    void ruleNamesAreReadInEverySpelling() {
        for (String spelling : List.of("->I", "→Intro", "\\to I", " ⊃-introduction ", "=>i", "IMPi", "$\\supset$I")) {
            assertThat(verdict(file("ipl", step(spelling, "A ⊃ A", step("ax", "A"))))
                            .root()
                            .name())
                    .isEqualTo("⊃I");
        }
    }
}
