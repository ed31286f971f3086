package notnot.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import notnot.kernel.Checker;
import notnot.kernel.ProofSystem;
import notnot.kernel.Rule;
import notnot.kernel.Verdict;
import notnot.testing.Cli;
import notnot.testing.Examples;
import notnot.testing.OnDeepStack;
import notnot.testing.Proofs;
import notnot.testing.Rounds;
import notnot.text.Source;
import notnot.text.Unreadable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(OnDeepStack.class)
class SystemFileTest {
    private static final String SOUND = """
            {"syntax": {
              "term": {"letters": ["M", "N"], "names": true, "forms": [
                {"form": "λx. M", "binds": {"x": "M"}},
                {"form": "M N", "precedence": 50, "groups": "left"}]},
              "type": {"letters": ["A", "B"], "names": true, "forms": [
                {"form": "A → B", "precedence": 20},
                {"form": "¬A", "precedence": 50, "means": "A → A"}]},
              "declaration": {"forms": ["x:A"]}},
             "variables": ["x"],
             "contexts": {
              "context": {"letters": ["Γ"], "of": "declaration", "kind": "list", "shared": true},
              "types": {"letters": ["Θ"], "of": "type", "kind": "set"}},
             "judgments": ["Γ ⊢ M : A", "Θ ok"],
             "rules": [
              {"name": "var", "conclusion": "Γ ⊢ x : A", "if": ["x:A ∈ Γ"]},
              {"name": "abs", "premises": ["Γ, x:A ⊢ M : B"], "conclusion": "Γ ⊢ λx. M : A → B"},
              {"name": "app", "premises": ["Γ ⊢ M : A → B", "Θ ok"], "conclusion": "Γ ⊢ M x : B", "if": []}]}
            """;

    private static final List<Path> EXAMPLES = Examples.json();

    private static Schema schema;

    @TempDir
    Path folder;

    @BeforeAll
    static void loadSchema() throws IOException {
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("schemas/system.schema.json")), InputFormat.JSON);
    }

    /** The pure type systems are made from one file, so a short run tries one of each kind. */
    static List<String> names() {
        return Systems.names().stream()
                .filter(name -> Rounds.LONG || NamedSpecification.of(name).isEmpty() || name.endsWith("lambda-2"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("names")
    void theFileThatRulesPrintsWorksUnchanged(String name) throws IOException {
        String printed = Cli.run("rules", name, "--json").out();
        assertThat(schema.validate(printed, InputFormat.JSON)).isEmpty();
        Path copy = Files.writeString(folder.resolve("copy.json"), printed);
        Cli again = Cli.run("rules", copy, "--json");
        assertThat(again.out()).as(again.err()).isEqualTo(printed);
        String named = "\"system\": \"" + name + "\"";
        for (Path example : EXAMPLES) {
            String text = Files.readString(example);
            if (text.contains(named) && !Examples.isNamed(example, "goal-")) {
                Path moved =
                        Files.writeString(folder.resolve("d.json"), text.replace(named, "\"system\": \"./copy.json\""));
                assertThat(faults(moved)).as("%s", example).isEqualTo(faults(example));
            }
        }
    }

    @Test
    void theShippedFilesFitTheSchema() throws IOException {
        try (Stream<Path> builtIn = Files.list(Path.of("src/main/resources/notnot/systems"))) {
            // The pts files are parts, from which a specification makes a whole.
            Stream<Path> whole = builtIn.filter(found -> !Examples.isNamed(found, "pts"));
            for (Path file : Stream.concat(whole, Stream.of(Path.of("derivations/modal/s4.json")))
                    .toList()) {
                assertThat(schema.validate(Files.readString(file), InputFormat.JSON))
                        .as("%s", file)
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"syntax\": {}, \"judgments\": []}",
                "{\"extends\": \"lk\", \"rule\": []}",
                "{\"extends\": \"lk\", \"rules\": [{\"name\": \"a\"}]}",
                "{\"extends\": \"lk\", \"contexts\": {\"succedent\": {\"kind\": \"bag\"}}}",
                "{\"extends\": \"lk\", \"syntax\": {\"term\": {\"forms\": [{\"form\": \"t + u\", \"precedence\": \"high\"}]}}}"
            })
    void schemaAndLoaderBothRefuse(String json) {
        assertThat(schema.validate(json, InputFormat.JSON)).isNotEmpty();
        assertThatThrownBy(() -> OwnSystem.load(json)).isInstanceOf(Unreadable.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            "groups": "left"  @ "group": "left"              @ 4  @ did you mean
            "precedence": 20  @ "groups": "right"            @ 6  @ how tightly this binds
            {"x": "M"}        @ {"x": "N"}                   @ 3  @ must bind in expressions of this form
            "M N"             @ "M M"                        @ 4  @ stands twice
            "M N"             @ "M Γ"                        @ 4  @ only a judgment can hold a context
            "A → A"           @ "A → B"                      @ 7  @ not one that ¬A supplies
            "A → A"           @ "¬A → A"                     @ 7  @ cannot use itself
            "A → A"           @ "A", "print": true           @ 7  @ more than a lone name
            "A → A"           @ "o → o", "print": true       @ 7  @ to occur in its meaning
            "precedence": 20  @ "precedence": 2, "unfolds": true @ 6 @ only a form that binds
            ["A", "B"]        @ ["A", "M"]                   @ 5  @ already stands for a term
            {"forms": ["x:A"]} @ {}                          @ 8  @ nothing is a declaration
            "of": "type"      @ "of": "typ"                  @ 12 @ unknown category
            "kind": "set"     @ "kind": "bag"                @ 12 @ set, multiset or list
            "kind": "set"     @ "kind": "set", "distinct": true @ 12 @ declares none
            "kind": "list"    @ "kind": "set"                @ 16 @ would then declare it twice
            "Γ ⊢ x : A"       @ "x:A, Γ ⊢ x : C"             @ 15 @ not one of this system's letters
            "Γ ⊢ M x : B"     @ "⊢ M x : B"                  @ 17 @ has no room for more
            "Γ ⊢ M x : B"     @ "Γ, Θ ⊢ M x : B"             @ 17 @ cannot be part of a context
            "Γ ⊢ M x : B"     @ "Γ ⊢ N{x := N1} : B"         @ 17 @ no step would show
            "Θ ok"], "conclusion" @ "x:A ∈ Γ"], "conclusion" @ 17 @ goes under "if"
            "name": "app"     @ "name": "abs"                @ 17 @ already a rule
            "name": "app"     @ "name": "?"                  @ 17 @ marks a hole
            "if": []          @ "if": "x is nice"            @ 17 @ expected a side condition
            "if": []          @ "if": "x ∉ fv(N)"            @ 17 @ not a letter of this rule
            "if": []          @ "if": "x ∉ dom(Θ)"           @ 17 @ declare no names
            "if": []          @ "if": "M fresh"              @ 17 @ "variables"
            "if": []          @ "if": "A ≤ B"                @ 17 @ "order"
            "if": []          @ "if": "M ∈ value"            @ 17 @ unknown context, table or subcategory
            "variables"       @ "without": "a", "variables"  @ 9  @ extends nothing
            """)
    void aMistakeIsReportedAtItsLine(String right, String wrong, int line, String words) {
        String mistaken = SOUND.replace(right, wrong);
        Unreadable error = catchThrowableOfType(Unreadable.class, () -> OwnSystem.load(mistaken));
        assertThat(error.reason()).contains(words);
        assertThat(error.place().line()).isEqualTo(line);
    }

    @Test
    void theFileWithoutAMistakeLoads() {
        assertThat(OwnSystem.load(SOUND).rules()).hasSize(3);
    }

    @Test
    void anExtensionAddsReplacesAndDrops() {
        ProofSystem system = OwnSystem.load("""
                {"extends": "lj", "without": "Cut", "contexts": {"succedent": {"atMost": null}}, "rules": [
                  {"name": "Ax", "conclusion": "Γ, A ⊢ A, Δ"}, {"name": "Id2", "conclusion": "A, B ⊢ A ∧ B"}]}
                """);
        assertThat(system.name()).isEqualTo("own");
        assertThat(system.rules().stream().map(Rule::name))
                .startsWith("Ax", "WL")
                .endsWith("∃R", "Id2");
        NearMisses.judge(system, "Ax", "p, q ⊢ «q¦s», r");
    }

    @Test
    void keysAndKeywordsCountInAnyCase() {
        ProofSystem system = OwnSystem.load(
                "{\"Extends\": \"LK \", \"Contexts\": {\"succedent\": {\"kind\": \" Set\"}}, \"Rules\": []}");
        NearMisses.judge(system, "CR", "⊢ p ==> ⊢ «p, p¦q»");
    }

    @Test
    void rulesSaysWhatTheFiguresDoNotShow() {
        assertThat(Cli.run("rules", "lj").out()).contains("Δ, Θ: a multiset of at most 1 formula");
        assertThat(Cli.run("rules", "call-by-need").out())
                .contains("Γ: a list that declares no name twice", "V: a weak value, that is a name | v");
        assertThat(Legend.lines(Systems.named("ipl"))).isEmpty();
    }

    @Test
    void rulesPrintsNoControlCharacters() throws IOException {
        Path file = Files.writeString(folder.resolve("s.json"), "{\"extends\": \"ipl\", \"title\": \"a\\u001bb\"}");
        assertThat(Cli.run("rules", file).out()).startsWith("s: a\uFFFDb\n");
    }

    @Test
    void theFilesInTheManualWork() throws IOException {
        List<MatchResult> blocks = Pattern.compile("(?s)`([\\w-]+\\.json)`:\n\n```json\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/system-files.md")))
                .results()
                .toList();
        assertThat(blocks).hasSizeGreaterThan(5);
        for (MatchResult block : blocks) {
            Path file = Files.writeString(folder.resolve(block.group(1)), block.group(2));
            Cli run = Cli.run(block.group(2).contains("\"system\"") ? "check" : "rules", file);
            assertThat(run.exitCode()).as(run.out() + run.err()).isEqualTo(Examples.isNamed(file, "wrong-") ? 1 : 0);
        }
    }

    @Test
    void aModalLogicIsDrawnWithItsRules() throws IOException {
        Path rules = folder.resolve("rules.tex");
        Path tree = folder.resolve("tree.tex");
        assertThat(Cli.run("rules", "derivations/modal/s4.json", "-o", rules).exitCode())
                .isZero();
        assertThat(Cli.run("render", "derivations/modal/distribution.json", "-o", tree)
                        .exitCode())
                .isZero();
        assertThat(List.of(Files.readString(rules), Files.readString(tree)))
                .allMatch(tex -> tex.matches("(?s).*\\\\(Box|square).*") && !tex.contains("◇"));
    }

    @Test
    void pathsStartFromTheFileThatNamesThem() throws IOException {
        Files.createDirectories(folder.resolve("logics"));
        Files.writeString(folder.resolve("logics/base.json"), "{\"extends\": \"ipl\"}");
        Files.writeString(
                folder.resolve("logics/more.json"),
                "{\"extends\": \"base.json\", \"rules\": [{\"name\": \"DNE\", \"conclusion\": \"Γ ⊢ ¬¬A ⊃ A\"}]}");
        Path proof = Files.writeString(
                folder.resolve("d.json"), Proofs.file("logics/more.json", Proofs.step("DNE", "~~p -> p")));
        assertThat(Cli.run("check", proof).out()).contains("valid in more");

        Files.writeString(folder.resolve("logics/base.json"), "{\n\"extends\": \"more.json\"}");
        Cli cyclic = Cli.run("check", proof);
        assertThat(cyclic.exitCode()).isEqualTo(2);
        assertThat(cyclic.out() + cyclic.err()).contains("base.json:2:", "extends itself");
    }

    @Test
    void aFileWithTheNameOfABuiltInSystemGetsNoneOfItsTranslations() throws IOException {
        Files.writeString(
                folder.resolve("cpl.json"),
                "{\"name\": \"cpl\", \"extends\": \"cpl\", \"rules\": [{\"name\": \"Hyp\", \"conclusion\": \"Γ ⊢ A\"}]}");
        Path proof = Files.writeString(folder.resolve("d.json"), Proofs.file("./cpl.json", Proofs.step("Hyp", "p")));
        assertThat(Cli.run("check", proof).exitCode()).isZero();
        assertThat(Cli.run("translate", proof, "--with", "standard").exitCode()).isEqualTo(2);
    }

    @Test
    void aSystemFileIsToldFromADerivationByItsKeys() {
        assertThat(List.of(SOUND, "{\"title\": \"a\", \"Extends\": \"lk\"}"))
                .allMatch(text -> SystemFile.isOne(new Source("a", text)));
        assertThat(List.of("", "[]", "{\"title\": \"a\"}", "{\"title\": ", "{\"system\": \"lk\", \"extends\": \"lk\"}"))
                .noneMatch(text -> SystemFile.isOne(new Source("a", text)));
    }

    private static List<String> faults(Path file) {
        Verdict verdict = Checker.check(Proofs.read(file).requireDerivation());
        return verdict.faults().stream()
                .map(fault -> fault.path() + " " + fault.status())
                .toList();
    }
}
