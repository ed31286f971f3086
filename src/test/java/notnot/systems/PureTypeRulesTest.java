package notnot.systems;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import notnot.kernel.Status;
import notnot.testing.Cli;
import notnot.testing.OnDeepStack;
import notnot.testing.Proofs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each step stands on holes, so it is incomplete if it is right and invalid if it is not. */
@ExtendWith(OnDeepStack.class)
class PureTypeRulesTest {
    private static final String LOOP = "(λx. x x) (λx. x x)";

    @ParameterizedTest(name = "{1}: {4}")
    @CsvSource(delimiter = '|', textBlock = """
            lambda-C | start       | A:* ⊢ A : *  | A:*, x:A ⊢ x : A | A:*, A:A ⊢ A : A | needs a new variable
            lambda-C | start       | A:* ⊢ A : *  | A:*, x:A ⊢ x : A | A:*, x:A ⊢ x : * | start needs
            lambda-C | start       | A:* ⊢ A : *  | A:*, x:A ⊢ x : A | x:A, A:* ⊢ x : A | start needs
            lambda-C | start       | A:* ⊢ A : *  | A:*, x:A ⊢ x : A | A:*, B:*, x:A ⊢ x : A | start needs
            lambda-C | weakening   | A:* ⊢ A : *; A:* ⊢ * : □ | A:*, B:* ⊢ A : * | A:*, A:* ⊢ A : * | needs a new variable
            lambda-C | weakening   | A:* ⊢ A : *; A:* ⊢ * : □ | A:*, B:* ⊢ A : * | A:*, B:A ⊢ A : * | weakening needs
            lambda-C | weakening   | A:* ⊢ A : *; A:* ⊢ * : □ | A:*, B:* ⊢ A : * | B:*, A:* ⊢ A : * | weakening needs
            lambda-C | product     | ⊢ * : □; A:* ⊢ A : * | ⊢ ΠB:*. B : * | ⊢ ΠB:*. B : □ | it gives this product the sort *
            lambda-C | product     | ⊢ * : □; A:* ⊢ A : * | ⊢ ΠB:*. B : * | ⊢ ΠB:*. A : * | product needs
            lambda-C | application | f:F ⊢ f : ΠX:*. ΠY:*. X; f:F ⊢ Y : * | f:F ⊢ f Y : ΠZ:*. Y | f:F ⊢ f Y : ΠY:*. Y | application needs
            lambda-C | application | ⊢ f : A → B; ⊢ a : A | ⊢ f a : B | ⊢ f b : B | application needs
            lambda-C | abstraction | x:A ⊢ x : A; ⊢ A → A : * | ⊢ λy:A. y : A → A | ⊢ λy:B. y : A → A | abstraction needs
            lambda-C | abstraction | x:A ⊢ x : A; ⊢ A → A : * | ⊢ λy:A. y : A → A | ⊢ λy:A. x : A → A | abstraction needs
            df-lambda-C | abstraction | x:A ⊢ p x : P x; ⊢ Πx:A. P x : * | ⊢ λy. p y : Πz:A. P z | ⊢ λy. p y : A → P x | abstraction needs
            df-lambda-C | abs(→)   | x:A ⊢ p x : P x | ⊢ λy. p y : Πz:A. P z | ⊢ λy. p y : A → P x | abs(→) needs
            df-lambda-C | prod(2)  | X:* ⊢ X : * | ⊢ ΠY:*. Y : * | ⊢ ΠY:*. X : * | prod(2) needs
            df-lambda-C | S        | A:* ⊢ A : *  | A:*, x:A ⊢ x : A | A:*, A:A ⊢ A : A | needs a new variable
            df-lambda-C | W        | A:* ⊢ A : *; A:* ⊢ * : □ | A:*, B:* ⊢ A : * | A:*, A:* ⊢ A : * | needs a new variable
            """)
    void aRightConclusionAndANearMiss(
            String system, String rule, String premises, String right, String miss, String message) {
        assertThat(status(system, rule, premises, right)).isEqualTo(Status.INCOMPLETE);
        assertThat(status(system, rule, premises, miss)).isEqualTo(Status.INVALID);
        assertThat(report(system, rule, premises, miss)).contains(message);
    }

    @ParameterizedTest(name = "{1}: {4}")
    @CsvSource(delimiter = '|', textBlock = """
            lambda-C    | start       | x:A ⊢ x : A | ⊢ A : * | ⊢ A : B | needs the type of A to be a sort
            lambda-C    | start       | x:A ⊢ x : A | ⊢ A : □ | ⊢ A : △ | the sorts of λC are * and □
            lambda-C    | weakening   | x:A ⊢ * : □ | ⊢ * : □; ⊢ A : * | ⊢ * : □; ⊢ A : B | to be a sort
            lambda-C    | application | ⊢ f a : B | ⊢ f : A → B; ⊢ a : A | ⊢ f : A → B; ⊢ a : (λX:*. X) A | application needs
            lambda-C    | abstraction | ⊢ λx:A. x : A → A | x:A ⊢ x : A; ⊢ A → A : * | x:A ⊢ x : A; ⊢ A → A : B | to be a sort
            lambda-C    | abstraction | ⊢ λx:A. x : A → A | x:A ⊢ x : A; ⊢ A → A : * | x:A ⊢ x : A; ⊢ A → B : * | abstraction needs
            lambda-C    | conversion  | ⊢ a : P A | ⊢ a : P ((λX:*. X) A); ⊢ P A : * | ⊢ a : P ((λX:*. B) A); ⊢ P A : * | first differ where one has B and the other A
            lambda-C    | conversion  | ⊢ a : P f | ⊢ a : P f; ⊢ P f : * | ⊢ a : P (λx:A. f x); ⊢ P f : * | conversion is β only
            lambda-C    | conversion  | ⊢ a : A | ⊢ a : A; ⊢ A : * | ⊢ a : A; ⊢ A : B | to be a sort
            df-lambda-C | β           | ⊢ a : A | ⊢ a : (λX. X) A; ⊢ A : * | ⊢ a : (λX. X) B; ⊢ A : * | β-equal
            df-lambda-C | β           | ⊢ a : A | ⊢ a : A; ⊢ A : * | ⊢ a : A; ⊢ A : B | to be a sort
            df-lambda-C | S           | x:A ⊢ x : A | ⊢ A : * | ⊢ A : B | to be a sort
            df-lambda-C | W           | x:A ⊢ * : □ | ⊢ * : □; ⊢ A : * | ⊢ * : □; ⊢ A : B | to be a sort
            """)
    void rightPremisesAndANearMiss(
            String system, String rule, String conclusion, String right, String miss, String message) {
        assertThat(status(system, rule, right, conclusion)).isEqualTo(Status.INCOMPLETE);
        assertThat(status(system, rule, miss, conclusion)).isEqualTo(Status.INVALID);
        assertThat(report(system, rule, miss, conclusion)).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lambda-arrow        | *□    | **
            lambda-2            | *□    | ** □*
            lambda-P            | *□    | ** *□
            lambda-P2           | *□    | ** *□ □*
            lambda-weak-omega   | *□    | ** □□
            lambda-omega        | *□    | ** □* □□
            lambda-P-weak-omega | *□    | ** *□ □□
            lambda-C            | *□    | ** *□ □* □□
            lambda-HOL          | *□ □△ | ** □* □□
            lambda-U-minus      | *□ □△ | ** □* □□ △□
            lambda-U            | *□ □△ | ** □* □□ △* △□
            lambda-star         | **    | **
            """)
    void eachSystemHasItsAxiomsAndProductsAndNoOthers(String name, String axioms, String rules) {
        List<String> pairs = List.of("**", "*□", "*△", "□*", "□□", "□△", "△*", "△□", "△△");
        for (String system : List.of(name, "df-" + name)) {
            assertThat(pairs.stream()
                            .filter(pair -> status(system, "axiom", "", "⊢ " + pair.charAt(0) + " : " + pair.charAt(1))
                                    == Status.VALID))
                    .containsExactly(axioms.split(" "));
            assertThat(pairs.stream()
                            .filter(pair -> status(
                                            system,
                                            "product",
                                            "⊢ A : " + pair.charAt(0) + "; x:A ⊢ B : " + pair.charAt(1),
                                            "⊢ A → B : " + pair.charAt(1))
                                    == Status.INCOMPLETE))
                    .containsExactly(rules.split(" "));
        }
    }

    @ParameterizedTest
    @CsvSource({"→, A, B, *", "2, *, B, *", "P, A, *, □", "ω, *, *, □"})
    void figure5HasOneMarkForEachPairOfClasses(String mark, String domain, String body, String sort) {
        String product = domain + " → " + body;
        for (String tried : List.of("→", "2", "P", "ω")) {
            assertThat(List.of(
                            status(
                                    "df-lambda-C",
                                    "abs(" + tried + ")",
                                    "x:" + domain + " ⊢ b : " + body,
                                    "⊢ λx. b : " + product),
                            status(
                                    "df-lambda-C",
                                    "app(" + tried + ")",
                                    "⊢ f : " + product + "; ⊢ a : " + domain,
                                    "⊢ f a : " + body),
                            status(
                                    "df-lambda-C",
                                    "prod(" + tried + ")",
                                    "x:" + domain + " ⊢ " + body + " : " + sort,
                                    "⊢ " + product + " : " + sort)))
                    .containsOnly(tried.equals(mark) ? Status.INCOMPLETE : Status.INVALID);
            assertThat(status(
                            "df-lambda-C",
                            "abs(" + tried + ")",
                            "x:" + domain + " ⊢ * : □",
                            "⊢ λx. * : " + domain + " → □"))
                    .isEqualTo(Status.INVALID);
        }
    }

    @ParameterizedTest
    @EnumSource(NamedSpecification.class)
    void figure5BelongsToTheDomainFreeCube(NamedSpecification named) {
        boolean polymorphic = named.specification().rules().contains(List.of("□", "*", "*"));
        assertThat(status(named.systemName(true), "prod(2)", "X:* ⊢ X : *", "⊢ ΠX:*. X : *"))
                .isEqualTo(named.isInCube() && polymorphic ? Status.INCOMPLETE : Status.INVALID);
        assertThat(status(named.systemName(false), "prod(2)", "X:* ⊢ X : *", "⊢ ΠX:*. X : *"))
                .isEqualTo(Status.INVALID);
    }

    @Test
    void aMissingRuleNamesTheSystemThatHasIt() {
        String missing = "needs the rule (□, *), which λP lacks; λP2 has it";
        assertThat(report("lambda-P", "product", "⊢ * : □; X:* ⊢ X : *", "⊢ ΠX:*. X : *"))
                .contains(missing);
        assertThat(report("df-lambda-P", "prod(2)", "X:* ⊢ X : *", "⊢ ΠX:*. X : *"))
                .contains(missing);
        assertThat(report("lambda-2", "prod(2)", "X:* ⊢ X : *", "⊢ ΠX:*. X : *"))
                .contains("only the eight domain-free systems");
    }

    @Test
    void aLemmaMustBeTheVeryPremiseAndWeakeningIsNeverImplicit() {
        String lemma = "\"lemmas\": {\"star\": " + step("axiom", "⊢ * : □") + "}";
        for (String fields : List.of(lemma, lemma + ", \"weakening\": \"implicit\"")) {
            assertThat(check(file("lambda-C", step("start", "A:* ⊢ A : *", Proofs.use("star")), fields))
                            .exitCode())
                    .isZero();
            assertThat(check(file("lambda-C", step("start", "b:B, A:* ⊢ A : *", Proofs.use("star")), fields))
                            .exitCode())
                    .isEqualTo(1);
        }
    }

    @Test
    void aConversionOutOfFuelIsUndecidedAndIsNotTriedAboveAWrongStep() {
        String looping = oneStep("df-lambda-star", "conversion", "⊢ a : " + LOOP + "; ⊢ A : *", "⊢ a : A");
        assertThat(Cli.withInput(looping, "check", "-", "--limit", "fuel=1000").exitCode())
                .isEqualTo(3);
        assertThat(Proofs.verdict(looping.replace("?", "axiom")).faults())
                .extracting(fault -> fault.path().toString())
                .containsExactly("/derivation/premises/0", "/derivation/premises/1");
    }

    private static Status status(String system, String rule, String premises, String conclusion) {
        return Proofs.verdict(oneStep(system, rule, premises, conclusion)).status();
    }

    private static String report(String system, String rule, String premises, String conclusion) {
        Cli run = check(oneStep(system, rule, premises, conclusion));
        return run.out() + run.err();
    }

    private static Cli check(String json) {
        return Cli.withInput(json, "check", "-");
    }

    private static String oneStep(String system, String rule, String premises, String conclusion) {
        String[] holes = Stream.of(premises.split(";"))
                .filter(premise -> !premise.isBlank())
                .map(premise -> step("?", premise))
                .toArray(String[]::new);
        return file(system, step(rule, conclusion, holes));
    }
}
