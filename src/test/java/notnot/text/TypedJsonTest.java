package notnot.text;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.stream.Stream;
import notnot.formats.json.DerivationWriter;
import notnot.syntax.Printer;
import notnot.testing.Proofs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TypedJsonTest {
    static final String CLEAN = """
            {"system": "nj", "title": "Gödel's “K”, \\"again\\"",
             "lemmas": {"idé": {"rule": "Hyp", "conclusion": "é' ⊢ é'"}},
             "derivation": {"rule": "⊃I", "label": "1", "conclusion": "⊢ é' ⊃ é' ∨ ¬B",
              "premises": [{"rule": "∨I1", "conclusion": "é' ∨ ¬B", "premises": [{"use": "idé"}]}]}}
            """;

    static Stream<String> typings() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", " // it's \"so\n").replace(": ", ": /* “ */ ") + "# the end",
                "```json\n" + CLEAN + "```\n",
                CLEAN.replace("\"rule\"", "\"ｒｕｌｅ\""),
                CLEAN.replace("⊃I", "\\toI"),
                CLEAN.replace("}", ",}").replace("]", ",]"),
                CLEAN.replaceAll("(?<=[ {\\\\])\"(?!\")", "“").replace('"', '”'),
                CLEAN.replace("\"nj\"", "\"nj”").replace("\"Hyp\"", "„Hyp“"),
                CLEAN.replace("\"⊃I\"", "'⊃I'").replace("\"é' ⊢ é'\"", "‘é’ ⊢ é’’"),
                CLEAN.replaceAll("\"(\\w+)\":", "$1:"),
                CLEAN.replace(": ", ":\u00A0\u200B").replace(" ⊃ ", "\u202F⊃\t") + "\u001A",
                CLEAN.replace(" ⊃ ", " ⊃\n   "),
                CLEAN.replaceFirst("ö", "o\u0308").replaceFirst("é", "e\u0301").replace("⊢ é", "⊢ e\u0301"),
                CLEAN.replace("\"rule\"", "\"Rule \"")
                        .replace("system", "SYSTEM")
                        .replace("nj", " NJ"),
                CLEAN.replace("\"1\"", "1, \"note\": null").replace("\"Hyp\"", "\"Hyp\", \"label\": \"\""),
                CLEAN.replace("⊃", "\\to ")
                        .replace("¬", "\\neg ")
                        .replace("∨", "\\/")
                        .replace("⊢", "\\vdash"));
    }

    @ParameterizedTest
    @MethodSource("typings")
    void givesTheCleanFilesResult(String typed) {
        assertThat(typed).isNotEqualTo(CLEAN);
        assertThat(DerivationWriter.text(Proofs.verdict(typed)))
                .isEqualTo(DerivationWriter.text(Proofs.checked(CLEAN).verdict()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '@', textBlock = """
            nj;   \\neg A \\to \\bot \\rightarrow \\top;      ⊢ ¬A ⊃ ⊥ ⊃ ⊤
            nj;   \\\\neg A,\\nto\\t\\u22A2 B;                ¬A, to ⊢ B
            nj;   \\negA \\toB \\to\\nu;                        ⊢ ¬A ⊃ B ⊃ ν
            nj;   \\left(p_{12} \\to \\tau_{i}\\right)\\quad \\to p_12; ⊢ (p_12 ⊃ τ_i) ⊃ p_12
            nj;   p/\\r \\/ t/\\\\q;                          ⊢ p ∧ r ∨ t ∧ q
            nj;   p \\/\\\\ q \\\\\\/ r;                      ⊢ p ∧ q ∨ r
            nj;   $\\varphi_1 \\land\\, \\theta$;             ⊢ φ_1 ∧ θ
            nj;   𝐴 ∣− 𝜑 −→ ﬁ\u00ADn =⇒ （𝒜 \uF0D9 ℎ′）;       A ⊢ φ ⊃ fin ⊃ 𝒜 ∧ h'
            nj;   A ` A –> B ↔\uFE0F B;                       A ⊢ ((A ⊃ B) ⊃ B) ∧ (B ⊃ A ⊃ B)
            stlc; ⊢ \\f:A. \\n:B. \\u:C. \\t:D. f : E;        ⊢ λf:A. λn:B. λu:C. λt:D. f : E
            stlc; x:A,\\nt:B,\\nu:C ⊢ t : B;                  x:A, t:B, u:C ⊢ t : B
            """)
    void readsBackslashesAndLookalikesAsTheyWereMeant(String system, String written, String goal) {
        String json = "{\"system\": \"" + system + "\", \"goal\": \"" + written + "\"}";
        assertThat(Printer.whole().text(Proofs.read(json).goal())).isEqualTo(goal);
    }

    @Test
    void leavesTheEscapesOfProseAlone() {
        String json = "{\"note\": \"a\\/b\\nto\\tend: \\neg A \\/ B, \\bot\"}";
        assertThat(JsonTokens.parse(new Source("a", json)).get("note").text())
                .isEqualTo("a/b\nto\tend: \\neg A \\/ B, \\bot");
    }

    @Test
    void composesTheAccentsOfValuesButNotOfPaths() {
        String json = "{\"if\": \"p \u2208\u0338 Γ\", \"extends\": \"e\u0301.json\", \"title\": null}";
        JsonValue file = JsonTokens.parse(new Source("a", json));
        assertThat(file.get("if").text()).isEqualTo("p ∉ Γ");
        assertThat(file.get("extends").text()).isEqualTo("e\u0301.json");
        assertThat(file.find("title")).isEmpty();
    }

    @Test
    void readsEscapesFarIntoALargeFile() {
        String json = "[" + "{\"\\\\k\": \"\\neg \\u00e9\"}, ".repeat(5_000) + "]";
        assertThat(JsonTokens.parse(new Source("a", json)).items())
                .hasSize(5_000)
                .allMatch(item -> item.get("\\k").text().equals("\\neg é"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '@', textBlock = """
            {“system”: “nj”,~ “goal”: “\\neg 𝐴 \\u2283 ⊃”};   2:25; expected a formula
            {"system": "nj"~ "goal": "A"};                    2:2;  expected a comma or the end of the { of line 1
            {“system”: “nj”~ “goal”: “A”};                    2:2;  expected a comma
            {"system": "nj,~ "goal": "A"};                    1:16; a quote that opens on this line is not closed
            p -> p;                                           1:1;  it does not start with {
            {"system": "nj" /* "goal": "A"};                  1:32; ends before a comment is closed
            {"derivation": {"rule": "a", {}};                 1:30; a key or the end of the { of line 1
            {"system": "nj", "goal": "\\negp"};                1:27; "\\negp" is not a symbol
            {"system" "nj"};                                  1:11; expected ":" after the key
            {"system": nj};                                   1:12; "nj" is not in double quotes
            {"derivation":~ {"premises": [~;                  2:16; ends before the [ of line 2 is closed
            {"derivation": {"premises": [}};                  1:30; the end of the [ of line 1, but found "}"
            {"system": "nj", "goal": "A"}};                   1:30; more text after the closing bracket
            {"system": "nj", "System": "nk"};                 1:18; the key "System" is given twice
            {"system": "nj", "goal": "A \\tot B"};            1:31; JSON reads \\t as white space, so write \\\\t
            """)
    void pointsAtWhatItCannotMend(String json, String place, String cause) {
        Unreadable refusal = catchThrowableOfType(Unreadable.class, () -> Proofs.read(json.replace('~', '\n')));
        assertThat(refusal.reason()).contains(cause);
        assertThat(refusal.place()).hasToString("test.json:" + place);
    }

    @Test
    void takesAKeywordOfTheTypesAsAConstant() {
        String json = file("stlc", step(null, "⊢ 0 : Nat"), "\"constants\": {\"0\": \"Nat\"}");
        assertThat(Proofs.end(Proofs.checked(json))).isEqualTo("⊢ 0 : Nat");
    }
}
