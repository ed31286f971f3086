package notnot.formats.json;

import static notnot.testing.Proofs.step;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import notnot.kernel.Verdict;
import notnot.syntax.Printer;
import notnot.testing.Proofs;
import notnot.text.Unreadable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A large file is parsed on two threads, and must read exactly as a small one does. */
class LargeFileTest {
    private static final String PADDING = " ".repeat(1 << 20);

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            cpl @ A ⊃ A @ F @ A   @ VALID ⊢ A ⊃ A
            cpl @ B ⊃ A @ F @ A   @ INVALID ⊢ B ⊃ A
            cpl @ A ⊃ A @ F @ A ⊃ @ the text ends
            cpl @ A ⊃   @ F @ A ) @ the text ends
            cpl @ ¬F    @ F @ A   @ uses itself
            cpq @ A ⊃ A @ F @ A   @ unknown system
            """)
    void theOrderOfKeysAndTheSizeChangeNothing(
            String system, String definition, String root, String leaf, String expected) {
        List<String> fields = new ArrayList<>(List.of(
                "\"system\": \"" + system + "\"",
                "\"define\": {\"F\": \"" + definition + "\"}",
                "\"lemmas\": {\"l\": " + step("⊃I", root, step("Hyp", leaf)) + "}",
                "\"derivation\": " + step("⊃I", root, step("Hyp", leaf))));
        Random random = new Random(3);
        for (int i = 0; i < 20; i++) {
            String json = "{" + String.join(", ", fields) + "}";
            assertThat(outcome(json + PADDING)).isEqualTo(outcome(json)).contains(expected);
            Collections.shuffle(fields, random);
        }
    }

    private static String outcome(String json) {
        try {
            Verdict verdict = Proofs.verdict(json);
            return verdict.status() + " " + Printer.whole().text(verdict.conclusion());
        } catch (Unreadable e) {
            return e.getMessage() + " at " + e.place().offset();
        }
    }
}
