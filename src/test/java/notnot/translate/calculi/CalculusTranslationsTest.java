package notnot.translate.calculi;

import static notnot.testing.Proofs.checked;
import static notnot.testing.Proofs.end;
import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static notnot.testing.Proofs.translated;
import static notnot.testing.Proofs.use;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import notnot.formats.json.DerivationWriter;
import notnot.kernel.Checked;
import notnot.syntax.Judgment;
import notnot.syntax.Parser;
import notnot.testing.OnDeepStack;
import notnot.testing.Rounds;
import notnot.translate.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(OnDeepStack.class)
class CalculusTranslationsTest {
    private static final int SEEDS = Rounds.of("notnot.rounds", 6, 18);

    @ParameterizedTest
    @CsvSource({
        "here-go-static, double-barrelled",
        "here-go-dynamic, double-barrelled",
        "here-go-return, double-barrelled",
        "landin-ji, double-barrelled",
        "catch-throw, cps",
        "untyped, call-return",
        "untyped, exceptions"
    })
    void endsInThePapersTermAndType(String system, String translation) {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomTyping source = new RandomTyping(system, translation, seed);
            Checked result = translated(checked(source.file()), translation);
            Judgment end = result.conclusion();
            String expected = source.expected();
            if (translation.equals("double-barrelled")) {
                String answer = end.part(1).arg(1).arg(1).text();
                assertThat(expected).doesNotContain("atom_" + answer + " ");
                expected = expected.replace("ANSWER", answer);
            }
            // The clauses' k must not capture the atom k.
            expected = expected.replaceAll("(?<!\\w)k\\b", "kk").replace("atom_", "");
            Judgment wanted = new Parser(result.system().notation()).judgment(expected);
            assertThat(end.sameAs(wanted))
                    .as("seed %d: %s%nis not %s", seed, end(result), expected)
                    .isTrue();
            if (seed % 10 == 0) {
                assertThat(checked(DerivationWriter.text(result.verdict()))
                                .conclusion()
                                .sameAs(end))
                        .as("seed %d, read back", seed)
                        .isTrue();
            }
        }
    }

    @Test
    void aTagOfTheEndJudgmentBecomesAContinuation() {
        Checked source = checked(
                file("catch-throw", step("throw", "x:A ⊢ throw a x : B; a:A", step("var", "x:A ⊢ x : A; a:A"))));
        assertThat(end(translated(source, "cps"))).isEqualTo("x:A, a:¬A ⊢ λk. (λk. k x) a : ¬¬B");
    }

    @Test
    void aNameThatTheTargetReservesIsReplaced() {
        Checked source = checked(file("catch-throw", step("var", "fst:unit ⊢ fst : unit; ·")));
        Checked result = translated(source, "cps");
        assertThat(end(result)).isEqualTo("fst1:unit1 ⊢ λk. k fst1 : ¬¬unit1");
    }

    @Test
    void lemmasStayShared() {
        StringBuilder definitions = new StringBuilder("\"define\": {\"t0\": \"f\"");
        StringBuilder lemmas = new StringBuilder("\"lemmas\": {\"l0\": " + step("var", "f ⊢ f"));
        for (int i = 1; i <= 200; i++) {
            definitions.append(", \"t%d\": \"t%d t%d\"".formatted(i, i - 1, i - 1));
            lemmas.append(", \"l%d\": %s"
                    .formatted(i, step("app", "f ⊢ t" + i, use("l" + (i - 1)), use("l" + (i - 1)))));
        }
        Checked source =
                checked(file("untyped", step("abs", "⊢ λf. t200", use("l200")), definitions + "}", lemmas + "}"));
        assertThat(translated(source, "exceptions").lemmas()).hasSize(201);
    }

    @ParameterizedTest
    @CsvSource({"kameyama/shift-reset, cps, not reset", "berdine/untyped-handle, call-return, try exceptions"})
    void aConstructWithoutAClauseIsRefused(String example, String translation, String reason) {
        Checked source = checked(Path.of("derivations", example + ".json"));
        assertThatThrownBy(() -> translated(source, translation))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }
}
