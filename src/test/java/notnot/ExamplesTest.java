package notnot;

import static notnot.testing.Examples.isNamed;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import notnot.formats.Document;
import notnot.formats.json.DerivationWriter;
import notnot.kernel.Checker;
import notnot.kernel.Rule;
import notnot.kernel.Status;
import notnot.kernel.Verdict;
import notnot.systems.Systems;
import notnot.testing.Cli;
import notnot.testing.Examples;
import notnot.testing.Proofs;
import notnot.testing.RandomProofs;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.Source;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
    private static String schemaText;
    private static Schema schema;

    @BeforeAll
    static void loadSchema() throws IOException {
        schemaText = Files.readString(Path.of("schemas/derivation.schema.json"));
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schemaText, InputFormat.JSON);
    }

    static List<Path> examples() {
        return Examples.json();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void hasTheStatusOfItsNameAndFitsTheSchemaAsWrittenAndAsRewritten(Path file) throws IOException {
        assertThat(schema.validate(Files.readString(file), InputFormat.JSON)).isEmpty();
        Document document = Proofs.read(file);
        if (isNamed(file, "goal-")) {
            Cli derived = Cli.run("derive", file);
            assertThat(derived.exitCode()).as(derived.err()).isZero();
            assertThat(schema.validate(derived.out(), InputFormat.JSON)).isEmpty();
            return;
        }
        Verdict verdict = Checker.check(document.requireDerivation());
        Status expected = isNamed(file, "wrong-")
                ? Status.INVALID
                : isNamed(file, "unfinished-") ? Status.INCOMPLETE : Status.VALID;
        assertThat(verdict.status()).isEqualTo(expected);
        String written = DerivationWriter.text(verdict);
        assertThat(schema.validate(written, InputFormat.JSON)).isEmpty();
        if (verdict.system().isBuiltIn()) {
            Verdict again = Proofs.verdict(written);
            assertThat(paths(again)).containsExactlyInAnyOrderElementsOf(paths(verdict));
            assertThat(again.root().conclusion().sameAs(verdict.root().conclusion()))
                    .isTrue();
        }
    }

    @Test
    void largeOutputFitsTheSchema() {
        String written = DerivationWriter.text(
                Proofs.translated(RandomProofs.of("cpl", 3, 300), "standard").verdict());
        assertThat(written).contains("\"define\"");
        assertThat(schema.validate(written, InputFormat.JSON)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"system\": \"ipl\"}",
                "{\"system\": \"ipll\", \"goal\": \"A\"}",
                "{\"system\": \"ipl\", \"derivation\": {\"rule\": \"Hyp\"}}",
                "{\"system\": \"ipl\", \"derivation\": {\"use\": \"a\", \"rule\": \"Hyp\"}}",
                "{\"system\": \"ipl\", \"derivation\": {\"conclusion\": \"A\", \"premisses\": []}}"
            })
    void schemaAndReaderBothRefuse(String json) {
        assertThat(schema.validate(json, InputFormat.JSON)).isNotEmpty();
        assertThat(Cli.withInput(json, "check", "-").exitCode()).isEqualTo(2);
    }

    @Test
    void schemaOffersEverySystemAndRule() {
        JsonValue root = JsonTokens.parse(new Source("schema", schemaText));
        assertThat(offered(root.get("properties").get("system"))).containsExactlyElementsOf(Systems.names());
        assertThat(offered(root.get("$defs").get("step").get("properties").get("rule")))
                .containsAll(Systems.names().stream()
                        .flatMap(name -> Systems.named(name).rules().stream())
                        .map(Rule::name)
                        .toList());
    }

    private static List<String> offered(JsonValue property) {
        return property.get("anyOf").items().get(0).texts("enum");
    }

    private static List<String> paths(Verdict verdict) {
        return verdict.faults().stream().map(fault -> fault.path().toString()).toList();
    }
}
