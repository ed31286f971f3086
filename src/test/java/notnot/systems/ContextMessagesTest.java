package notnot.systems;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static notnot.testing.Proofs.use;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import notnot.kernel.ProofSystem;
import notnot.testing.Cli;
import notnot.testing.OnDeepStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a user is told about a context that is wrong. */
@ExtendWith(OnDeepStack.class)
class ContextMessagesTest {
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

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            lj        @ Ax   @ A, B ⊢ A         @ to be a single formula, but it is A, B
            stlc-cont @ Tvar @ x:P, x:Q ⊢ x : P @ hides x:P
            """)
    void saysWhyTheContextOfALeafIsWrong(String system, String rule, String step, String words) {
        assertThat(NearMisses.objections(Systems.named(system), rule, step))
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void aLemmaCannotUseAHiddenVariable() {
        String lemmas = "\"lemmas\": {\"l\": " + step("Tvar", "x:P ⊢ x : P") + "}";
        String file = file("stlc", step("Tlam", "x:P ⊢ λx. x : Q → P", use("l")), lemmas);
        assertThat(Cli.withInput(file, "check", "-").out()).contains("a name that is declared anew");
    }

    @Test
    void anUnusedLinearEntryIsNoLackedHypothesis() {
        String file = file("dill", step("⊸I", "f:R; · ⊢ δk. f : R ⊸ R", step("var", "f:R; k:R ⊢ f : R")));
        assertThat(Cli.withInput(file, "check", "-").out())
                .contains("it should not have k:R")
                .doesNotContain("at hand");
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
