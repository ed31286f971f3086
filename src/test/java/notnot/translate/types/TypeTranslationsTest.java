package notnot.translate.types;

import static notnot.testing.Proofs.translated;
import static notnot.testing.Typings.derived;
import static notnot.testing.Typings.end;
import static notnot.testing.Typings.statement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import notnot.kernel.Checked;
import notnot.testing.Cli;
import notnot.testing.Examples;
import notnot.testing.OnDeepStack;
import notnot.testing.Proofs;
import notnot.testing.Typings;
import notnot.translate.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(OnDeepStack.class)
class TypeTranslationsTest {
    private static final Path SINGLETON = Path.of("derivations/cube/singleton-list-domain-free.json");
    private static final String AROUND_O1 = "⊥:*, List:* → *, nil:¬¬(Πα:*. ¬¬(List α)),"
            + " cons:¬¬(Πα:*. ¬¬(¬¬α → ¬¬(¬¬(List α) → ¬¬(List α))))"
            + " ⊢ λk. k (λα. λk. k (λa. %s)) : ¬¬(Πα:*. ¬¬(¬¬α → ¬¬(List α)))";

    @Test
    void theWorkedExampleOfSection31() {
        String o4 = "(λk. (λk. cons k) (λy4. y4 α k))";
        String o3 = "(λk. (λk. nil k) (λy3. y3 α k))";
        String o2 = "(λk. " + o4 + " (λy2. y2 (λk. a k) k))";
        String o1 = "λk. " + o2 + " (λy1. y1 " + o3 + " k)";
        assertThat(end(translated(Proofs.checked(SINGLETON), "cps")))
                .isEqualTo(statement("df-lambda-omega", AROUND_O1.formatted(o1)));
    }

    @Test
    void theWorkedExampleOfSection32() {
        String o3 = "(λk. nil (λy3. y3 α k))";
        String o2 = "cons (λy4. y4 α (λy2. y2 (λk. a k) (λy1. y1 " + o3 + " k)))";
        assertThat(end(translated(Proofs.checked(SINGLETON), "cps-optimized")))
                .isEqualTo(statement("df-lambda-omega", AROUND_O1.formatted("λk. " + o2)));
    }

    @Test
    void figure17TakesTheDomainsOfContinuationsFromNormalForms() {
        assertThat(end(translated(derived("lambda-omega", "A:*, a:(λX:*. X) A ⊢ a"), "cps")))
                .isEqualTo(statement("lambda-omega", "⊥:*, A:*, a:¬¬((λX:*. X) A) ⊢ λk:¬A. a k : ¬¬((λX:*. X) A)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ⊥:*, k:⊥, j:¬⊥, y:⊥ → ¬⊥ ⊢ λx:⊥. y k (j k)
            ⊥:*, Answer:*, k:¬¬Answer ⊢ k
            ⊢ λ⊥:*. λk:¬⊥. λj:⊥. k j
            ⊢ λk:*. λy:k → k. λj:k. y (y j)
            """)
    void capturesNoNameOfTheUserEvenInPrint(String goal) {
        Checked source = derived("lambda-2", goal);
        for (String name : List.of("cps", "cps-optimized", "cps-indirect")) {
            Checked made = translated(source, name);
            assertThat(end(translated(derived("lambda-2", Proofs.end(made)), "direct-style")))
                    .isEqualTo(end(source));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cps           | [["*", "*"]]             | [["*", "*"]]                  | false | not logical: the axiom * : *
            cps           | [["*", "□"]]             | [["□", "□"]]                  | false | not logical: it lacks the rule (*, *)
            cps-optimized | [["*", "□"], ["*", "△"]] | [["*", "*"]]                  | false | it is not functional
            cps           | [["*", "□"]]             | [["*", "*"], ["□", "*", "□"]] | false | not locally persistent: in the rule (□, *, □)
            direct-style  | [["*", "□"]]             | [["*", "*"], ["*", "□", "*"]] | false | not locally persistent
            cps           | [["*", "□"], ["△", "□"]] | [["*", "*"]]                  | true  | not injective: it has both the axioms
            cps-indirect  | [["*", "□"], ["△", "□"]] | [["*", "*"]]                  | false | not injective
            decorate      | [["*", "□"], ["*", "△"]] | [["*", "*"]]                  | true  | not functional
            """)
    void refusesASpecificationOutsideTheTheorem(String name, String axioms, String rules, boolean free, String why) {
        Checked source = derived(specification(axioms, rules, free), "⊢ *");
        assertThatThrownBy(() -> translated(source, name))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(why);
    }

    @Test
    void theDirectMethodNeedsNoInjectivityAndTakesAnyNameForProp() {
        String system = """
                {"sorts": ["Set", "Prop", "Type"], "axioms": [["Prop", "Type"], ["Set", "Type"]],
                 "rules": [["Prop", "Prop"], ["Set", "Prop"]], "prop": "Prop"}""";
        assertThat(Proofs.end(translated(derived(system, "N:Set, n:N, A:Prop, f:N → A ⊢ f n"), "cps-optimized")))
                .isEqualTo("⊥:Prop, N:Set, n:N, A:Prop, f:¬¬(N → ¬¬A) ⊢ λk:¬A. f (λy:N → ¬¬A. y n k) : ¬¬A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ⊥:*, A:*, a:¬¬A ⊢ λk:¬A. a (λv:A. k v)  | λv:A. k v is outside
            ⊥:*, A:*, a:¬¬A ⊢ λk:¬A. (λh:¬A. a k) k | k is outside the CPS grammar: expected the current continuation h
            ⊥:*, A:*, a:A ⊢ λk:¬A. k a              | a is outside the CPS grammar: expected a value
            ⊥:*, A:*, a:A ⊢ a                       | A is outside the CPS grammar: expected a doubly negated type
            ⊢ ΠA:*. A                               | the context must start with the type of answers
            """)
    void directStylePointsAtWhatIsOutsideTheGrammar(String goal, String why) {
        assertThatThrownBy(() -> translated(derived("lambda-2", goal), "direct-style"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(why);
    }

    @Test
    void rulesShowsTheProperties() {
        assertThat(Cli.run("rules", "lambda-P").out())
                .contains("  injective\n", "  locally persistent\n", "not non-dependent: it has the rule (*, □)");
        assertThat(Cli.run("rules", "lambda-star").out()).contains("not logical");
    }

    @Test
    void everyExampleIsComparedAndDrawn() {
        List<Path> examples = Examples.json().stream()
                .filter(file -> file.startsWith("derivations/cube"))
                .filter(file -> !file.getFileName().toString().matches("(goal|wrong|unfinished)-.*"))
                .toList();
        assertThat(examples).hasSizeGreaterThanOrEqualTo(8);
        for (Path example : examples) {
            assertThat(Cli.run("compare", example, "--format", "csv").out()).contains(",cps,", ",cps-optimized,");
            assertThat(Cli.run("render", example).out()).contains("⊢");
        }
    }

    @Test
    void aSpecificationSurvivesWritingAndErasure() {
        String goal = Typings.goal(specification("[[\"*\", \"□\"]]", "[[\"*\", \"*\"]]", false), "A:* ⊢ λx:A. x");
        Cli erased = Cli.withInput(Cli.withInput(goal, "derive", "-").out(), "translate", "-", "--with", "erase");
        assertThat(Proofs.end(Proofs.checked(erased.out()))).isEqualTo("A:* ⊢ λx. x : A → A");
    }

    private static String specification(String axioms, String rules, boolean domainFree) {
        return "{\"sorts\": [\"*\", \"□\", \"△\"], \"axioms\": %s, \"rules\": %s, \"domainFree\": %s}"
                .formatted(axioms, rules, domainFree);
    }
}
