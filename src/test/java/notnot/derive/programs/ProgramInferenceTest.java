package notnot.derive.programs;

import static notnot.testing.Programs.answer;
import static notnot.testing.Programs.typed;
import static notnot.testing.Proofs.end;
import static org.assertj.core.api.Assertions.assertThat;

import notnot.derive.Answer;
import notnot.formats.json.DerivationWriter;
import notnot.kernel.Checked;
import notnot.testing.Programs;
import notnot.testing.Proofs;
import notnot.testing.RandomPrograms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramInferenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        stlc # \\f g x. f x (g x)          # ⊢ λf. λg. λx. f x (g x) : (A → B → C) → (A → B) → A → C
        stlc # λx. λx. x                   # ⊢ λx. λx. x : A → B → B
        stlc # λa. ⟨a, b⟩                  # ⊢ λa. ⟨a, b⟩ : A → A × P
        stlc # y:A |- λx. y                # y:A ⊢ λx. y : B → A
        stlc # λ(x : Q) x                  # ⊢ λx:Q. x : Q → Q
        stlc # fun (x : Q) => (x, ())      # ⊢ λx:Q. ⟨x, ⟨⟩⟩ : Q → Q × 1
        stlc # let x = a in x              # ⊢ (λx. x) a : P
        stlc # λp. fst p (snd p)           # ⊢ λp. (fst p) (snd p) : (A → B) × A → B
        stlc # λx. abort x : void -> Q     # ⊢ λx. case x {} : ⊥ → Q
        stlc # λs. case s {inl x => inr x | inr y => inl y} # ⊢ λs. case s {inl x ↪ inr x | inr y ↪ inl y} : A + B → B + A
        stlc # λs. match s with inl x -> x | inr y -> y # ⊢ λs. case s {inl x ↪ x | inr y ↪ y} : A + A → A
        stlc # λs. case s of inl x => x | inr y => a    # ⊢ λs. case s {inl x ↪ x | inr y ↪ a} : P + A → P
        stlc-cont # call/cc (fun k -> throw(k, a)) # ⊢ callcc k. throw k a : P
        stlc-letcc # letcc k in throw (k, a)  # ⊢ letcc k. throw(k; a) : P
        stlc-effects # (λx. x) @^N a          # ⊢ (λx. x) @^N a : P, N
        stlc-effects # λf. (f @ a)^N          # ⊢ λf. (f a)^N : (P →^T A) →^N A, T
        stlc-cont # λf. callcc k. f (λx. throw k x) # ⊢ λf. callcc k. f (λx. throw k x) : ((A → B) → A) → A
        stlc-cont # λh. callcc k. throw h k   # ⊢ λh. callcc k. throw h k : A cont cont → A
        stlc-letcc # λf. cont x. f x          # ⊢ λf. cont x. f x : (A → 0) → A cont
        stlc-mu # λf. μx. f x                 # ⊢ λf. μx. f x : ¬¬A → A
        stlc-effects # λf. λx. f x            # ⊢ λf. λx. f x : (A →^T B) →^T A →^T B, T
        stlc-effects # λf. callcc k. f (λx. throw k x) # ⊢ λf. callcc k. f (λx. throw k x) : ((A →^N B) →^T A) →^N A, T
        stlc-effects # f:P →^N P ⊢ λx. f x    # f:P →^N P ⊢ λx. f x : P →^N P, T
        stlc-effects # (λx. x) a : P, N       # ⊢ (λx. x) a : P, N
        stlc-effects # λ^N x. x               # ⊢ λ^N x. x : A →^N A, T
        stlc-effects # λf. (f @^N a)^N        # ⊢ λf. (f @^N a)^N : (P →^N A) →^N A, T
        """)
    void findsThePrincipalTyping(String system, String goal, String judgment) {
        assertThat(end(typed(system, goal))).isEqualTo(judgment);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        stlc # λx. x x          # the type of x would have to be infinite
        stlc # a b              # a has the type P, but it is applied, which needs a type A → B
        stlc # (λx:Q. x) a      # a has the type P, but the function takes Q
        stlc # λx. x : A → B    # λx. x has the type C → C, but the goal asks for A → B
        stlc # λs. case s {inl x ↪ a | inr y ↪ d} # d has the type Q, but the first branch has P
        stlc # f y              # f, y are neither in the context nor among the "constants"
        stlc-cont # throw a a   # a has the type P, but throw needs a continuation, of a type A cont
        stlc-letcc # letcc k. a # a has the type P, but the body of letcc must have 0
        stlc-effects # a : P, N                    # a has the effect T, not N
        stlc-effects # (λx. x) (callcc k. a) : P, T # (λx. x) (callcc k. a) has the effect N, but it must be T
        stlc-effects # λx. callcc k. x : P →^T P   # the body of λx. callcc k. x has the effect N, but its arrow must be T
        stlc-effects # a^T                         # no rule types a^T
        """)
    void saysWhyThereIsNoTyping(String system, String goal, String reason) {
        assertThat(answer(system, goal))
                .isInstanceOfSatisfying(
                        Answer.Impossible.class,
                        none -> assertThat(none.reason()).isEqualTo(reason));
    }

    @Test
    void suggestsDeclarationsForFreeNames() {
        assertThat(((Answer.Impossible) answer("stlc", "f y")).evidence())
                .containsExactly("the term is typable with f:A → B, y:A");
    }

    @Test
    void showsTheEquationThatHasNoSolution() {
        assertThat(((Answer.Impossible) answer("stlc", "λx. x x")).evidence())
                .containsExactly("its uses need A = A → B");
    }

    @Test
    void pointsToThrowWhereAContinuationIsApplied() {
        assertThat(((Answer.Impossible) answer("stlc-cont", "callcc k. k a")).evidence())
                .contains("a continuation is no function; give it a value with throw");
    }

    @Test
    void findsTheEffectsThatTheLogicDoes() {
        RandomPrograms programs = new RandomPrograms("stlc-cont", 11);
        for (int i = 0; i < 20; i++) {
            Checked program = programs.next(4);
            Checked inferred = typed("stlc-effects", Programs.term(program) + " : P");
            assertThat(Proofs.translated(inferred, "selective").conclusion().parts())
                    .isEqualTo(
                            Proofs.translated(program, "selective").conclusion().parts());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stlc-cont", "stlc-letcc", "stlc-mu"})
    void whatIsDerivedReadsBack(String system) {
        RandomPrograms programs = new RandomPrograms(system, 12);
        for (int i = 0; i < 12; i++) {
            Checked program = programs.next(3 + i / 3);
            assertThat(Proofs.checked(DerivationWriter.text(program.verdict())).conclusion())
                    .isEqualTo(program.conclusion());
        }
    }

    @Test
    void aChainOfLetsIsWrittenInLinearSpace() {
        String chain = "λx. " + "let x = x in ".repeat(600) + "x";
        assertThat(DerivationWriter.text(typed("stlc", chain).verdict())).hasSizeLessThan(600 * 400);
    }

    @Test
    void typesThatDoubleAtEachStepStayShared() {
        String doubling = "(λx. ⟨x, x⟩) (".repeat(80) + "a" + ")".repeat(80);
        assertThat(typed("stlc", doubling).conclusion().part(1).size()).isEqualTo(Long.MAX_VALUE);
    }
}
