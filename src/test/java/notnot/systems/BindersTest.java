package notnot.systems;

import static notnot.systems.OwnSystem.judge;
import static org.assertj.core.api.Assertions.assertThat;

import notnot.kernel.Schema;
import notnot.syntax.Printer;
import notnot.testing.OnDeepStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Binders and substitutions in rules, and the guessing of letters that a step does not show. */
@ExtendWith(OnDeepStack.class)
class BindersTest {
    private static final String TERMS = """
            "syntax": {
              "term": {"letters": ["M", "N", "L"], "names": true, "forms": [
                "0", "s(M)", {"form": "M N", "precedence": 50, "groups": "left"},
                {"form": "λx. M", "binds": {"x": "M"}}, {"form": "νx. M", "binds": {"x": "M"}},
                {"form": "split M as x, y in N", "binds": {"x": "N", "y": "N"}},
                {"form": "M ▷ N", "precedence": 10, "means": "(λz. N) M"}]}},
            "variables": ["x", "y"],
            "contexts": {"context": {"letters": ["Γ"], "of": "term", "kind": "list"}},
            "judgments": ["M ↦ N", "Γ ⊢ M"]
            """;

    @Test
    void aPremiseMayRenameTheBoundVariableButNotCaptureAnother() {
        judge(TERMS, """
                rule M ↦ N ==> λx. M ↦ λx. N
                a b ↦ a ==> λa. a b ↦ λc. «c¦a¦b»
                c b ↦ c ==> λa. a b ↦ «λ¦ν»a. a
                wrong b b ↦ b ==> λa. a b ↦ λa. a
                wrong b ↦ b ==> λa. a ↦ λa. b
                wrong b ↦ b ==> λa. b ↦ λa. a
                0 ↦ a ==> λa. 0 ↦ λb. «a¦0»
                rule M ↦ x ==> λx. M ↦ 0
                c a ↦ «c¦a¦b¦s(c)» ==> λb. b a ↦ 0
                """);
    }

    @Test
    void twoBoundVariablesStayApart() {
        judge(TERMS, """
                rule x, y ⊢ N ==> ⊢ split M as x, y in N
                «c, d¦d, c¦c, c» ⊢ c d ==> ⊢ split 0 as a, b in a b
                wrong c, c ⊢ c c ==> ⊢ split 0 as a, b in a b
                rule λx. λy. M ↦ λy. λx. M
                λa. λb. a b ↦ λa. λb. «b a¦a b¦a a»
                """);
    }

    @Test
    void aLetterOutsideTheBinderDoesNotHoldItsVariable() {
        judge(TERMS, """
                rule λx. M x ↦ M if x ∉ fv(M)
                λa. «f¦a» a ↦ «f¦a»
                wrong λa. a a ↦ a
                rule M ▷ N ↦ N
                (λa. «b¦a») 0 ↦ b
                wrong (λa. a) 0 ↦ a
                wrong s(b) 0 ↦ b
                """);
    }

    @Test
    void substitutionReplacesEveryFreeOccurrenceAndCapturesNothing() {
        judge(TERMS, """
                rule (λx. M) N ↦ M{x := N}
                (λa. a (λb. a) (λa. a)) b ↦ «b¦a» (λc. «b¦c¦a») (λc. «c¦b»)
                (λa. c) b ↦ «c¦b»
                (λa. a) a ↦ «a¦b»
                rule x ↦ N ==> M ↦ M{x := N}
                a ↦ s(a) ==> a b a ↦ s(a) b «s(a)¦a¦s(s(a))»
                rule (λx. λy. M) N L ↦ M{x := N}{y := L}
                (λa. λb. a b) b 0 ↦ «b 0¦b b¦0 b»
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"M[s(N)/x]", "M[x := s(N)]", "M[x ↦ s(N)]"})
    void substitutionIsReadAsPapersPrintIt(String substitution) {
        judge(TERMS, "rule (λx. M) N ↦ " + substitution + "\n(λa. a c) b ↦ «s(b)¦b¦a» c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"M[s(N)/x]", "M[x := s(N)]", "M[x ↦ s(N)]", "M{x := s(N)}", "(M N)[0/x][y := N]"})
    void substitutionIsPrintedAsTheRuleWritesIt(String substitution) {
        String judgment = "(λx. λy. M) N ↦ " + substitution;
        Schema conclusion = OwnSystem.of(TERMS, judgment).rules().get(0).conclusion();

        assertThat(Printer.brief().text(conclusion.written())).isEqualTo(judgment);
    }

    @Test
    void aFreshVariableIsNotInWhatItIsPutInto() {
        judge(TERMS, """
                rule Γ ⊢ νx. M ;; Γ, M[y/x] ⊢ N ==> Γ ⊢ N if y fresh
                ⊢ νa. a b ;; «c¦b¦0» b ⊢ 0 ==> ⊢ 0
                ⊢ νa. a b ;; «a¦b» b ⊢ 0 ==> ⊢ 0
                d ⊢ νa. a ;; d, «c¦d¦e» ⊢ e ==> d ⊢ e
                """);
    }

    @Test
    void theValueOfASubstitutionIsGuessedFromItsInstance() {
        judge(TERMS, """
                rule λx. M ↦ M{x := N}
                λa. b a a ↦ «b¦c» s(0) «s(0)¦0¦a»
                λa. λb. a ↦ λb. «c¦b¦s(b)»
                λa. s(a) ↦ «s(0)¦0¦0 0»
                λa. b a ↦ «b 0¦s(b)¦b»
                λa. b ↦ «b¦a»
                rule λx. M ↦ M{x := s(N)}
                λa. a a ↦ «s(0) s(0)¦0 0¦s(0) s(a)»
                λa. b ↦ «b¦s(b)»
                rule λx. M ↦ M{x := y} if y ∉ fv(λx. M)
                λa. a b ↦ «c¦b¦0» b
                λa. y ↦ «y¦b»
                rule Γ ⊢ M{x := y} ==> Γ ⊢ λx. M if y ∉ fv(Γ)
                y, a ⊢ 0 ==> y, a ⊢ λa. «0¦a»
                """);
    }

    @Test
    void theTargetOfTwoSubstitutionsIsGuessedFromWhereTheyDiffer() {
        judge(TERMS, """
                rule N ↦ L ;; ⊢ M{x := N} ==> ⊢ M{x := L}
                a ↦ b ;; ⊢ a (s(a) c) a ==> ⊢ b (s(b) «c¦b») «a¦c¦s(b)»
                a ↦ b ;; ⊢ x a ==> ⊢ «x¦b» b
                a ↦ b ;; ⊢ λc. a c ==> ⊢ «λ¦ν»d. b «d¦b»
                s(a) ↦ s(s(a)) ;; ⊢ s(s(a)) a ==> ⊢ s(s(s(a))) «a¦s(a)»
                a b ↦ b a ;; ⊢ s(a b) (a b) ==> ⊢ s(b a) («b a¦b b»)
                a ↦ b ;; ⊢ «c¦s(c)¦d» ==> ⊢ c
                """);
    }

    @Test
    void aSubstitutionAppliesToEachEntryOfAContext() {
        judge(TERMS, """
                rule x ↦ N ;; Γ ⊢ M ==> Γ{x := N} ⊢ M{x := N}
                a ↦ 0 ;; a, s(a), b ⊢ a ==> 0, s(«0¦a»), «b¦0» ⊢ «0¦a»
                """);
    }

    @Test
    void aVariablesLetterMatchesOnlyAName() {
        judge(TERMS, """
                rule x ↦ M
                «a¦0¦s(a)¦λa. a» ↦ 0
                rule x ↦ x
                a ↦ «a¦b»
                """);
    }
}
