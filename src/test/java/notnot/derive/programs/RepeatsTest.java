package notnot.derive.programs;

import static notnot.testing.Programs.CONSTANTS;
import static notnot.testing.Proofs.checked;
import static notnot.testing.Proofs.translated;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import notnot.kernel.Checked;
import notnot.measure.Size;
import notnot.testing.Cli;
import org.junit.jupiter.api.Test;

/** Definitions t1 to t200, each with two copies of the one before. */
class RepeatsTest {
    private static String file(String first, String next, String goal) {
        StringBuilder define = new StringBuilder("\"t0\": \"" + first + "\"");
        for (int i = 1; i <= 200; i++) {
            define.append(", \"t" + i + "\": \"" + next.replace("%", "t" + (i - 1)) + "\"");
        }
        return "{\"system\": \"stlc-cont\", " + CONSTANTS + ", \"define\": {" + define + "}, \"goal\": \"" + goal
                + "\"}";
    }

    @Test
    void aTermThatDoublesIsTypedWithLemmasAndTransformed() {
        Cli derived = Cli.withInput(file("x", "f % %", "λf:P → P → P. λx. t200"), "derive", "-");
        assertThat(derived.err()).contains("a more general typing may exist");
        Checked program = checked(derived.out());
        // s(0) = 1 and s(n + 1) = 2 s(n) + 3, under two λ
        BigInteger steps = BigInteger.ONE.shiftLeft(202).subtract(BigInteger.ONE);
        assertThat(Size.steps(program.verdict())).isEqualTo(steps);
        assertThat(Size.steps(translated(program, "direct").verdict())).isEqualTo(steps);
    }

    @Test
    void runningItEndsAtTheBudgetOrWithoutUnfolding() {
        assertThat(Cli.withInput(file("λx. x", "λx. % (% x)", "(λf. a) t200"), "run", "-")
                        .out())
                .isEqualTo("a\n");
        Cli endless = Cli.withInput(file("λx. x", "λx. % (% x)", "t200 a"), "run", "-", "--limit", "run-steps=1000");
        assertThat(endless.exitCode()).isEqualTo(3);
        assertThat(endless.err()).contains("run-steps");
    }

    @Test
    void itIsNeverPrintedInFull() {
        Cli printed = Cli.withInput(file("λx. x", "λx. % (% x)", "t200"), "run", "-");
        assertThat(printed.exitCode()).isEqualTo(3);
        assertThat(printed.err()).contains("--limit printed=N");
    }

    @Test
    void copiesThatNeedDifferentTypesAreUndecidedAndNotUntypable() {
        assertThat(Cli.withInput(file("λx. x", "% %", "t200"), "derive", "-").exitCode())
                .isEqualTo(3);
    }
}
