package notnot.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LatexTextTest {
    @Test
    void everyCharacterBecomesSomethingThatPdflatexReads() {
        IntStream characters = IntStream.concat(IntStream.range(0, 0x3100), IntStream.range(0x1d100, 0x1d800));
        assertThat(characters.filter(character -> !isReadable(LatexText.escape(Character.toString(character)))))
                .isEmpty();
    }

    @Test
    void accentsQuotesAndMissingGlyphs() {
        assertThat(LatexText.escape("μ̃")).isEqualTo("\\ensuremath{\\tilde{\\ensuremath{\\mu}}}");
        assertThat(LatexText.escape("a \"b\" --")).isEqualTo("a ``b'' -{}-");
        assertThat(LatexText.escape("𝔸")).contains("U+1D538");
    }

    private static boolean isReadable(String latex) {
        return !latex.isEmpty() && latex.chars().allMatch(c -> (c >= ' ' && c <= 0x17f) || "–—‘’“”".indexOf(c) >= 0);
    }
}
