package notnot.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import notnot.formats.Document;
import notnot.formats.json.DerivationReader;
import notnot.formats.tptp.TptpReader;
import notnot.limits.DeepStack;
import notnot.syntax.Parser;
import notnot.syntax.Printer;
import notnot.testing.Rounds;
import org.junit.jupiter.api.Test;

/** Damaged files are read or refused with a place; no other exception gets out. */
class ReaderFuzzTest {
    private static final int ROUNDS = Rounds.of("notnot.rounds", 500, 2_000);
    private static final List<String> PIECES = List.of(
            ("\" “ ” ' ‘ \\ \\u \\n \\t \\/ \\u00 \n \r \t \0 \u00A0 \u200B \u0301 \uD835 𝐴 { } [ ] : , // /* */ # % $ ( ) . "
                            + "~ => & | null 1e9 - \"use\": \"goal\": \"define\":{\"B\":\"B\"}, $true fof( X ``` _ '' é λ ﬁ ᵀ ′")
                    .split(" "));

    @Test
    void json() {
        fuzz(TypedJsonTest.CLEAN, source -> DerivationReader.read(source, Path.of("")));
    }

    @Test
    void tptp() {
        fuzz(
                "% a\nfof(a, axiom, (p('x y', b) <=> ~q) & $true, file(f)). /* b */\nfof(c, conjecture, p | q | r).",
                source -> assertReadsBack(TptpReader.read(source, null)));
    }

    /** Whatever an atom was called in TPTP, it must be a name that our own files can hold. */
    private static void assertReadsBack(Document problem) {
        String printed = Printer.whole().text(problem.goal());
        assertThat(new Parser(problem.system().notation()).goal(printed).sameAs(problem.goal()))
                .as(printed)
                .isTrue();
    }

    @Test
    void mendingLeavesProperJsonAsItIs() {
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            String json = "{" + JsonText.quote(damaged("key", random)) + ":\t["
                    + JsonText.quote(damaged("a “b”, “c”: d", random)) + ",\n" + JsonText.quote(damaged("", random))
                    + "]}";
            assertThat(TypedJson.mended(json)).isEqualTo(json);
        }
    }

    private static void fuzz(String sample, Consumer<Source> reader) {
        Random random = new Random(2);
        int read = DeepStack.call(() -> {
            int successes = 0;
            for (int round = 0; round < ROUNDS; round++) {
                String text = damaged(sample, random);
                byte[] bytes = text.getBytes(round % 8 == 0 ? UTF_16LE : UTF_8);
                if (round % 4 == 0 && bytes.length > 0) {
                    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
                }
                successes += isRead(bytes, reader, text) ? 1 : 0;
            }
            return successes;
        });
        assertThat(read).isBetween(ROUNDS / 100, ROUNDS * 9 / 10);
    }

    private static boolean isRead(byte[] bytes, Consumer<Source> reader, String text) {
        try {
            reader.accept(Encodings.decode("fuzz", bytes));
            return true;
        } catch (Unreadable refusal) {
            if (!refusal.reason().equals("this is not a text file")) {
                assertThat(refusal.place().column()).as(text).isPositive();
            }
            return false;
        } catch (RuntimeException crash) {
            throw new AssertionError(text, crash);
        }
    }

    private static String damaged(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = random.nextInt(20) == 0 ? text.length() : Math.min(text.length(), at + random.nextInt(3));
            text.replace(at, end, random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
        }
        return text.toString();
    }
}
