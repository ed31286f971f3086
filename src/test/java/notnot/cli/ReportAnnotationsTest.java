package notnot.cli;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static org.assertj.core.api.Assertions.assertThat;

import notnot.testing.Cli;
import org.junit.jupiter.api.Test;

class ReportAnnotationsTest {
    private static Cli annotated(String json) {
        return Cli.withInput(json, "check", "--format", "github", "-");
    }

    @Test
    void aWrongStepIsAnErrorAtItsLineUnderThePathThatGitHas() {
        Cli run = Cli.run("check", "--format", "github", "./derivations/ipl/wrong-swapped-premises.json");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out())
                .hasLineCount(1)
                .startsWith("::error file=derivations/ipl/wrong-swapped-premises.json,line=6,col=17,title=invalid ⊃E::")
                .contains("swapped", "%0A");
    }

    @Test
    void aHoleIsAWarningThatStillFailsTheJob() {
        Cli run = annotated(file("ipl", step("?", "A ⊢ A")));
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).startsWith("::warning file=-,line=1,").contains("title=hole::");
    }

    @Test
    void aValidDerivationPrintsNothing() {
        assertThat(annotated(file("ipl", step("Hyp", "A ⊢ A")))).isEqualTo(new Cli(0, "", ""));
    }

    @Test
    void aMissingFileHasNoLine() {
        Cli run = Cli.run("check", "--format", "github", "a,b 100%.json");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).startsWith("::error file=a%2Cb 100%25.json,title=unreadable::cannot read it");
    }

    @Test
    void aUsersTextCannotStartACommand() {
        String out = annotated(file("ipl", "{\"rule\": \"x\\n::stop-commands::y%0A\", \"conclusion\": \"A ⊢ A\"}"))
                .out();
        assertThat(out).hasLineCount(1).contains("%3A%3Astop-commands%3A%3Ay%250A::");
    }
}
