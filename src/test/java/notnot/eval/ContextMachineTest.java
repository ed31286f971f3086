package notnot.eval;

import static notnot.testing.Programs.answerOf;
import static notnot.testing.Programs.trace;
import static notnot.testing.Programs.typed;
import static notnot.testing.Programs.value;
import static notnot.testing.Programs.valueByName;
import static notnot.testing.Proofs.translated;
import static notnot.testing.Typings.derived;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import notnot.kernel.Checked;
import notnot.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContextMachineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        stlc # (λx. λy. x) a b                         # a # a
        stlc # λx. (λy. y) x                           # λx. (λy. y) x # λx. (λy. y) x
        stlc # y:P ⊢ (λx. λy. x) y                     # λy1. y # λy1. y
        stlc # ⟨(λx. x) a, inl (snd ⟨b, c⟩)⟩           # ⟨a, inl c⟩ # ⟨(λx. x) a, inl (snd ⟨b, c⟩)⟩
        stlc # case inr a {inl x ↪ b | inr y ↪ y}      # a # a
        stlc # s:P → P ⊢ (λf. λx. f (f x)) s a         # s (s a) # s (s a)
        stlc-cont # callcc k. (λx. b) (throw k a)      # a # b
        stlc-cont # callcc k. (throw k a) (throw k b)  # a # a
        stlc-cont # callcc k. throw (throw k a) (throw k b) # a # a
        stlc-cont # (λf. f a) (callcc k. λx. throw k (λy. b)) # b # b
        stlc-cont # callcc r. (λx. throw r x) (callcc k. λy:P. a) # λy:P. a # λy:P. a
        stlc-effects # ((λ^N x. callcc k. x) @^N a)^N  # a # a
        stlc-letcc # letcc k. throw(k; fst ⟨b, case throw(k; a) {}⟩) # a # b
        stlc-letcc # letcc k. throw(cont x. throw(k; x); c) # c # c
        stlc-mu # (λx. b) (μk. k a)                    # b # b
        stlc-mu # μk. (λx. k b) (k a)                  # a # b
        """)
    void evaluatesFromLeftToRight(String system, String goal, String byValue, String byName) {
        assertThat(value(typed(system, goal))).isEqualTo(byValue);
        assertThat(valueByName(typed(system, goal))).isEqualTo(byName);
    }

    @Test
    void tracesEachReductionWithItsContext() {
        assertThat(trace(typed("stlc-cont", "(λx. x) (callcc k. (λy. b) (throw k a))")))
                .containsExactly(
                        "1. E1[callcc k. (λy. b) (throw k a)] ↦ E1[(λy. b) (throw ⟨E1⟩ a)]   where E1 = (λx. x) []",
                        "2. E2[throw ⟨E1⟩ a] ↦ E1[a]   where E2 = (λx. x) ((λy. b) [])",
                        "3. E3[(λx. x) a] ↦ E3[a]   where E3 = []");
    }

    @Test
    void aTraceShowsOnlyTheInsideOfADeepContext() {
        String deep = "s:P → P ⊢ " + "s (".repeat(60) + "(λx. x) a" + ")".repeat(60);
        assertThat(trace(typed("stlc", deep)))
                .singleElement()
                .asString()
                .endsWith("where E1 = …[" + "s (".repeat(49) + "s []" + ")".repeat(49) + "]");
    }

    @Test
    void aContinuationIsAValue() {
        assertThat(value(typed("stlc-letcc", "letcc r. throw(r; inl (letcc k. throw(r; inr k)))")))
                .isEqualTo("inr ⟨throw(⟨[]⟩; inl [])⟩");
    }

    @Test
    void aVariableCannotBeTakenApart() {
        assertThatThrownBy(() -> value(typed("stlc", "p:P × Q ⊢ fst p")))
                .isInstanceOf(Stuck.class)
                .hasMessage("the program is stuck at fst p, because p has no definition");
    }

    @Test
    void onlyAFunctionTakesTheIdentityContinuation() {
        assertThatThrownBy(() -> answerOf(typed("stlc", "(λx. x) a")))
                .isInstanceOf(Stuck.class)
                .hasMessageContaining("translate it to CPS first");
    }

    @Test
    void theIdentityContinuationHasADomainWhereTheSystemNeedsOne() {
        Checked cps = translated(derived("lambda-2", "A:*, a:A ⊢ (λB:*. λx:B. x) A a"), "cps");
        assertThat(answerOf(cps)).isEqualTo("a (λx:A. x)");
        assertThat(answerOf(translated(cps, "erase"))).isEqualTo("a (λx. x)");
        assertThatThrownBy(() -> answerOf(derived("lambda-2", "⊢ λA:*. λx:A. x")))
                .isInstanceOf(Stuck.class);
    }

    @Test
    void aSortIsAValueWhateverItsName() {
        String system = "{\"sorts\": [\"fst\", \"□\"], \"axioms\": [[\"fst\", \"□\"]], \"rules\": []}";
        assertThat(Cli.run("run", "--system", system, "⊢ fst").out()).isEqualTo("fst\n");
    }

    @Test
    void aSharedValueIsLookedThroughOnce() {
        String doubling = "(λx. ⟨x, x⟩) (".repeat(80) + "a" + ")".repeat(80);
        assertThat(value(typed("stlc", "(λy. b) (" + doubling + ")"))).isEqualTo("b");
    }
}
