package notnot.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
    @ParameterizedTest
    @ValueSource(strings = {"0", "999", "1000", "-999", "-1000", "100000", "1234567", "12345678901234567890123"})
    void digitsAreGroupedInThrees(BigInteger number) {
        assertThat(Words.grouped(number)).isEqualTo(String.format(Locale.ROOT, "%,d", number));
    }
}
