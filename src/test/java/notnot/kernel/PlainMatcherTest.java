package notnot.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import notnot.kernel.Matcher.Fit;
import notnot.syntax.Context;
import notnot.syntax.Judgment;
import notnot.systems.Systems;
import notnot.testing.Proofs;
import notnot.testing.RandomProofs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainMatcherTest {
    private final Random random = new Random(9);

    @ParameterizedTest
    @ValueSource(strings = {"cpl", "nk", "cpl-annotated", "nk-annotated"})
    void agreesWithTheMatcherOnEveryRuleForRightAndWrongSteps(String name) {
        int fits = 0;
        for (int seed = 0; seed < 30; seed++) {
            Checked source = RandomProofs.of(name.replace("-annotated", ""), seed, 20);
            Checked proof = name.endsWith("annotated") ? Proofs.translated(source, "annotate") : source;
            List<Inference> steps = new ArrayList<>();
            collect(proof.root(), steps);
            for (Inference step : steps) {
                Inference other = steps.get(random.nextInt(steps.size()));
                for (Rule rule : proof.system().rules()) {
                    fits += compare(proof.system(), rule, step, step, step);
                    compare(proof.system(), rule, step, other, step);
                    compare(proof.system(), rule, step, step, other);
                }
            }
        }
        assertThat(fits).isGreaterThan(300);
    }

    @Test
    void leavesOtherKindsOfRuleToTheMatcher() {
        for (String name : List.of("lk", "dill", "stlc", "lambda-C")) {
            ProofSystem system = Systems.named(name);
            assertThat(system.rules()).allMatch(rule -> PlainMatcher.of(system, rule) == null);
        }
    }

    @Test
    void leavesARuleThatChangesTheFormOfJudgmentToTheMatcher() {
        ProofSystem system = Systems.named("nj-contradiction");
        assertThat(PlainMatcher.of(system, system.rule("⊃I"))).isNotNull();
        assertThat(PlainMatcher.of(system, system.rule("¬I"))).isNull();
    }

    /** The claim of one step, over the premises of a second, in the context of a third. */
    private static int compare(ProofSystem system, Rule rule, Inference claim, Inference above, Inference place) {
        List<Judgment> premises =
                above.premises().stream().map(PlainMatcherTest::bare).toList();
        List<Context> contexts = place.conclusion().contexts();
        Step.Claim step = Step.of(
                rule.name(),
                bare(claim),
                premises.stream()
                        .<Step>map(premise -> Step.of("?", premise, List.of()))
                        .toList());
        Fit plain = PlainMatcher.of(system, rule).match(step, contexts);
        Fit general = new Matcher(
                        system,
                        rule,
                        bare(claim).withContexts(contexts),
                        premises.stream()
                                .map(premise -> new Matcher.Premise(premise, false))
                                .toList(),
                        true)
                .match();
        assertThat(
                        plain == null
                                ? null
                                : List.of(plain.contexts(), plain.reading().known()))
                .isEqualTo(
                        general == null
                                ? null
                                : List.of(general.contexts(), general.reading().known()));
        return plain == null ? 0 : 1;
    }

    private static Judgment bare(Inference step) {
        return step.conclusion().withContexts(List.of());
    }

    private static void collect(Inference step, List<Inference> steps) {
        steps.add(step);
        step.premises().forEach(premise -> collect(premise, steps));
    }
}
