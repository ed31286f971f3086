package notnot.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import notnot.kernel.ProofSystem;
import notnot.kernel.Rule;
import notnot.syntax.Parser;
import notnot.testing.OnDeepStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(OnDeepStack.class)
class PaperRulesTest {
    static List<String> systems() {
        return Systems.CALCULI;
    }

    @ParameterizedTest
    @MethodSource("systems")
    void eachRuleAcceptsAStepAndRejectsItsNearMisses(String name) throws IOException {
        ProofSystem system = Systems.named(name);
        List<String> tried = new ArrayList<>();
        for (String line : lines(name)) {
            String[] ruleAndStep = line.split(" +", 2);
            assertThat(line).contains("¦");
            NearMisses.judge(system, ruleAndStep[0], ruleAndStep[1]);
            tried.add(ruleAndStep[0]);
        }
        assertThat(tried).containsAll(system.rules().stream().map(Rule::name).toList());
    }

    /** These steps have their rule's shape throughout, so only a condition can stop them. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            lj @ ¬R @ A ⊢ A ==> ⊢ A, ¬A @ at most 1 formula
            lj @ ⊃R @ A ⊢ A, B ==> ⊢ A, A ⊃ B @ at most 1 formula
            lk @ ∀R @ P(a) ⊢ P(a) ==> P(a) ⊢ ∀x. P(x) @ y ∉ fv
            system-f @ ∀I @ y:X, X ⊢ y : X ==> y:X ⊢ ΛX. y : ∀X. X @ X ∉ fv
            dill @ ⊸E @ ·; k:R ⊢ f : R ⊸ R ;; ·; k:R ⊢ k : R ==> ·; k:R, k:R ⊢ f␣k : R @ no name twice
            dill @ lvar @ ·; n:ℕ ⊢ n : ℕ @ pointed type
            catch-throw @ abs @ x:B, x:A ⊢ x : B; · ==> x:B ⊢ λx. x : A → B; · @ no name twice
            call-by-need @ weak @ ⊢_v x : A | · ==> ⊢_V x : A | · @ strong value
            call-by-need @ catchable @ · | a : A ⊢_F ==> · | a : A ⊢_E @ forcing context
            reflect-reify @ ≤base @ ¬a ≤ ¬a @ base type
            """)
    void conditionRejects(String system, String rule, String step, String reason) {
        assertThat(NearMisses.objections(Systems.named(system), rule, step))
                .singleElement()
                .asString()
                .contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            catch-throw       @ ⊢ λx.catch_α(throw_α x) : A         @ ⊢ λx. catch α. throw α x : A; ·
            catch-throw       @ ⊢ (catch_a λx.throw_a x) y : A; ·   @ ⊢ (catch a. λx. throw a x) y : A; ·
            catch-throw       @ ⊢ #_α (f (ξ_α k.k my_throw_)) : A;  @ ⊢ #α. f (ξ α k. k my_throw_) : A; ·
            here-go-dynamic   @ ⊢_d f : A → (B ∨ C), D              @ ⊢ f : A → B ∨ C, D
            lambda-mu-mutilde @ x:A ⊢ x : A                         @ x:A ⊢ x : A | ·
            dill              @ ⊢ δk. k : R ⊸ R                     @ ·; · ⊢ δk. k : R ⊸ R
            """)
    void aJudgmentIsReadAsPapersPrintIt(String system, String printed, String plain) {
        Parser parser = new Parser(Systems.named(system).notation());
        assertThat(parser.judgment(printed)).isEqualTo(parser.judgment(plain));
    }

    @Test
    void aLoneContextIsNotGuessedToBeLinearOrNot() {
        assertThatThrownBy(() -> new Parser(Systems.named("dill").notation()).judgment("k:R ⊢ k : R"))
                .hasMessageContaining("\";\"");
    }

    private static List<String> lines(String system) throws IOException {
        List<String> lines = new ArrayList<>();
        try (InputStream in = PaperRulesTest.class.getResourceAsStream("near-misses.txt")) {
            boolean wanted = false;
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("[")) {
                    wanted = List.of(line.split("[\\[\\] ]")).contains(system);
                } else if (wanted && !line.isBlank()) {
                    lines.add(line);
                }
            }
        }
        return lines;
    }
}
