package notnot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import notnot.testing.Cases;
import notnot.testing.Cli;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.Source;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class VerdictCasesTest {
    @Test
    void everyOutsideVerdictIsAsExpected() {
        List<List<String>> rows = Cases.table("verdicts/expected.tsv");
        assertThat(rows).isNotEmpty();
        SoftAssertions.assertSoftly(softly -> rows.forEach(row -> {
            String line = Cli.run("check", "--json", Cases.path("verdicts/" + row.get(0)))
                    .out();
            JsonValue report = JsonTokens.parse(new Source("out", line));
            String paths = report.items("errors").stream()
                    .flatMap(error -> error.find("path").stream())
                    .filter(JsonValue.Text.class::isInstance)
                    .map(JsonValue::text)
                    .collect(Collectors.joining(" "));
            softly.assertThat(List.of(row.get(0), report.get("status").text(), paths))
                    .isEqualTo(row);
        }));
    }
}
