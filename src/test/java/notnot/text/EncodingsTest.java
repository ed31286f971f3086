package notnot.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    private static final String TEXT = "{\"title\": \"Gödel\",\r\n \"goal\": \"¬𝐴 ⊢ A ⊃ ⊥\"}";

    private static String decoded(String text, String encoding) {
        return Encodings.decode("a", text.getBytes(Charset.forName(encoding))).text();
    }

    private static Unreadable refusal(byte[] bytes) {
        return catchThrowableOfType(Unreadable.class, () -> Encodings.decode("a", bytes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithAnyNumberOfMarks(String encoding) {
        for (int marks = 0; marks < 3; marks++) {
            assertThat(decoded("\uFEFF".repeat(marks) + TEXT, encoding)).isEqualTo(TEXT);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, “Gödel” – ¬¬¬¬A",
        "ISO-8859-2,   \\usepackage[latin2]{inputenc} Łukasiewicz",
        "MacRoman,     \\usepackage[applemac]{inputenc} ¬A",
        "windows-1251, % -*- coding: cp1251 -*- Гливенко",
        "windows-1252, \\usepackage[utf8]{inputenc} Gödel",
        "UTF-8,        \\usepackage[latin1]{inputenc} A ⊃ B",
        "UTF-8,        a lost \uFFFD letter",
        "UTF-8,        Gödel ¬A",
        "UTF-8,        ''",
    })
    void readsTheDeclaredCodePageOrElseWindows(String encoding, String text) {
        assertThat(decoded(text, encoding)).isEqualTo(text);
    }

    @Test
    void restoresUtf8ThatWasSavedAgainAsWindows() {
        String text = "Gödel: ¬A ⊢ A ⊃ ⊥";
        assertThat(decoded(new String(text.getBytes(UTF_8), Charset.forName("windows-1252")), "UTF-8"))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "MacRoman,     A -> ¬B,     a:1:6, ¬ in Mac Roman",
        "IBM437,       A -> ¬B,     a:1:6, ¬ in the DOS code pages",
        "GBK,          A : □,       a:1:5, neither UTF-8 nor Windows-1252",
        "windows-1251, by Гливенко, a:1:4, neither UTF-8 nor Windows-1252",
    })
    void refusesToGuessACodePage(String encoding, String text, String place, String cause) {
        Unreadable refusal = refusal(text.getBytes(Charset.forName(encoding)));
        assertThat(refusal.reason()).contains(cause).endsWith("save the file as UTF-8");
        assertThat(refusal.place()).hasToString(place);
    }

    @Test
    void pointsAtTheFirstByteOfAnotherEncoding() {
        byte[] mixed = "A ⊃ B\nG?del".getBytes(UTF_8);
        mixed[mixed.length - 4] = (byte) 0xF6;
        assertThat(refusal(mixed).place()).hasToString("a:2:2");
        assertThat(refusal(mixed).reason()).contains("0xF6", "mixes encodings");
        byte[] wide = TEXT.getBytes(UTF_16LE);
        assertThat(refusal(Arrays.copyOf(wide, wide.length - 1)).reason()).contains("UTF-16LE", "cut short");
    }

    @Test
    void namesFilesThatAreNoText() {
        assertThat(refusal("%PDF-1.5".getBytes(UTF_8)).reason()).contains("PDF");
        assertThat(refusal("{\\rtf1".getBytes(UTF_8)).reason()).contains("RTF");
        assertThat(refusal(new byte[] {'P', 'K', 3, 4, 0}).reason()).contains("zip");
        assertThat(refusal(new byte[64]).reason()).isEqualTo("this is not a text file");
    }
}
