package notnot.kernel;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static notnot.testing.Proofs.use;
import static notnot.testing.Proofs.verdict;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A lemma is held to its conclusion, and is no way round the checks of the step that uses it. */
class LemmasTest {
    private static final String AXIOM = step("axiom", "⊢ * : □");
    private static final String A_IS_A_TYPE = step("start", "A:* ⊢ A : *", AXIOM);

    @Test
    void aLemmaMustFitAlsoWhereContextsAreLeftOut() {
        String lemmas = "\"lemmas\": {\"id\": " + step("⊃I", "A ⊃ A", step("Hyp", "A")) + "}";
        for (String formula : List.of("A ⊃ A", "A ⊃ C")) {
            Verdict verdict = verdict(file("ipl", step("⊃I", "B ⊃ " + formula, use("id")), lemmas));
            assertThat(verdict.status()).isEqualTo(formula.equals("A ⊃ A") ? Status.VALID : Status.INVALID);
        }
    }

    @Test
    void aUseStandsForTheNearestDischargeOfEachHypothesisOfItsLemma() {
        String lemmas = "\"lemmas\": {\"a\": " + step("Hyp", "A ⊢ A") + "}";
        Inference use = verdict(file("ipl", step("⊃I", "A ⊃ A", use("a")), lemmas))
                .root()
                .premises()
                .get(0);
        assertThat(use.used()).hasSize(1).isEqualTo(use.assumed());
    }

    @Test
    void aConversionOverRightLemmasIsStillChecked() {
        assertThat(paths(conversion("A", A_IS_A_TYPE))).isEmpty();
        assertThat(paths(conversion("A → A", A_IS_A_TYPE))).containsExactly("/derivation");
    }

    @Test
    void aConversionOverAWrongLemmaIsNotAttempted() {
        assertThat(paths(conversion("A → A", step("start", "A:* ⊢ A : *")))).containsExactly("/lemmas/type");
    }

    @Test
    void aWrongEndIsAnErrorWhateverHolesThereAre() {
        String root = step("⊃I", "A ⊃ B", step("?", "B"));
        assertThat(verdict(file("ipl", root, "\"goal\": \"A ⊃ B\"")).status()).isEqualTo(Status.INCOMPLETE);
        assertThat(verdict(file("ipl", root, "\"goal\": \"A ⊃ C\"")).status()).isEqualTo(Status.INVALID);
    }

    /** From a : A to a : target, where every premise is right if the lemma "type" is. */
    private static Verdict conversion(String target, String type) {
        String weakened = step("weakening", "A:*, a:A ⊢ A : *", use("type"), use("type"));
        String twice = step("weakening", "A:*, a:A, b:A ⊢ A : *", use("weakened"), use("weakened"));
        String sorted =
                target.equals("A") ? use("weakened") : step("product", "A:*, a:A ⊢ A → A : *", use("weakened"), twice);
        return verdict(file(
                "lambda-arrow",
                step("conversion", "A:*, a:A ⊢ a : " + target, step("start", "A:*, a:A ⊢ a : A", use("type")), sorted),
                "\"lemmas\": {\"type\": " + type + ", \"weakened\": " + weakened + "}"));
    }

    private static List<String> paths(Verdict verdict) {
        return verdict.faults().stream().map(fault -> fault.path().toString()).toList();
    }
}
