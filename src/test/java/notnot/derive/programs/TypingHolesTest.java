package notnot.derive.programs;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static notnot.testing.Proofs.use;
import static notnot.testing.Proofs.verdict;
import static org.assertj.core.api.Assertions.assertThat;

import notnot.derive.Answer;
import notnot.formats.json.DerivationWriter;
import org.junit.jupiter.api.Test;

class TypingHolesTest {
    private static final String FUNCTION = step("?", "λy. y : A →^N A, T");
    private static final String ARGUMENT = step("?", "x : A, T");

    private static Answer.Found filled(String file) {
        return (Answer.Found) new ProgramInference().fill(verdict(file));
    }

    private static String text(Answer.Found found) {
        return DerivationWriter.text(found.derivation().verdict());
    }

    /** Inference from the end judgment alone would make the arrow T. */
    @Test
    void keepsTheEffectsThatWereChosen() {
        for (String rule : new String[] {"Tapp", "?"}) {
            Answer.Found found = filled(file("stlc-effects", step(rule, "x:A ⊢ (λy. y) x : A, N", FUNCTION, ARGUMENT)));
            assertThat(text(found)).contains("x:A ⊢ λy. y : A →^N A, T");
        }
    }

    @Test
    void saysWhenItDropsPremisesThatFitNoRule() {
        assertThat(filled(file("stlc-effects", step("?", "x:A ⊢ (λy. y) x : A, N", ARGUMENT)))
                        .notes())
                .containsExactly("filled 2 holes; left out 1 premise of holes");
    }

    @Test
    void fillsAHoleInALemma() {
        String pair = step("Tpair", "⊢ ⟨λx. x, λx. x⟩ : (A → A) × (A → A)", use("id"), use("id"));
        Answer.Found found = filled(file("stlc", pair, "\"lemmas\": {\"id\": " + step("?", "⊢ λx. x : A → A") + "}"));
        assertThat(found.derivation().lemmas()).containsOnlyKeys("id");
    }

    @Test
    void namesTheHoleThatCannotBeFilled() {
        String hole = step("?", "x : B");
        String file = file("stlc", step("Tlam", "⊢ λx. x : A → B", hole));
        Answer.Impossible none = (Answer.Impossible) new ProgramInference().fill(verdict(file));
        assertThat(none.reason()).isEqualTo("this hole cannot be filled: x has the type A, but the goal asks for B");
        assertThat(none.offset()).isEqualTo(file.indexOf(hole));
    }
}
