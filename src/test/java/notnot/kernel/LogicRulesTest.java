package notnot.kernel;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import notnot.testing.Proofs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule of the logics, right and nearly right. The premises are holes, so only the one step is judged. */
class LogicRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ipl # Hyp    # P, Q ⊢ P                                # P, Q ⊢ R
            ipl # ⊃I     # ⊢ P ⊃ Q ; P ⊢ Q                         # ⊢ P ⊃ Q ; Q ⊢ Q
            ipl # ⊃E     # ⊢ Q ; ⊢ P ⊃ Q ; ⊢ P                     # ⊢ Q ; ⊢ P ⊃ Q ; ⊢ Q
            ipl # ⊃E     # ⊢ Q ; ⊢ P ⊃ Q ; ⊢ P                     # ⊢ Q ; ⊢ P ⊃ Q ; P ⊢ P
            ipl # ⊥E     # ⊢ P ; ⊢ ⊥                               # ⊢ P ; ⊢ ¬P
            ipl # ¬I     # ⊢ P ⊃ ⊥ ; P ⊢ ⊥                         # ⊢ P ⊃ Q ; P ⊢ Q
            ipl # ¬E     # ⊢ ⊥ ; ⊢ ¬P ; ⊢ P                        # ⊢ Q ; ⊢ ¬P ; ⊢ P
            cpl # Peirce # ⊢ P ; ¬P ⊢ P                            # ⊢ P ; P ⊢ P
            cpl # Contra # ⊢ Q ; ⊢ ¬P ; ⊢ P                        # ⊢ Q ; ⊢ P ; ⊢ ¬P
            cpl # DNE    # R ⊢ ¬¬P ⊃ P                             # R ⊢ ¬P ⊃ P
            cpl # EM     # ⊢ P ∨ ¬P                                # ⊢ P ∨ ¬Q
            cpl # ⊃I     # ⊢ P ∨ Q ; ¬P ⊢ Q                        # ⊢ ¬P ; P ⊢ Q
            nj  # ⊤I     # ⊢ ⊤                                     # ⊢ ⊥
            nj  # ∧I     # ⊢ P ↔ Q ; ⊢ P ⊃ Q ; ⊢ Q ⊃ P             # ⊢ P ∧ Q ; ⊢ P ; ⊢ P
            nj  # ∧E1    # ⊢ P ; ⊢ P ∧ Q                           # ⊢ P ; ⊢ P ∨ Q
            nj  # ∧E2    # ⊢ Q ; ⊢ P ∧ Q                           # ⊢ P ; ⊢ P ∧ Q
            nj  # ∨I1    # ⊢ P ∨ Q ; ⊢ P                           # ⊢ P ∧ Q ; ⊢ P
            nj  # ∨I2    # ⊢ P ∨ Q ; ⊢ Q                           # ⊢ P ∨ Q ; ⊢ P
            nj  # ∨E     # ⊢ R ; ⊢ P ∨ Q ; P ⊢ R ; Q ⊢ R           # ⊢ R ; ⊢ P ∨ Q ; P ⊢ R ; P ⊢ R
            nj  # ∨E     # ⊢ R ; ⊢ P ∨ Q ; P ⊢ R ; Q ⊢ R           # ⊢ R ; ⊢ P ∨ Q ; P ⊢ R ; Q ⊢ Q
            nk  # RAA    # ⊢ P ; ¬P ⊢ ⊥                            # ⊢ P ; P ⊃ ⊥ ⊢ ⊥
            nk  # ¬I     # ⊢ ¬P ; P ⊢ ⊥                            # ⊢ P ⊃ ⊥ ; P ⊢ ⊥
            cpl-annotated # Hyp    # P ⊢ P, T                            # P ⊢ P, N
            cpl-annotated # ⊃I     # ⊢ P ⊃^N Q, T ; P ⊢ Q, N             # ⊢ P ⊃^T Q, T ; P ⊢ Q, N
            cpl-annotated # ⊃I     # ⊢ P ⊃ᴺ Q, T ; P ⊢ Q, T              # ⊢ P ⊃^N Q, N ; P ⊢ Q, T
            cpl-annotated # ⊃E     # ⊢ Q, T ; ⊢ P ⊃^T Q, T ; ⊢ P, T      # ⊢ Q, T ; ⊢ P ⊃^T Q, N ; ⊢ P, T
            cpl-annotated # ⊃E     # ⊢ Q, N ; ⊢ P ⊃^T Q, T ; ⊢ P, T      # ⊢ Q, T ; ⊢ P ⊃^T Q, T ; ⊢ P, N
            cpl-annotated # ⊃E     # ⊢ N, N ; ⊢ T ⊃^{N} N, T ; ⊢ T, T    # ⊢ Q, T ; ⊢ P ⊃^N Q, T ; ⊢ P, T
            cpl-annotated # Peirce # ⊢ P, N ; ¬P ⊢ P, T                  # ⊢ P, T ; ¬P ⊢ P, T
            cpl-annotated # Contra # ⊢ Q, N ; ⊢ ¬P, T ; ⊢ P, N           # ⊢ Q, T ; ⊢ ¬P, T ; ⊢ P, T
            """)
    void acceptsTheFirstAndRejectsTheSecond(String system, String rule, String right, String wrong) {
        assertThat(status(system, rule, right)).isIn(Status.VALID, Status.INCOMPLETE);
        assertThat(status(system, rule, wrong)).isEqualTo(Status.INVALID);
        assertThat(status(system, rule, right + ";" + right.split(";", -1)[0])).isEqualTo(Status.INVALID);
    }

    private static Status status(String system, String rule, String judgments) {
        String[] all = judgments.split(";", -1);
        String[] premises =
                Stream.of(all).skip(1).map(premise -> step("?", premise)).toArray(String[]::new);
        return Proofs.verdict(file(system, step(rule, all[0], premises))).status();
    }
}
