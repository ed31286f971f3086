package notnot.systems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import notnot.testing.Cli;
import notnot.testing.Typings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SpecificationTest {
    @ParameterizedTest
    @EnumSource(NamedSpecification.class)
    void aBuiltInOneGoesByItsSymbol(NamedSpecification named) {
        assertThat(Systems.spelt(named.symbol())).contains(named.systemName(false));
        assertThat(Systems.spelt("df-" + named.symbol())).contains(named.systemName(true));
    }

    @ParameterizedTest
    @EnumSource(NamedSpecification.class)
    void theBuiltInOnesHaveThePropertiesThatThePaperGivesThem(NamedSpecification named) {
        Specification specification = named.specification();
        boolean logical = named != NamedSpecification.STAR;
        assertThat(specification.notInjective()).isEmpty();
        assertThat(specification.notLocallyPersistent().isEmpty()).isEqualTo(logical);
        assertThat(specification.notNonDependent().isEmpty())
                .isEqualTo(logical && !specification.rules().contains(List.of("*", "□", "□")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"sorts": []}                                   | at least one sort
            {"sorts": ["*", "*"]}                           | listed twice
            {"sorts": ["a b"]}                              | cannot name a sort
            {"sorts": ["→"]}                                | cannot name a sort
            {"sorts": ["*"], "axioms": [["*", "□"]]}        | not among the sorts
            {"sorts": ["*"], "axioms": [["*", "*", "*"]]}   | a list of two sorts
            {"sorts": ["*"], "rules": [["*"]]}              | two or three sorts
            {"sorts": ["*"], "prop": "Prop"}                | not among the sorts
            {"sorts": ["*"], "rule": []}                    | rule
            """)
    void aBadSpecificationIsUnreadable(String specification, String why) {
        Cli run = Cli.withInput(Typings.goal(specification, "⊢ *"), "derive", "-");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err().lines().findFirst().orElseThrow()).contains(why);
    }

    @ParameterizedTest
    @CsvSource({"Prop, Type", "s1, s2", "A, x", "k, B", "0, 1", "◇, #"})
    void sortsMayHaveTheNamesOfTheLettersInTheRules(String low, String high) {
        String system = "{'sorts': ['L', 'H'], 'axioms': [['L', 'H']], 'rules': [['L', 'L'], ['H', 'L']], 'prop': 'L'}"
                .replace('\'', '"')
                .replace("L", low)
                .replace("H", high);
        String goal = "⊢ λT:" + low + ". λt:T. t : ΠT:" + low + ". T → T";
        String written =
                Cli.withInput(Typings.goal(system, goal), "derive", "-").out();
        assertThat(Cli.withInput(written, "check", "-").out()).contains(": valid", goal);
        String cps = Cli.withInput(written, "translate", "-", "--with", "cps").out();
        assertThat(Cli.withInput(cps, "check", "-").exitCode()).isZero();
        assertThat(Cli.withInput(Typings.goal(system, "⊢ " + high), "derive", "-")
                        .exitCode())
                .isEqualTo(1);
    }
}
