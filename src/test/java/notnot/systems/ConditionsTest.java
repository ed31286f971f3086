package notnot.systems;

import static notnot.systems.OwnSystem.judge;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import notnot.testing.OnDeepStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnDeepStack.class)
class ConditionsTest {
    private static final String LIST = declarations("list", "");
    private static final String SET = declarations("set", "");

    private static final String TYPES = """
            "syntax": {"type": {"letters": ["A", "B"], "names": true, "forms": [
              "1", "0", {"form": "A → B", "precedence": 20, "groups": "right"}, {"form": "A × B", "precedence": 40},
              "f(A)", "f(A, B)", {"form": "∀X. A", "binds": {"X": "A"}}, {"form": "νX. A", "binds": {"X": "A"}},
              {"form": "μX. A", "binds": {"X": "A"}, "unfolds": true}]}},
            "variables": ["X"],
            "judgments": ["A ≃ B"]
            """;

    private static final String EFFECTS = """
            "syntax": {"effect": {"letters": ["a", "b", "c"], "forms": ["lo", "mid", "hi", "odd"], "order": ["lo", "mid", "hi"]}},
            "tables": {"Next": {"of": "effect", "rows": [["lo", "mid"], ["mid", "hi"]]}},
            "judgments": ["a ; b ; c"]
            """;

    static String declarations(String kind, String more) {
        return """
                "syntax": {
                  "term": {"letters": ["t", "u"], "names": true, "forms": [
                    "0", "s(t)", "⟨t, u⟩", {"form": "λx. t", "binds": {"x": "t"}}]},
                  "numeral": {"within": "term", "letters": ["n"], "forms": ["0", "s(n)"]},
                  "value": {"within": "term", "letters": ["v"], "names": true, "forms": ["n", "λx. t", "⟨v, v'⟩"]},
                  "entry": {"letters": ["d"], "forms": ["x:t", "x ↦ t", "x", "let x = t", "•"]}},
                "variables": ["x", "y"],
                "contexts": {"context": {"letters": ["Γ", "Δ"], "of": "entry", "kind": "%s"%s}},
                "judgments": ["Γ ⊢ t", "Γ | Δ ⊢ t"]
                """.formatted(kind, more);
    }

    @Test
    void aVariableIsFreeInTermsAndAnywhereInAContext() {
        judge(LIST, """
                rule Γ ⊢ ⟨x, t⟩ if x ∉ fv(Γ, t)
                «b:c¦a:c¦b:a¦a¦b:s(a), c» ⊢ ⟨«a¦s(a)», «λa. a¦λb. a¦a»⟩
                rule Γ ⊢ ⟨x, t⟩ if x ∉ Γ
                «b:c¦b:a» ⊢ ⟨a, a⟩
                rule Γ ⊢ ⟨x, t⟩ if x not free in t
                a ⊢ ⟨a, «b¦a»⟩
                rule Γ ⊢ ⟨x, t⟩ if x ∈ fv(Γ, t)
                ⊢ ⟨a, «s(a)¦b¦λa. a»⟩
                «b:a¦b:b» ⊢ ⟨a, 0⟩
                rule Γ ⊢ ⟨x, ⟨y, t⟩⟩ if x ∉ fv(λy. t)
                ⊢ ⟨a, ⟨«a¦b», a⟩⟩
                """);
    }

    @Test
    void aFreshVariableIsInTheConclusionOnlyWhereTheRuleShowsIt() {
        judge(LIST, """
                rule Γ, x ⊢ u ==> Γ ⊢ t if x fresh
                b:c, «a¦b¦c¦e» ⊢ a ==> b:c ⊢ ⟨e, λa. a⟩
                rule Γ, x ↦ t ⊢ ⟨x, u⟩ if x is fresh
                «b¦a», a ↦ «b¦a» ⊢ ⟨a, «b¦a»⟩
                """);
    }

    @Test
    void everyFormOfDeclarationIsInTheDomain() {
        for (String kind : List.of(LIST, SET)) {
            judge(kind, """
                    rule Γ ⊢ x if x ∉ dom(Γ)
                    •, «b:a¦a:b¦a ↦ b¦a¦let a = b», b ↦ a, let b = a ⊢ a
                    rule Γ ⊢ x if x ∈ dom(Γ)
                    «a:b¦b:a» ⊢ a
                    «a¦b¦•» ⊢ a
                    rule Γ | Δ ⊢ x if x ∉ dom(Γ, Δ)
                    «b¦a» | «c¦a» ⊢ a
                    """);
        }
    }

    @Test
    void aContextOfBareNamesDeclaresThem() {
        judge("""
                "syntax": {"world": {"letters": ["w"], "names": true}}, "variables": ["x"],
                "contexts": {"worlds": {"letters": ["W"], "of": "world", "kind": "list", "distinct": true}},
                "judgments": ["W ⊢ w"]
                """, """
                rule W ⊢ x if x ∉ dom(W)
                b, «c¦a¦b» ⊢ a
                """);
    }

    @Test
    void inAListALaterDeclarationHidesAnEarlierOne() {
        for (String form : List.of("x:t", "x ↦ t", "let x = t")) {
            String old = form.replace("x", "a").replaceFirst("t$", "0");
            String later = form.replace("x", "a").replaceFirst("t$", "b");
            String rule = "rule Γ ⊢ ⟨x, t⟩ if " + form + " ∈ Γ\n";
            judge(LIST, rule + old + ", " + later + ", c:0, c ↦ 0, a ⊢ ⟨«a¦e», «b¦0¦c»⟩");
            judge(SET, rule + old + ", " + later + " ⊢ ⟨«a¦e», «0¦c»⟩");
        }
        judge(LIST, """
                rule Γ ⊢ x if x ∈ Γ
                «a¦b¦a:0», a:0 ⊢ a
                rule Γ ⊢ ⟨x, t⟩ if x:t ∉ Γ
                «a:b¦a:0» ⊢ ⟨a, 0⟩
                """);
    }

    @Test
    void formulasThatStartAlikeHideNothing() {
        judge("""
                "syntax": {
                  "formula": {"letters": ["A"], "forms": ["p(t)", {"form": "¬A", "precedence": 50}]},
                  "term": {"letters": ["t"], "names": true}},
                "variables": ["p"],
                "contexts": {"context": {"letters": ["Γ"], "of": "formula", "kind": "list"}},
                "judgments": ["Γ ⊢ A"]
                """, """
                rule Γ ⊢ A if A ∈ Γ
                P(a), P(b) ⊢ P(«a¦c»)
                """);
    }

    @Test
    void distinctContextsDeclareNoNameTwiceBetweenThem() {
        judge(declarations("multiset", ", \"distinct\": true"), """
                rule Γ | Δ ⊢ t
                a:0, •, •, «b:0¦a:0¦a:b¦a¦a ↦ 0» | «c:a¦a:0¦c, c» ⊢ 0
                rule Γ, x:0 ⊢ t ==> Γ ⊢ λx. t
                a:b, c:0 ⊢ c ==> a:b ⊢ λa. a
                wrong a:b, a:0 ⊢ a ==> a:b ⊢ λa. a
                rule · | Δ ⊢ t
                · | a, «b¦a» ⊢ 0
                """);
    }

    @Test
    void aLongContextThatHasPassedStillClashesWithWhatIsAdded() {
        String many = IntStream.range(0, 40).mapToObj(i -> "v" + i + ":0").collect(Collectors.joining(", "));
        judge(declarations("list", ", \"distinct\": true"), """
                rule Γ | Δ ⊢ t
                # | «a¦v3» ⊢ 0
                #, «a¦v3¦v39:b¦a, a», b | · ⊢ 0
                wrong #, v3, b | · ⊢ 0
                «a¦v20» | # ⊢ 0
                """.replace("#", many));
    }

    @Test
    void inclusionCountsRepetitionsOnlyInAMultiset() {
        String rule = "rule Γ | Δ ⊢ t if Γ ⊆ Δ\n";
        judge(SET, rule + "«a, a¦a, c» | b, a ⊢ 0");
        judge(LIST, rule + "«a, a¦a, c» | b, a ⊢ 0");
        judge(declarations("multiset", ""), rule + "a, a | «a, b, a¦a, b» ⊢ 0");
    }

    @Test
    void aLetterOfASubcategoryMatchesOnlyItsMembers() {
        String long0 = "s(".repeat(20) + "«0¦a¦λa. a»" + ")".repeat(20);
        judge(LIST, """
                rule ⊢ n
                ⊢ «s(0)¦a¦s(a)¦⟨0, 0⟩»
                ⊢ %s
                rule ⊢ v
                ⊢ ⟨«a¦s(a)», ⟨λa. s(a), «s(0)¦s(⟨0, 0⟩)»⟩⟩
                rule ⊢ t if t ∈ numeral
                ⊢ «0¦a»
                rule ⊢ t if t ∉ numeral
                ⊢ «a¦0»
                """.formatted(long0));
        judge(OwnSystem.sequents("multiset", ""), """
                rule Γ ⊢ A if Γ ⊆ modal
                «□p¦p», «□q¦q ⊗ □q» ⊢ a
                rule Γ, M ⊢ A
                p, «□q¦q», r ⊢ a
                """);
    }

    @Test
    void equalityIsUpToRenaming() {
        judge(LIST, """
                rule ⊢ ⟨t, u⟩ if t = s(u)
                ⊢ ⟨s(λa. a), λb. «b¦a»⟩
                rule ⊢ ⟨t, u⟩ if t ≠ u
                ⊢ ⟨λa. a, λb. «a¦b»⟩
                rule ⊢ ⟨x, y⟩ if x != y
                ⊢ ⟨a, «b¦a»⟩
                """);
    }

    @Test
    void recursiveTypesAreEqualIfTheirUnfoldingsAre() {
        judge(TYPES, """
                rule A ≃ B if A = B
                μX. 1 → X ≃ «1 → μX. 1 → X¦0 → μX. 1 → X¦1 × (μX. 1 → X)¦1 → X¦1 → 1»
                1 → (μX. 1 → X) ≃ μY. 1 → «1¦0» → Y
                μX. μY. X → Y ≃ μZ. Z → «Z¦1»
                (μX. 1) × a ≃ 1 × «a¦b¦1»
                f(μX. 1) ≃ «f(1)¦f(1, 1)»
                f(μX. 1, 1) ≃ «f(1, 1)¦f(1)¦f(1, 0)»
                μX. X ≃ «μY. Y¦1¦a¦μY. 1 → Y¦μY. μZ. Y → Z»
                «μY. Y¦1¦μY. 1 → Y» ≃ μX. X
                ∀Y. μX. Y → X ≃ ∀Z. «Z¦Y¦X» → μX. Z → X
                ∀Y. (μZ. X) → Y ≃ ∀Y. «X → Y¦Y → Y¦X → X»
                ∀Y. (μZ. Y) → Y ≃ ∀Y. «Y¦X» → Y
                ∀Y. «Y¦X» → Y ≃ ∀Y. (μZ. Y) → Y
                ∀Y. ∀Z. μX. Y ≃ ∀Y. ∀Z. «Y¦Z»
                «μ¦ν»X. 1 → X ≃ 1 → μX. 1 → X
                wrong νX. 1 → X ≃ 1 → νX. 1 → X
                rule A ≃ B if A ≠ B
                μX. 1 → X ≃ «0¦1» → μX. 1 → X
                """);
    }

    @Test
    void aFormUnfoldsOnlyInItsOwnCategory() {
        judge("""
                "syntax": {
                  "term": {"letters": ["M", "N"], "names": true, "forms": [{"form": "μx. M", "binds": {"x": "M"}}]},
                  "type": {"letters": ["A", "B"], "names": true, "forms": [{"form": "μx. A", "binds": {"x": "A"}, "unfolds": true}]}},
                "variables": ["x"], "judgments": ["M ; N : A ; B"]
                """, """
                rule M ; N : A ; B if M = N if A = B
                μx. a ; «μy. a¦a» : μx. b ; «b¦a»
                """);
    }

    @Test
    void anOrderRanksOnlyTheConstantsThatItLists() {
        judge(EFFECTS, """
                rule a ; b ; c if a ≤ b
                «mid¦hi¦odd» ; «mid¦lo¦odd» ; lo
                lo ; «lo¦odd» ; lo
                wrong odd ; odd ; lo
                rule a ; b ; c if a ≤ min(b, c)
                mid ; «hi¦lo» ; «mid¦lo»
                rule a ; b ; c if mid <= a
                «hi¦lo» ; lo ; lo
                """);
    }

    @Test
    void aTableHoldsItsRows() {
        judge(EFFECTS, """
                rule a ; b ; c if (a, b) ∈ Next
                «lo ; mid¦mid ; lo¦lo ; hi» ; lo
                rule a ; b ; c if (a, hi) ∉ Next
                «lo¦mid» ; lo ; lo
                """);
    }
}
