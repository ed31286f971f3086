package notnot.systems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import notnot.kernel.Checker;
import notnot.kernel.Derivation;
import notnot.kernel.Fault;
import notnot.kernel.Mismatch;
import notnot.kernel.ProofSystem;
import notnot.kernel.Status;
import notnot.kernel.Step;
import notnot.kernel.Verdict;
import notnot.syntax.Parser;
import org.junit.jupiter.api.Test;

/** The hypotheses that a rule hands to premises which leave theirs out, or have fewer. */
class HandingOnTest {
    private final ProofSystem system = OwnSystem.load("{" + OwnSystem.sequents("set", ", \"shared\": true") + """
            , "rules": [
              {"name": "hyp", "conclusion": "Γ, A ⊢ A"},
              {"name": "member", "conclusion": "Γ ⊢ A", "if": ["A ∈ Γ"]},
              {"name": "boxed", "conclusion": "Γ ⊢ M"},
              {"name": "both", "premises": ["Γ, A, B ⊢ C"], "conclusion": "Γ ⊢ A ⊸ B ⊸ C"},
              {"name": "open", "premises": ["Γ, □A, A ⊢ B"], "conclusion": "Γ, □A ⊢ B"},
              {"name": "any", "premises": ["Γ, □A ⊢ B"], "conclusion": "Γ ⊢ □B"}]}
            """);

    @Test
    void aLabelStandsForEachHypothesisThatItsStepDischarges() {
        for (String used : List.of("p", "q")) {
            assertThat(status(step("both", "1", "p ⊸ q ⊸ " + used, step("hyp", "1", used))))
                    .isEqualTo(Status.VALID);
            assertThat(status(step("both", "1", "p ⊸ q ⊸ " + used, step("hyp", "2", used))))
                    .isEqualTo(Status.INVALID);
            assertThat(status(step("both", "1", "p ⊸ q ⊸ " + used, step("hyp", "2", "p, q ⊢ " + used))))
                    .isEqualTo(Status.INVALID);
        }
    }

    @Test
    void aLabelIsCheckedAlsoWhereASideConditionFindsTheHypothesis() {
        assertThat(status(step("both", "1", "p ⊸ q ⊸ p", step("member", "1", "p"))))
                .isEqualTo(Status.VALID);
        assertThat(status(step("both", "1", "p ⊸ q ⊸ p", step("member", "2", "p"))))
                .isEqualTo(Status.INVALID);
    }

    @Test
    void aboveAHoleAllIsCheckedThatNeedsNoUnknownContext() {
        assertThat(status(step("?", null, "r", step("member", "1", "p")))).isEqualTo(Status.INCOMPLETE);
        assertThat(status(step("?", null, "r", step("member", "1", "p ⊢ p")))).isEqualTo(Status.INVALID);
        assertThat(status(step("?", null, "r", step("boxed", null, "□p")))).isEqualTo(Status.INCOMPLETE);
        assertThat(status(step("?", null, "r", step("boxed", null, "p")))).isEqualTo(Status.INVALID);
    }

    @Test
    void anEntryOfAContextThatIsNotSharedIsNoHypothesis() {
        ProofSystem linear = OwnSystem.of(OwnSystem.sequents("multiset", ""), "Γ, A ⊢ B ==> Γ ⊢ A ⊸ B");
        assertThat(linear.rules().get(0).discharges(0)).isEmpty();
    }

    @Test
    void aHypothesisThatTheConclusionKeepsIsNotDischarged() {
        assertThat(status(step("open", "1", "□p ⊢ p", step("hyp", "1", "□p, p ⊢ p"))))
                .isEqualTo(Status.VALID);
        assertThat(status(step("open", "1", "□p ⊢ □p", step("hyp", "1", "□p, p ⊢ □p"))))
                .isEqualTo(Status.INVALID);
    }

    @Test
    void aContextMayBeLeftOutOnlyIfOneReadingGivesAllThatAnyDoes() {
        assertThat(status(step("open", null, "□p, q ⊢ p", step("hyp", null, "p"))))
                .isEqualTo(Status.VALID);
        assertThat(status(step("open", null, "□p, q ⊢ r", step("hyp", null, "r"))))
                .isEqualTo(Status.INVALID);
        assertThat(verdict(step("open", null, "□p, □q ⊢ p", step("hyp", null, "p")), false)
                        .faults())
                .singleElement()
                .extracting(fault -> ((Fault.Misfit) fault.reason()).mismatch().kind())
                .isEqualTo(Mismatch.Kind.CONTEXT_NEEDED);
    }

    @Test
    void aWeakenedPremiseMayShowWhatTheRuleDoesNot() {
        assertThat(verdict(step("any", null, "q ⊢ □□p", step("hyp", null, "□p ⊢ □p")), true)
                        .status())
                .isEqualTo(Status.VALID);
        assertThat(verdict(step("any", null, "q ⊢ □□p", step("hyp", null, "r, □p ⊢ □p")), true)
                        .status())
                .isEqualTo(Status.INVALID);
        assertThat(verdict(step("any", null, "q ⊢ □p", step("hyp", null, "p ⊢ p")), true)
                        .status())
                .isEqualTo(Status.INVALID);
    }

    private Step step(String rule, String label, String conclusion, Step... premises) {
        return new Step.Claim(
                rule, new Parser(system.notation()).judgment(conclusion), List.of(premises), label, null, Step.NOWHERE);
    }

    private Status status(Step root) {
        return verdict(root, false).status();
    }

    private Verdict verdict(Step root, boolean weakening) {
        return Checker.check(new Derivation(system, root, Map.of(), null, weakening, null, null));
    }
}
