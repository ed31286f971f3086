package notnot.formats.tptp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import notnot.formats.Document;
import notnot.syntax.Printer;
import notnot.systems.Systems;
import notnot.text.Source;
import notnot.text.Unreadable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TptpReaderTest {
    private static Document read(String system, String text) {
        return TptpReader.read(new Source("a.p", text), system == null ? null : Systems.named(system));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            nj;  fof(a, axiom, p => q). /* x */ fof(1, conjecture, ~ q => ~ p).;  p ⊃ q ⊢ ¬q ⊃ ¬p
            nj;  fof(c, conjecture, (p & q & r) <= ($true | $false)).;            ⊢ ⊤ ∨ ⊥ ⊃ p ∧ q ∧ r
            nk;  fof(c, conjecture, (p ~| q) & (p ~& q)).;                        ⊢ ¬(p ∨ q) ∧ ¬(p ∧ q)
            nk;  fof(c, conjecture, p <~> q, file('a).p', [x(y)])).;              ⊢ ¬((p ⊃ q) ∧ (q ⊃ p))
            cpl; fof(c, conjecture, p | q).;                                      ⊢ ¬p ⊃ q
            nj;  cnf(a, axiom, p | ~q). cnf(b, negated_conjecture, q).;           p ∨ ¬q, q ⊢ ⊥
            nj;  fof(a, conjecture, p). fof(b, conjecture, 'p').;                 ⊢ p ∧ p
            nj;  tff(t, type, p: $o). tff(c, conjecture, p).;                     ⊢ p
            nj;  fof(c, conjecture, on(a, b) & on_a_b & 'on(a,b)' & true).;       ⊢ on_a_b ∧ on_a_b' ∧ _on_a_b_ ∧ p_true
            """)
    void readsAProblemAsAGoal(String system, String text, String goal) {
        assertThat(Printer.whole().text(read(system, text).goal())).isEqualTo(goal);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            nj;  fof(c, conjecture, ! [X] : p(X)).;  20; quantifier
            nj;  cnf(c, axiom, p(X)).;               17; is a variable
            nj;  fof(c, conjecture, a = b).;         22; equation
            nj;  fof(c, conjecture, p & q | r).;     26; needs brackets between & and |
            nj;  fof(c, conjecture, p => q => r).;   27; needs brackets
            nj;  fof(c, conjectur, p).;               8; did you mean "conjecture"
            nj;  fof(c, conjecture, p);              22; expected ".", but the file ends
            nj;  include('Axioms/a.ax').;             1; include is not followed
            nj;  fof(c, axiom, p). /* open;          19; never closed
            ipl; fof(c, conjecture, p & q).;         22; ipl has no ∧
            """)
    void refusesTheRestAtItsPlace(String system, String text, int column, String cause) {
        Unreadable refusal = catchThrowableOfType(Unreadable.class, () -> read(system, text));
        assertThat(refusal.reason()).contains(cause);
        assertThat(refusal.place().column()).isEqualTo(column);
    }

    @Test
    void isAGoalOfNjAtItsConjecture() {
        Document problem = read(null, "% a comment\r\nfof(a, axiom, p).\r\nfof(c, conjecture, p).");
        assertThat(problem.system().name()).isEqualTo("nj");
        assertThat(problem.place().line()).isEqualTo(3);
    }

    @Test
    void isRecognizedByItsFirstWord() {
        assertThat(TptpReader.recognizes(new Source("-", "% SYN001\n /* */ cnf (a, axiom, p).")))
                .isTrue();
        assertThat(TptpReader.recognizes(new Source("-", "% fof(\n\\documentclass{article}")))
                .isFalse();
        assertThat(TptpReader.recognizes(new Source("-", "include the tree below")))
                .isFalse();
    }
}
