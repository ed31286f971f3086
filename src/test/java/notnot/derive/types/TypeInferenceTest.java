package notnot.derive.types;

import static notnot.testing.Typings.answer;
import static notnot.testing.Typings.derived;
import static notnot.testing.Typings.end;
import static notnot.testing.Typings.goal;
import static notnot.testing.Typings.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import notnot.derive.Answer;
import notnot.kernel.Checked;
import notnot.kernel.Inference;
import notnot.limits.LimitReached;
import notnot.syntax.Judgment;
import notnot.testing.Cli;
import notnot.testing.OnDeepStack;
import notnot.testing.Proofs;
import notnot.testing.RandomTypings;
import notnot.testing.Rounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(OnDeepStack.class)
class TypeInferenceTest {
    private static final String TWO_SORTS_FOR_A = """
            {"sorts": ["a", "b", "c"], "axioms": [["a", "b"], ["a", "c"]], "rules": [["c", "b", "a"]]%s}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lambda-arrow        | A:* ⊢ λx:A. x                       | A → A
            lambda-2            | ⊢ λA:*. λx:A. x                     | ΠA:*. A → A
            lambda-P            | A:*, P:A → *, a:A ⊢ P a             | *
            lambda-P2           | A:*, a:A ⊢ ΠP:A → *. P a            | *
            lambda-weak-omega   | ⊢ λA:*. A → A                       | * → *
            lambda-omega        | ⊢ λA:*. ΠB:*. A                     | * → *
            lambda-P-weak-omega | ⊢ λA:*. λP:A → *. Πx:A. P x         | ΠA:*. (A → *) → *
            lambda-C            | ⊢ λA:*. λx:A. ΠP:A → *. P x         | ΠA:*. A → *
            """)
    void findsTheTypeAndTheLeastSystem(String least, String goal, String type) {
        assertThat(end(derived(least, goal)).type()).isEqualTo(term(type));
        assertThat(((Answer.Found) answer("lambda-C", goal)).notes())
                .singleElement()
                .asString()
                .endsWith("(" + least + ")");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lambda-P    | ⊢ λA:*. λx:A. x             | needs the rule (□, *), which λP lacks; λP2 has it
            lambda-C    | ⊢ □                         | □ has no type in λC
            lambda-C    | ⊢ λA:*. *                   | its body has the type □
            lambda-C    | x:A, A:* ⊢ x                | A is not declared
            lambda-C    | A:* ⊢ ¬A                    | start the context with ⊥:*
            lambda-C    | A:*, A:* ⊢ A                | declares A twice
            lambda-C    | A:*, x:A ⊢ λy:x. y          | x is used as a type
            lambda-C    | A:*, x:A ⊢ x x              | its type A is not a product
            lambda-C    | A:*, B:*, f:A → A, b:B ⊢ f b | b has the type B, but f takes A
            lambda-C    | ⊢ λA:Prop. A | it is no sort of this system, which has * and □
            lambda-C    | A:*, a:A ⊢ a : (λx:A. A) A  | A has the type *
            lambda-C    | A:*, B:* ⊢ λx:A. x : A → B  | first differ where one has A and the other B
            df-lambda-2 | ⊢ λx. x x : (ΠA:*. A → A) → ΠA:*. A | x has the type ΠA:*. A → A, but x takes *
            df-lambda-2 | A:* ⊢ λx. x : A             | is an abstraction, so its type is a product
            df-lambda-P | ⊢ λA. λx. x : ΠA:*. A → A   | needs the rule (□, *)
            df-lambda-2 | A:*, B:*, a:A ⊢ (λf. f a) (λx. x) : B | in the goal's normal form a has the type A
            """)
    void saysWhyThereIsNoDerivation(String system, String goal, String reason) {
        assertThat(((Answer.Impossible) answer(system, goal)).reason()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ⊢ λA, B, C, f, g, x. g (f x) : ΠA, B, C:*. (A → B) → (B → C) → A → C
            A:*, a:A ⊢ (λX. λx. x) A a
            A:*, a:A ⊢ (λi. i A (i A a)) (λX. λx. x) : A
            A:*, a:A ⊢ (λx. a) (λy. y) : A
            A:*, a:(λX. X) A ⊢ a : A
            """)
    void findsDomains(String goal) {
        assertThat(answer("df-lambda-C", goal)).isInstanceOf(Answer.Found.class);
    }

    @Test
    void asksForWhatItCannotFind() {
        assertThatThrownBy(() -> answer("df-lambda-2", "⊢ λx. x"))
                .isInstanceOf(LimitReached.class)
                .hasMessageContaining("give the type");
        assertThatThrownBy(() -> answer("df-lambda-2", "A:* ⊢ (λx. x x) (λx. x x) : A"))
                .isInstanceOf(LimitReached.class)
                .hasMessageContaining("write the domains");
    }

    @Test
    void neverRefutesTheErasureOfATyping() {
        int found = 0;
        int seeds = Rounds.of("notnot.typings", 24, 60);
        for (int seed = 1; seed <= seeds; seed++) {
            Statement erased = new Erasure().of(RandomTypings.of(seed, 4));
            try {
                assertThat(end(derived("df-lambda-C", erased))).isEqualTo(erased);
                found++;
            } catch (LimitReached e) {
                assertThat(e).hasMessageContaining("write the domains");
            }
        }
        assertThat(found).isGreaterThan(seeds * 5 / 6);
    }

    @Test
    void choosesAmongTheSortsOfASpecificationThatIsNotFunctional() {
        for (String domains : List.of("", ", \"domainFree\": true")) {
            String system = TWO_SORTS_FOR_A.formatted(domains);
            assertThat(List.of(answer(system, "⊢ a : b"), answer(system, "⊢ a : c"), answer(system, "⊢ a → a : a")))
                    .hasOnlyElementsOfType(Answer.Found.class);
            assertThat(List.of(answer(system, "⊢ a : a"), answer(system, "⊢ a → a : b")))
                    .hasOnlyElementsOfType(Answer.Impossible.class);
        }
    }

    @Test
    void writesEachSubderivationOnce() {
        Checked derivation = derived("lambda-2", "⊢ λA:*. λB:*. λf:A → B. λx:A. f x");
        List<Judgment> written = new ArrayList<>();
        derivation.lemmas().values().forEach(lemma -> collect(lemma, written));
        collect(derivation.root(), written);
        assertThat(written).doesNotHaveDuplicates();
        assertThat(Proofs.steps(derivation)).isGreaterThan(5L * written.size());
    }

    @Test
    void fillsHolesAndKeepsTheStepsAroundThem() {
        Cli filled = Cli.run("derive", "derivations/cube/unfinished-conversion.json");
        assertThat(filled.err()).contains("filled 2 holes");
        assertThat(Proofs.checked(filled.out()).root().name()).isEqualTo("conversion");
    }

    @Test
    void runsOutOfFuelWithoutAVerdict() {
        String two = "(λs:A → A. λz:A. s (s z))";
        String goal = goal(
                "lambda-P",
                "A:*, f:A → A, P:A → *, a:A, p:P (f (f (f (f a)))) ⊢ p : P (" + two + " (" + two + " f) a)");
        assertThat(Cli.withInput(goal, "derive", "-").exitCode()).isZero();
        Cli starved = Cli.withInput(goal, "derive", "-", "--limit", "fuel=5");
        assertThat(starved.exitCode()).isEqualTo(3);
        assertThat(starved.err()).contains("--limit fuel");
    }

    @Test
    void theLemmasOfDeepTermsGrowWithTheirDepth() {
        int depth = 500;
        for (String term : List.of(
                "f (".repeat(depth) + "x" + ")".repeat(depth),
                "A → ".repeat(depth) + "A",
                "λx:A. ".repeat(depth) + "x")) {
            Checked derivation = derived("lambda-arrow", "A:*, f:A → A, x:A ⊢ " + term);
            List<Judgment> written = new ArrayList<>();
            derivation.lemmas().values().forEach(lemma -> collect(lemma, written));
            collect(derivation.root(), written);
            assertThat(written).hasSizeBetween(depth, 6 * depth);
        }
    }

    @Test
    void definitionsThatDoubleUnderABinderAreDerivedWrittenAndReadBack() {
        List<String> definitions = new ArrayList<>(List.of("\"T0\": \"A\"", "\"X0\": \"X\""));
        IntStream.range(0, 200)
                .forEach(i -> List.of("T", "X")
                        .forEach(name ->
                                definitions.add("\"%s%d\": \"%s%d → %s%d\"".formatted(name, i + 1, name, i, name, i))));
        String goal = goal("lambda-weak-omega", "A:*, a:(λX:*. X200) A ⊢ a : T200")
                .replace("\"goal\"", "\"define\": {" + String.join(", ", definitions) + "}, \"goal\"");
        Cli written = Cli.withInput(goal, "derive", "-");
        assertThat(written.out()).hasSizeLessThan(500_000);
        assertThat(Proofs.checked(written.out())
                        .conclusion()
                        .sameAs(Proofs.read(goal).requireGoal()))
                .isTrue();
    }

    private static void collect(Inference step, List<Judgment> written) {
        if (!step.premises().isEmpty()) {
            written.add(step.conclusion());
            step.premises().forEach(premise -> collect(premise, written));
        }
    }
}
