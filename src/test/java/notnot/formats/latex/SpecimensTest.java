package notnot.formats.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.testing.OnDeepStack;
import notnot.testing.Reports;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(OnDeepStack.class)
class SpecimensTest {
    static List<Specimen> specimens() {
        return Specimen.all();
    }

    @ParameterizedTest
    @MethodSource("specimens")
    void eachTreeGetsItsVerdict(Specimen specimen) {
        List<String> verdicts = Reports.lines(specimen.file(), specimen.text());
        String expected = String.join("\n", specimen.verdicts());
        assertThat(String.join("\n", verdicts))
                .as("%s", specimen)
                .matches(Stream.of(expected.split("\\*\\*", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*")));
    }
}
