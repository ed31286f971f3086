package notnot.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ->I              @ ⊃i
            <->I             @ ↔i
            \\to-Introduction @ ⊃i
            \\top intro       @ ⊤i
            (|| Elimination) @ ∨e
            |-               @ ⊢
            ＆E₁             @ ∧e1
            &E₁              @ ∧e1
            """)
    void theLongestSpellingOfEachSymbolCounts(String name, String key) {
        assertThat(RuleNames.key(name)).isEqualTo(key);
    }
}
