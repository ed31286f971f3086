package notnot.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import notnot.syntax.Judgment;
import notnot.syntax.Parser;
import notnot.systems.OwnSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A condition, and its opposite too, is false while one of its letters is unknown. */
class UnknownLettersTest {
    private static final String NOTATION = """
            "syntax": {
              "term": {"letters": ["t", "u"], "names": true, "forms": ["0", "1"], "order": ["0", "1"]},
              "zero": {"within": "term", "letters": ["z"], "forms": ["0"]},
              "entry": {"forms": ["x:t"]}},
            "variables": ["x"],
            "contexts": {"context": {"letters": ["Γ", "Δ"], "of": "entry", "kind": "list", "distinct": true, "atMost": 2}},
            "tables": {"Next": {"of": "term", "rows": [["0", "1"]]}},
            "judgments": ["Γ | Δ ⊢ x ; t ; u"]
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            t ≤ u          @ t u   @ false
            x ∉ dom(Δ)     @ x Δ   @ true
            x ∈ dom(Γ)     @ x Γ   @ true
            x ∉ fv(Δ, t)   @ x Δ t @ true
            x ∉ fv(t)      @ x t   @ false
            x ∈ fv(Γ)      @ x Γ   @ true
            (t, u) ∈ Next  @ t u   @ false
            (u, t) ∉ Next  @ t u   @ true
            x:t ∈ Γ        @ x t Γ @ true
            x:u ∉ Γ        @ x u Γ @ true
            Δ ⊆ Γ          @ Γ Δ   @ true
            t ∈ zero       @ t     @ true
            u ∉ zero       @ u     @ true
            t = 0          @ t     @ true
            0 = t          @ t     @ true
            t ≠ u          @ t u   @ true
            """)
    void aSideCondition(String text, String letters, boolean readsContexts) {
        Condition condition = assertNeeds(text, 0, letters);
        assertThat(condition.readsContexts()).isEqualTo(readsContexts);
        assertThat(condition.text()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"1, Γ", "2, Δ", "3, Γ Δ"})
    void whatAZoneAsks(int requirement, String letters) {
        assertThat(assertNeeds("t = t", requirement, letters).readsContexts()).isTrue();
    }

    private static Condition assertNeeds(String text, int requirement, String letters) {
        ProofSystem system = OwnSystem.of(NOTATION, "Γ | Δ ⊢ x ; t ; u if " + text);
        Rule rule = system.rules().get(0);
        Judgment step = new Parser(system.notation()).judgment("a:0 | · ⊢ a ; 0 ; 1");
        Reading whole = new Matcher(system, rule, step, List.of(), true).match().reading();
        Condition condition = rule.requirements().get(requirement);
        assertThat(condition.holds(whole)).isTrue();
        for (String letter : letters.split(" ", -1)) {
            Reading partial = whole.copy();
            partial.bind(rule.letters().find(letter), null);
            assertThat(condition.holds(partial)).as(letter).isFalse();
        }
        return condition;
    }
}
