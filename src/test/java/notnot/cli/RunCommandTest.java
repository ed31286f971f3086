package notnot.cli;

import static notnot.testing.Programs.goalFile;
import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static org.assertj.core.api.Assertions.assertThat;

import notnot.testing.Cli;
import org.junit.jupiter.api.Test;

class RunCommandTest {
    private static final String ESCAPE = goalFile("stlc-cont", "callcc k. (λx. b) (throw k a)");

    @Test
    void printsOnlyTheValue() {
        assertThat(Cli.withInput(ESCAPE, "run", "-")).isEqualTo(new Cli(0, "a\n", ""));
        assertThat(Cli.withInput(ESCAPE, "run", "-", "--by-name")).isEqualTo(new Cli(0, "b\n", ""));
    }

    @Test
    void takesATermFromTheCommandLine() {
        assertThat(Cli.run("run", "--system", "stlc-cont", "a:P |- callcc k. throw k a"))
                .isEqualTo(new Cli(0, "a\n", ""));
    }

    @Test
    void theValueEndsTheTrace() {
        assertThat(Cli.withInput(ESCAPE, "run", "-", "--trace").out().lines())
                .hasSize(3)
                .endsWith("a");
    }

    @Test
    void runsATransformedProgramOnTheIdentity() {
        String typed = Cli.withInput(ESCAPE, "derive", "-").out();
        String cps =
                Cli.withInput(typed, "translate", "-", "--with", "standard").out();
        assertThat(Cli.withInput(cps, "run", "-").out()).startsWith("λk. ");
        assertThat(Cli.withInput(cps, "run", "-", "--top")).isEqualTo(new Cli(0, "a\n", ""));
    }

    @Test
    void runsAProofAsItsTerm() {
        String detour = step("⊃E", "P ⊢ P", step("⊃I", "P ⊃ P", step("Hyp", "P")), step("Hyp", "P"));
        assertThat(Cli.withInput(file("ipl", detour), "run", "-")).isEqualTo(new Cli(0, "x\n", ""));
    }

    @Test
    void theBudgetCountsReductions() {
        assertThat(Cli.withInput(ESCAPE, "run", "-", "--limit", "run-steps=2").out())
                .isEqualTo("a\n");
        Cli stopped = Cli.withInput(ESCAPE, "run", "-", "--limit", "run-steps=1");
        assertThat(stopped.exitCode()).isEqualTo(3);
        assertThat(stopped.out()).isEmpty();
        assertThat(stopped.err()).contains("--limit run-steps=N");
    }

    @Test
    void runsNothingThatIsWrong() {
        assertThat(Cli.withInput(goalFile("stlc", "(λx. x x) (λx. x x)"), "run", "-")
                        .exitCode())
                .isEqualTo(1);
        assertThat(Cli.withInput(file("stlc", step("Tvar", "⊢ x : P")), "run", "-")
                        .exitCode())
                .isEqualTo(1);
    }

    @Test
    void saysWhereAProgramIsStuck() {
        Cli stuck = Cli.withInput(goalFile("stlc", "⟨a, b⟩"), "run", "-", "--top");
        assertThat(stuck.exitCode()).isEqualTo(1);
        assertThat(stuck.err()).contains("stuck at ⟨a, b⟩ (λx. x)");
    }
}
