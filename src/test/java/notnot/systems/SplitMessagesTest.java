package notnot.systems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import notnot.kernel.ProofSystem;
import notnot.testing.Cli;
import notnot.testing.OnDeepStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What a user is told about a context that is split wrongly. */
@ExtendWith(OnDeepStack.class)
class SplitMessagesTest {
    @Test
    void theReadingThatFindsThePrincipalFormulaIsTheOneExplained() {
        ProofSystem system = OwnSystem.of("\"extends\": \"lk\"", "⊢ Δ, A ;; ⊢ Θ, B ==> ⊢ Δ, Θ, A ∧ B");

        List<String> words = NearMisses.objections(system, OwnSystem.RULE, "⊢ p, a ;; ⊢ q, b ==> ⊢ a, b, c, p ∧ q");

        assertThat(words).singleElement().asString().contains("it should not have c");
    }

    @Test
    void theCpsOfCallccUsesALinearContinuationTwice() {
        assertThat(Cli.run("check", "derivations/berdine/wrong-callcc.json").out())
                .contains("h:A → R is used twice");
    }

    @Test
    void anEntryInBothHalvesOfASplitIsUsedTwice() {
        String step = "·; k:R ⊢ f : R ⊸ R ;; ·; k:R ⊢ k : R ==> ·; k:R ⊢ f␣k : R";
        assertThat(NearMisses.objections(Systems.named("dill"), "⊸E", step))
                .singleElement()
                .asString()
                .contains("k:R is used twice");
    }
}
