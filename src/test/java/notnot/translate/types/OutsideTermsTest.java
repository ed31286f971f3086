package notnot.translate.types;

import static notnot.testing.Proofs.translated;
import static notnot.testing.Typings.end;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import notnot.derive.Answer;
import notnot.derive.types.Erasure;
import notnot.derive.types.Statement;
import notnot.kernel.Checked;
import notnot.kernel.Conversion;
import notnot.syntax.Expr;
import notnot.systems.NamedSpecification;
import notnot.testing.Cases;
import notnot.testing.Cli;
import notnot.testing.OnDeepStack;
import notnot.testing.Typings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnDeepStack.class)
class OutsideTermsTest {
    @Test
    void eachTermDerivesInItsLeastSystemAndInNoneThatLacksOneOfItsRules() {
        for (List<String> row : rows()) {
            NamedSpecification least = NamedSpecification.of(row.get(1)).orElseThrow();
            for (NamedSpecification system : NamedSpecification.values()) {
                if (system.isInCube()) {
                    Answer answer = Typings.answer(system.systemName(false), row.get(2));
                    assertThat(answer instanceof Answer.Found)
                            .as("%s in %s", row.get(0), system)
                            .isEqualTo(system.specification().includes(least.specification()));
                    assertThat(
                                    answer instanceof Answer.Found found
                                            ? found.notes()
                                            : ((Answer.Impossible) answer).evidence())
                            .anyMatch(note -> note.endsWith("(" + row.get(1) + ")"));
                }
            }
        }
    }

    @Test
    void eachTermHasTheListedCpsAndComesBackFromIt() {
        for (List<String> row : rows()) {
            Checked source = Typings.derived(row.get(1), row.get(2));
            Statement listed = Typings.statement("df-" + row.get(1), row.get(3));
            Statement made = end(translated(translated(source, "cps"), "erase"));
            assertThat(made.subject()).as(row.get(0)).isEqualTo(listed.subject());
            assertThat(Conversion.holds(made.type(), listed.type()))
                    .as(row.get(0))
                    .isTrue();
            assertThat(made.context().entries()).hasSameSizeAs(listed.context().entries());
            for (Expr entry : listed.context().entries()) {
                assertThat(Conversion.holds(entry, made.context().declaration(entry.arg(0))))
                        .as(row.get(0))
                        .isTrue();
            }
            assertThat(end(translated(translated(source, "cps-optimized"), "direct-style")))
                    .as(row.get(0))
                    .isEqualTo(end(source));
        }
    }

    @Test
    void eachTermAndItsCpsDeriveWithoutDomains() {
        for (List<String> row : rows()) {
            Statement erased = new Erasure().of(Typings.statement(row.get(1), row.get(2)));
            assertThat(end(Typings.derived("df-" + row.get(1), erased))).isEqualTo(erased);
            assertThat(Typings.answer("df-" + row.get(1), row.get(3)))
                    .as(row.get(0))
                    .isInstanceOf(Answer.Found.class);
        }
    }

    @Test
    void hurkensParadoxNeedsSystemUMinus() throws IOException {
        String paradox = Files.readString(Cases.path("terms/hurkens.json"));
        Cli derived = Cli.withInput(paradox, "derive", "-");
        assertThat(Cli.withInput(derived.out(), "check", "-").out()).contains("valid in lambda-U-minus");
        Cli refused = Cli.withInput(paradox.replace("lambda-U-minus", "lambda-HOL"), "derive", "-");
        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(refused.err()).contains("needs the rule (△, □), which λHOL lacks; λU⁻ has it");
    }

    @Test
    void twoWaysToWriteAMillionAreEqual() throws IOException {
        String goal = Files.readString(Cases.path("terms/million.json"));
        assertThat(Cli.withInput(goal, "derive", "-").exitCode()).isZero();
        String regrouped = goal.replace("mul (mul c2 c2) c2", "mul c2 (mul c2 c2)");
        assertThat(regrouped).isNotEqualTo(goal);
        assertThat(Cli.withInput(regrouped, "derive", "-").exitCode()).isZero();
        assertThat(Cli.withInput(goal.replace("c2 c2) c2", "c2 c2) five"), "derive", "-")
                        .exitCode())
                .isEqualTo(1);
    }

    private static List<List<String>> rows() {
        List<List<String>> rows = Cases.table("terms/terms.tsv");
        assertThat(rows).hasSize(65);
        return rows;
    }
}
