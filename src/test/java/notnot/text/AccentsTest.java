package notnot.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AccentsTest {
    @Test
    void theShortWaysAgreeWithUnicodeOnEveryCharacterAfterALetter() {
        assertThat(IntStream.range(0, 0x3000).mapToObj(c -> "e" + (char) c))
                .allMatch(text -> Accents.composed(text).equals(Normalizer.normalize(text, Normalizer.Form.NFC)))
                .allMatch(text -> Accents.plain(text).equals(Normalizer.normalize(text, Normalizer.Form.NFKC)));
    }
}
