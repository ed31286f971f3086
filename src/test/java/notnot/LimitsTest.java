package notnot;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static notnot.testing.Proofs.use;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.zip.GZIPOutputStream;
import notnot.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    private static final int DEEP = 100_000;

    static String tall(int height) {
        return file(
                "cpl",
                "{\"rule\":\"Peirce\",\"conclusion\":\"A ⊢ A\",\"premises\":["
                        + "{\"rule\":\"Peirce\",\"conclusion\":\"A\",\"premises\":[".repeat(height - 2)
                        + step("Hyp", "A") + "]}".repeat(height - 1));
    }

    private static String translatedAndChecked(String json, String translation) {
        Cli translated = Cli.withInput(json, "translate", "-", "--with", translation);
        assertThat(translated.err()).isEmpty();
        assertThat(translated.out().length()).isLessThan(json.length() * 12 + 10_000);
        return Cli.withInput(translated.out(), "check", "-").out();
    }

    @Test
    void aHeightOfAHundredThousandChecksTranslatesAndIsWritten() {
        assertThat(translatedAndChecked(tall(DEEP), "selective")).contains("valid in ipl (300,001 steps)");
    }

    @Test
    void aFormulaNestedAHundredThousandDeepDoesToo() {
        String formula = "(".repeat(DEEP) + "A" + " -> B)".repeat(DEEP);
        String verdict = translatedAndChecked(file("cpl", step("Hyp", formula + " |- " + formula)), "standard");
        assertThat(verdict).contains("valid in ipl (4 steps)").endsWith("…\n").hasSizeLessThan(2_100);
    }

    @Test
    void definitionsThatDoubleTwoHundredTimesHaveExactSizes() {
        StringJoiner define = new StringJoiner(", ", "\"define\": {", "}").add("\"F0\": \"A\"");
        for (int i = 1; i <= 200; i++) {
            define.add("\"F%d\": \"F%d -> F%d\"".formatted(i, i - 1, i - 1));
        }
        String json = file("cpl", step("Hyp", "F200 |- F200"), define.toString());
        assertThat(Cli.withInput(json, "compare", "-", "--format", "csv").out())
                .contains("-,source,1,1," + BigInteger.TWO.pow(201).subtract(BigInteger.ONE) + "\n");
        assertThat(translatedAndChecked(json, "annotate,standard")).contains("valid in ipl (4 steps)");
        assertThat(Cli.withInput(json, "translate", "-", "--with", "standard", "--show", "judgment")
                        .exitCode())
                .isEqualTo(3);
        assertThat(Cli.withInput(json.replace("|- F200", "|- F199"), "check", "-")
                        .out())
                .contains("invalid")
                .hasSizeLessThan(5_000);
    }

    @Test
    void lemmasThatDoubleTwoHundredTimesHaveExactSizes() {
        StringJoiner lemmas = new StringJoiner(", ", "\"lemmas\": {", "}");
        lemmas.add("\"L0\": " + step("Hyp", "A, A -> A -> A |- A"));
        for (int i = 1; i <= 200; i++) {
            String half = step("⊃E", "A -> A", step("Hyp", "A -> A -> A"), use("L" + (i - 1)));
            lemmas.add("\"L" + i + "\": " + step("⊃E", "A, A -> A -> A |- A", half, use("L" + (i - 1))));
        }
        String json = file("cpl", use("L200"), lemmas.toString());
        BigInteger steps = BigInteger.TWO.pow(202).subtract(BigInteger.valueOf(3));
        assertThat(Cli.withInput(json, "compare", "-", "--format", "csv").out())
                .contains("-,source," + steps + ",401,", "-,selective," + steps.add(BigInteger.valueOf(3)) + ",");
        assertThat(translatedAndChecked(json, "standard")).contains("valid in ipl");
    }

    @Test
    void pastALimitTheAnswerIsUndecidedAndNamesTheFlag() {
        Cli tall = Cli.withInput(tall(100), "check", "-", "--limit", "height=99");
        assertThat(tall.exitCode()).isEqualTo(3);
        assertThat(tall.out()).contains("undecided", "--limit height=N");
        assertThat(Cli.withInput(tall(100), "check", "-", "--limit", "height=100")
                        .exitCode())
                .isZero();
        Cli large = Cli.withInput(tall(100), "translate", "-", "--with", "standard", "--limit", "steps=200");
        assertThat(large.exitCode()).isEqualTo(3);
        assertThat(large.err()).contains("--limit steps=N");
    }

    @Test
    void theFileSizeCountsAfterUnzipping(@TempDir Path folder) throws IOException {
        Path zipped = folder.resolve("spaces.json.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
            out.write(new byte[1_000_000]);
        }
        Cli run = Cli.run("check", zipped, zipped, "--limit", "file-size=100000");
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.out()).contains("--limit file-size=N");
    }
}
