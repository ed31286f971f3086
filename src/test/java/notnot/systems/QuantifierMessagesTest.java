package notnot.systems;

import static notnot.testing.Proofs.step;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import notnot.testing.Cli;
import notnot.testing.OnDeepStack;
import notnot.testing.Proofs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What a user is told about capture, eigenvariables and hypotheses that a rule withholds. */
@ExtendWith(OnDeepStack.class)
class QuantifierMessagesTest {
    private static String objection(String rule, String step) {
        return String.join("", NearMisses.objections(OwnSystem.of("\"extends\": \"lk\"", rule), OwnSystem.RULE, step));
    }

    @Test
    void aFailedSubstitutionShowsWhatIsKnownOfIt() {
        assertThat(objection("Γ ⊢ Δ, ∀x. A ==> Γ ⊢ Δ, A[t/x]", "⊢ ∀x. ∃y. R(x, y) ==> ⊢ ∃y. R(y, y)"))
                .contains("∃y. R(…, y)");
    }

    @Test
    void aStaleEigenvariableIsShownWhereItOccurs() {
        assertThat(objection(
                        "Γ ⊢ Δ, A[y/x] ==> Γ ⊢ Δ, ∀x. A if y fresh", "Q(b), Q(a) ⊢ P(a) ==> Q(b), Q(a) ⊢ ∀x. P(x)"))
                .contains("a is free in Q(a)");
    }

    @Test
    void aWithheldHypothesisIsNotCalledAnOpenAssumption(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("k.json"), """
                {"extends": "ipl", "syntax": {"formula": {"forms": [{"form": "□A", "precedence": 50}]}},
                 "rules": [{"name": "Nec", "premises": ["⊢ A"], "conclusion": "Γ ⊢ □A"}]}""");
        Path proof = Files.writeString(
                folder.resolve("d.json"),
                Proofs.file("./k.json", step("⊃I", "p ⊃ □p", step("Nec", "□p", step("Hyp", "p")))));

        assertThat(Cli.run("check", proof).out())
                .contains("has it at hand, but does not give it")
                .doesNotContain("open assumptions");
    }
}
