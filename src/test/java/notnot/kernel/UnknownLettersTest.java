package notnot.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import notnot.syntax.Judgment;
import notnot.syntax.Parser;
import notnot.systems.OwnSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A condition, and its opposite too, names its letters, and is false while one of them is unknown. */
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
            t ≤ u          @ t u
            x ∉ dom(Δ)     @ x Δ
            x ∈ dom(Γ)     @ x Γ
            x ∉ fv(Δ, t)   @ x Δ t
            x ∉ fv(t)      @ x t
            x ∈ fv(Γ)      @ x Γ
            (t, u) ∈ Next  @ t u
            (u, t) ∉ Next  @ t u
            x:t ∈ Γ        @ x t Γ
            x:u ∉ Γ        @ x u Γ
            Δ ⊆ Γ          @ Γ Δ
            t ∈ zero       @ t
            u ∉ zero       @ u
            t = 0          @ t
            0 = t          @ t
            t ≠ u          @ t u
            """)
    void aSideCondition(String text, String letters) {
        Condition condition = assertNeeds(text, 0, letters);
        assertThat(condition.text()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"1, Γ", "2, Δ", "3, Γ Δ"})
    void whatAZoneAsks(int requirement, String letters) {
        assertNeeds("t = t", requirement, letters);
    }

    private static Condition assertNeeds(String text, int requirement, String letters) {
        ProofSystem system = OwnSystem.of(NOTATION, "Γ | Δ ⊢ x ; t ; u if " + text);
        Rule rule = system.rules().get(0);
        Judgment step = new Parser(system.notation()).judgment("a:0 | · ⊢ a ; 0 ; 1");
        Reading whole = new Matcher(system, rule, step, List.of(), true).match().reading();
        Condition condition = rule.requirements().get(requirement);
        assertThat(condition.holds(whole)).isTrue();
        assertThat(whole.knows(condition.operands())).isTrue();
        for (String letter : letters.split(" ", -1)) {
            Reading partial = whole.copy();
            partial.bind(rule.letters().find(letter), null);
            assertThat(condition.holds(partial)).as(letter).isFalse();
            assertThat(partial.knows(condition.operands())).as(letter).isFalse();
        }
        return condition;
    }
}
