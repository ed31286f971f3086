package notnot.translate.programs;

import static notnot.testing.Programs.answerOf;
import static notnot.testing.Programs.parsed;
import static notnot.testing.Programs.term;
import static notnot.testing.Programs.typed;
import static notnot.testing.Programs.value;
import static notnot.testing.Proofs.end;
import static notnot.testing.Proofs.translated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import notnot.kernel.Checked;
import notnot.translate.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The clauses and the examples that the papers print. */
class PrintedExamplesTest {
    private static final String EM =
            "letcc{P + P cont}(k. throw(k; r·letcc{P cont}(r. throw(k; l·letcc{P}(l. throw(r; l))))))";
    private static final String REDEXES =
            "a:A → B → C → D, b:A, c:B → C, d:E → B, e:E ⊢ (λf. λg. λx. f x (g x)) (a b) c (d e)";

    private static void assertTerm(Checked program, String expected) {
        assertThat(program.conclusion().part(0)).as(() -> term(program)).isEqualTo(parsed(program, expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        stlc-cont # standard # a            # λk. k a
        stlc-cont # standard # λx. x        # λk. k (λx. λk. k x)
        stlc-cont # standard # g:P → P ⊢ g a # λk. (λk. k g) (λf. (λk. k a) (λv. f v k))
        stlc-cont # standard # callcc x. throw x a # λx. (λk. (λk. k x) (λk'. (λk. k a) k')) x
        stlc-cont # selective # (λx. x) a   # λk. k ((λx. x) a)
        stlc-effects # selective # λ^N x. x # λk. k (λx. λk. k x)
        stlc-effects # selective # g:P →^T P ⊢ (g @^T a)^N # λk. (λk. k g) (λf. (λk. k a) (λv. k (f v)))
        stlc-effects # selective # g:P →^N P ⊢ g a         # λk. (λk. k g) (λf. (λk. k a) (λv. f v k))
        stlc-effects # refined # g:P →^T P ⊢ (g @^T a)^N   # λk. k (g a)
        stlc-letcc # standard # ⟨a, b⟩      # λk. (λk. k a) (λa1. (λk. k b) (λa2. k ⟨a1, a2⟩))
        stlc-letcc # standard # l·a         # λk. (λk. k a) (λa1. k (l·a1))
        stlc-letcc # standard # z:0 ⊢ case z {} # λk. (λk. k z) (λx. case x {})
        stlc-letcc # standard # s:P + P ⊢ case s {l·x ↪ x | r·y ↪ a} # λk. (λk. k s) (λz. case z {l·x ↪ (λk. k x) k | r·y ↪ (λk. k a) k})
        stlc-letcc # standard # letcc x. throw(x; a) # λx. (λk. (λk. k x) (λa1. (λk. k a) (λa2. a1 a2))) (λx. x)
        stlc-mu # by-name # f:A → B, x:A ⊢ f x # λk. (λk. f k) (λm. m (λk. x k) k)
        stlc-mu # by-name # λx. x           # λk. k (λx. λk. x k)
        stlc-mu # by-name # z:A ⊢ μx. x z   # λk. (λl. (λl. (λh. h (λj. λi. j k)) l) (λm. m (λl. z l) l)) (λz. z)
        stlc # modified # λx. λz. x         # λk. k (λx. λh. y1 ((λl. l (λz. λm. y2 ((λk. x k) m) z)) h) x)
        stlc # compact-plotkin # a:A, b:B ⊢ ((λx. λy. x) a) b # λk. (λx. (λy. k x) b) a
        stlc # compact-fischer # a:A, b:B ⊢ ((λx. λy. x) a) b # λk. (λx. (λy. k x) b) a
        stlc-effects # one-pass # ((λ^N x. λ^N y. x) a) b # λk. (λx. λk1. k1 (λy. λk2. k2 x)) a (λm. m b k)
        stlc # compact-fischer # λx. (λy. y) x # λk. k (λk. λx. (λy. k y) x)
        """)
    void clausesComeOutAsPrinted(String system, String transformation, String source, String expected) {
        assertTerm(translated(typed(system, source), transformation), expected);
    }

    @Test
    void danvyAndNielsensEmbeddedRedexes() {
        assertTerm(
                translated(typed("stlc", REDEXES), "compact-plotkin"),
                "λk. a b (λf. (λg. d e (λx. f x (λv1. g x (λv2. v1 v2 k)))) c)");
        assertTerm(
                translated(typed("stlc", REDEXES), "compact-fischer"),
                "λk. a (λf. (λg. d (λx. f (λv1. g (λv2. v1 k v2) x) x) e) c) b");
    }

    @Test
    void harpersEmNormalisesToTheTermThatHePrints() {
        Checked normal = translated(translated(typed("stlc-letcc", EM), "standard"), "normalize");
        assertTerm(normal, "λk. k (r·λa. k (l·a))");
        assertThat(end(normal)).endsWith(" : ¬¬(P + ¬P)");
    }

    @Test
    void harpersEmBluffsAndThenChangesItsMind() {
        assertThat(value(typed("stlc-letcc", EM))).startsWith("inr ⟨");
        Checked trusting = typed("stlc-letcc", "case " + EM + " {l·x ↪ x | r·j ↪ b}");
        Checked doubting = typed("stlc-letcc", "case " + EM + " {l·x ↪ x | r·j ↪ case throw(j; a) {}}");
        assertThat(value(trusting)).isEqualTo("b");
        assertThat(value(doubting)).isEqualTo("a");
        assertThat(answerOf(translated(doubting, "standard"))).isEqualTo("a");
    }

    @Test
    void theModifiedTranslationDeclaresItsFreshVariables() {
        assertThat(end(translated(typed("stlc", "λx. x"), "modified"))).startsWith("y1:⊥ → ¬¬¬A ⊢ ");
    }

    @Test
    void aFigureRefusesWhatItHasNoClauseFor() {
        assertThatThrownBy(() -> translated(typed("stlc-mu", "μk. k a"), "modified"))
                .isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> translated(typed("stlc", "⟨a, b⟩"), "by-name")).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> translated(typed("stlc", "⟨a, b⟩"), "compact-plotkin"))
                .isInstanceOf(Refusal.class);
    }
}
