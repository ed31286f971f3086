package notnot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import notnot.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeriveCommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            derivations/search/goal-de-morgan.json;         valid in nk
            derivations/search/unfinished-implication.json; valid in nk (17 steps)
            derivations/search/goal-pigeons.p;              valid in nj
            derivations/latex/unfinished-de-morgan.tex;     valid in nj
            """)
    void whatItWritesChecks(String file, String verdict) {
        assertThat(Cli.withInput(Cli.run("derive", file).out(), "check", "-").out())
                .contains(": " + verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --system nj ~~p->p;                           1; w1 forces p
            --system nk p->q;                             1; q = false
            derivations/search/unfinished-wrong-turn.json; 1; unfinished-wrong-turn.json:6:18: error: this hole cannot
            --system nk p->;                              2; goal:1:4: error: expected a formula
            p->p;                                         2; name its system with --system
            --system nk missing.json;                     2; missing.json: error: cannot read it
            --system nk p->p --limit search-seconds=0;    3; --limit search-seconds
            """)
    void saysWhyItWritesNothing(String arguments, int exitCode, String message) {
        Cli run = Cli.run((Object[]) ("derive " + arguments).split(" "));
        assertThat(run.exitCode()).isEqualTo(exitCode);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    @Test
    void compareGoesFromAFormulaToTheTable() {
        Cli run =
                Cli.run("compare", "--goal", "((p -> q) -> p) -> p", "--with", "standard,selective", "--format", "csv");
        assertThat(run.out()).contains("goal,source,8,", "goal,standard,38,", "goal,selective,26,");
    }
}
