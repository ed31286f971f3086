package notnot.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JsonTokensTest {
    private static final List<String> SCALARS = List.of(
            "true",
            "false",
            "null",
            "0",
            "-12",
            "1.5e-3",
            "\"\"",
            "\"A ⊃ 𝒜\"",
            "\"a // b # c /* {[\"",
            "\"\\\\\"",
            "\"\\\"q\\\" \\\\to\\n \\u00e9\\uD835\\uDC9C\"");

    @Test
    void isNoDifferentFromAStrictParserOnProperJson() throws IOException {
        Random random = new Random(3);
        for (int round = 0; round < 500; round++) {
            String json = "[" + value(random, 4) + "]";
            List<String> theirs = new ArrayList<>();
            List<String> ours = new ArrayList<>();
            JsonTokens tokens = JsonTokens.read(new Source("a", json), unread -> unread);
            try (JsonParser parser = new JsonFactory().createParser(json)) {
                while (parser.nextToken() != null) {
                    long offset = parser.currentTokenLocation().getCharOffset();
                    theirs.add(described(parser.currentToken(), offset, parser.getText()));
                    ours.add(described(tokens.next(), tokens.offset(), tokens.text()));
                }
            }
            tokens.end();
            assertThat(ours).as(json).isEqualTo(theirs);
        }
    }

    @Test
    void keepsOneCopyOfEachText() {
        String names =
                IntStream.range(0, 3_000).mapToObj(i -> "\"F" + i + "\",").collect(Collectors.joining());
        List<JsonValue> items =
                JsonTokens.parse(new Source("a", "[" + names + names + "]")).items();
        for (int i = 0; i < 3_000; i++) {
            assertThat(items.get(i).text())
                    .isEqualTo("F" + i)
                    .isSameAs(items.get(3_000 + i).text());
        }
    }

    @Test
    void tellsTextsWithOneHashCodeApart() {
        List<String> colliding = IntStream.range(64, 128)
                .mapToObj(i -> Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB"))
                .toList();
        String json = colliding.stream().collect(Collectors.joining("\",\"", "[\"", "\"]"));
        assertThat(JsonTokens.parse(new Source("a", json)).items())
                .extracting(JsonValue::text)
                .isEqualTo(colliding);
    }

    private static String described(JsonToken token, long offset, String text) {
        return token + "@" + offset + (token.isStructStart() || token.isStructEnd() ? "" : text);
    }

    private static String value(Random random, int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(3);
        if (kind == 0) {
            return blank(random) + SCALARS.get(random.nextInt(SCALARS.size())) + blank(random);
        }
        return IntStream.range(0, random.nextInt(4))
                .mapToObj(i -> (kind == 1 ? "" : blank(random) + "\"k\\u0030" + i + "\"" + blank(random) + ":")
                        + value(random, depth - 1))
                .collect(Collectors.joining(",", kind == 1 ? "[" : "{", blank(random) + (kind == 1 ? "]" : "}")));
    }

    private static String blank(Random random) {
        return List.of("", "", " ", "\r\n\t").get(random.nextInt(4));
    }
}
