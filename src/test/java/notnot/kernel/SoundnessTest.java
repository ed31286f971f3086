package notnot.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.testing.Proofs;
import notnot.testing.RandomProofs;
import notnot.testing.Rounds;
import notnot.testing.TruthTable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the checker accepts, also after random edits, is true at every step. */
class SoundnessTest {
    private static final int SEEDS = Rounds.of("notnot.seeds", 40, 150);

    private final Random random = new Random(20);

    @ParameterizedTest
    @ValueSource(strings = {"cpl", "ipl", "nj", "nk", "cpl-annotated"})
    void whatIsAcceptedAfterAnEditIsTrue(String system) {
        int accepted = 0;
        int rejected = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Checked source = system.equals("cpl-annotated")
                    ? Proofs.translated(RandomProofs.of("cpl", seed, 10), "annotate")
                    : RandomProofs.of(system, seed, 10);
            assertTrueThroughout(source.root());
            Derivation derivation = source.verdict().derivation();
            for (int edit = 0; edit < 20; edit++) {
                Step root = edited(copy(source.root(), random.nextInt(3)), source.system());
                Verdict verdict = Checker.check(new Derivation(
                        source.system(), root, derivation.lemmas(), null, random.nextBoolean(), null, null));
                if (verdict.status() == Status.VALID) {
                    assertTrueThroughout(verdict.root());
                    accepted++;
                } else {
                    rejected++;
                }
            }
        }
        assertThat(accepted).isGreaterThan(SEEDS * 4 / 3);
        assertThat(rejected).isGreaterThan(SEEDS * 20 / 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpl", "ipl", "nj", "nk"})
    void aValidDerivationStaysValidWithAllItsRulesLeftOut(String system) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Checked source = RandomProofs.of(system, seed, 25);
            Step root = withoutRules(copy(source.root(), seed % 3));
            Derivation bare = Derivation.of(
                    source.system(), root, source.verdict().derivation().lemmas(), source.conclusion());
            assertThat(Checker.check(bare).status()).as("seed %d", seed).isEqualTo(Status.VALID);
        }
    }

    private static void assertTrueThroughout(Inference step) {
        assertThat(TruthTable.holds(step.conclusion()))
                .as("%s", step.conclusion())
                .isTrue();
        step.premises().forEach(SoundnessTest::assertTrueThroughout);
    }

    /** With no contexts written (0), about half of them (1), or all (2). */
    private Step copy(Inference inference, int written) {
        if (!(inference.step() instanceof Step.Claim step)) {
            return inference.step();
        }
        Judgment conclusion = random.nextInt(2) < written ? inference.conclusion() : inference.claim();
        List<Step> premises = inference.premises().stream()
                .map(premise -> copy(premise, written))
                .toList();
        return new Step.Claim(step.rule(), conclusion, premises, step.label(), null, Step.NOWHERE);
    }

    private static Step withoutRules(Step step) {
        return step instanceof Step.Claim claim
                ? new Step.Claim(
                        null,
                        claim.conclusion(),
                        claim.premises().stream()
                                .map(SoundnessTest::withoutRules)
                                .toList(),
                        claim.label(),
                        null,
                        Step.NOWHERE)
                : step;
    }

    private Step edited(Step step, ProofSystem system) {
        if (!(step instanceof Step.Claim claim)) {
            return step;
        }
        List<Step> premises = new ArrayList<>(claim.premises());
        String rule = claim.rule();
        Judgment conclusion = claim.conclusion();
        if (!premises.isEmpty() && random.nextInt(3) > 0) {
            int which = random.nextInt(premises.size());
            premises.set(which, edited(premises.get(which), system));
        } else {
            switch (random.nextInt(7)) {
                case 0 ->
                    rule = system.rules()
                            .get(random.nextInt(system.rules().size()))
                            .name();
                case 1 -> Collections.reverse(premises);
                case 2 -> {
                    rule = "Hyp";
                    premises.clear();
                }
                case 3, 4 -> conclusion = withEditedContext(conclusion.standingAlone());
                default -> {
                    List<Expr> parts = new ArrayList<>(conclusion.parts());
                    parts.set(0, edited(parts.get(0)));
                    conclusion = new Judgment(conclusion.form(), conclusion.contexts(), parts);
                    rule = random.nextBoolean() ? null : rule;
                }
            }
        }
        return new Step.Claim(rule, conclusion, premises, claim.label(), null, Step.NOWHERE);
    }

    private Judgment withEditedContext(Judgment judgment) {
        List<Expr> entries = new ArrayList<>(judgment.context().entries());
        if (entries.isEmpty() || random.nextBoolean()) {
            entries.add(judgment.part(0));
        } else {
            entries.remove(random.nextInt(entries.size()));
        }
        return judgment.withContexts(List.of(Context.of(entries)));
    }

    private Expr edited(Expr formula) {
        if (formula.arity() == 0) {
            return Expr.name(random.nextBoolean() ? "P" : "Q");
        }
        int side = random.nextBoolean() ? 0 : formula.arity() - 1;
        Expr[] args = formula.args().toArray(Expr[]::new);
        args[side] = edited(args[side]);
        return random.nextInt(4) == 0 ? formula.arg(side) : formula.withArgs(args);
    }
}
