package notnot.derive.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import notnot.derive.Answer;
import notnot.formats.Document;
import notnot.formats.tptp.TptpReader;
import notnot.kernel.Checked;
import notnot.kernel.Inference;
import notnot.kernel.ProofSystem;
import notnot.limits.DeepStack;
import notnot.limits.Limit;
import notnot.limits.LimitReached;
import notnot.syntax.Judgment;
import notnot.syntax.Parser;
import notnot.systems.Systems;
import notnot.testing.Cases;
import notnot.testing.Cli;
import notnot.testing.Proofs;
import notnot.testing.Rounds;
import notnot.testing.TruthTable;
import notnot.text.SourceFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProofSearchTest {
    private static Judgment goal(String system, String text) {
        return DeepStack.call(
                () -> new Parser(Systems.named(system).notation()).goal(text).standingAlone());
    }

    private static Answer derive(String system, String text) {
        return new ProofSearch().derive(Systems.named(system), goal(system, text));
    }

    private static Checked found(Answer answer) {
        assertThat(answer).isInstanceOf(Answer.Found.class);
        return ((Answer.Found) answer).derivation();
    }

    /** The rules from the root up, left to right. */
    static List<String> rules(Inference step) {
        List<String> rules = new ArrayList<>(List.of(step.name()));
        step.premises().forEach(premise -> rules.addAll(rules(premise)));
        return rules;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ipl; p ⊃ q ⊃ p;                    ⊃I ⊃I Hyp
            ipl; p ⊃ q ⊢ p ⊃ q;                Hyp
            ipl; ¬¬¬p ⊢ ¬p;                    ¬I ¬E Hyp ¬I ¬E Hyp Hyp
            nj;  p ∨ q ⊢ q ∨ p;                ∨E Hyp ∨I2 Hyp ∨I1 Hyp
            nj;  p ∨ q, ¬p ⊢ q;                ∨E Hyp ⊥E ¬E Hyp Hyp Hyp
            nj;  ¬¬(p ∨ ¬p);                   ¬I ¬E Hyp ∨I2 ¬I ¬E Hyp ∨I1 Hyp
            nj;  r ∨ s, p ∧ q ⊢ q ∧ ⊤;         ∧I ∧E2 Hyp ⊤I
            nk;  ¬¬p ⊃ p;                      ⊃I RAA ¬E Hyp Hyp
            nk;  ¬p ⊃ p ⊃ ⊥;                   ⊃I ⊃I ¬E Hyp Hyp
            nk;  (q ⊃ q) ∧ (¬¬p ⊃ p);          ∧I ⊃I Hyp ⊃I RAA ¬E Hyp Hyp
            cpl; ((p ⊃ q) ⊃ p) ⊃ p;            ⊃I Peirce ⊃E Hyp ⊃I Contra Hyp Hyp
            cpl; p ⊢ ¬¬p;                      Peirce Contra Peirce Contra Hyp Hyp Hyp
            cpl; ¬p, p, p ⊃ r, r ⊃ q ⊢ q;      ⊃E Hyp ⊃E Hyp Hyp
            """)
    void findsTheDerivationThatOneWouldWrite(String system, String goal, String rules) {
        assertThat(String.join(" ", rules(found(derive(system, goal)).root()))).isEqualTo(rules);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            nk!  p ⊃ q, q ⊢ p!       p = false/q = true
            nj!  p ∨ q ⊢ p!          p = false/q = true
            ipl! ((p ⊃ q) ⊃ p) ⊃ p!  w0 forces no atom; it is below w1/w1 forces p
            nj!  ¬p ∨ ¬¬p!           w0 forces no atom; it is below w1 and w2/w1 forces no atom/w2 forces p
            """)
    void givesASmallCountermodel(String system, String goal, String lines) {
        assertThat(((Answer.Impossible) derive(system, goal)).evidence()).startsWith(lines.split("/", -1));
    }

    /** Every answer is confirmed by the kernel or the evaluator on the way; here they are held to one another. */
    @ParameterizedTest
    @ValueSource(strings = {"nk", "cpl"})
    void agreesWithTruthTablesAndIsClassicalOnlyWhereNeeded(String system) {
        Random random = new Random(6);
        int classical = 0;
        for (int i = 0; i < Rounds.of("notnot.rounds", 80, 200); i++) {
            boolean full = system.equals("nk");
            String text = formula(random, 2, full) + " ⊢ " + formula(random, full ? 3 : 4, full);
            Answer answer = derive(system, text);
            Answer intuitionistic = derive("nj", text);
            boolean tautology = TruthTable.holds(goal(system, text));
            assertThat(answer instanceof Answer.Found).as(text).isEqualTo(tautology);
            if (intuitionistic instanceof Answer.Impossible none) {
                assertThat(none.reason().contains("Kripke")).as(text).isEqualTo(tautology);
                classical += tautology ? 1 : 0;
            }
            if (tautology && full) {
                assertThat(rules(found(answer).root()).contains("RAA"))
                        .as(text)
                        .isEqualTo(intuitionistic instanceof Answer.Impossible);
            }
        }
        assertThat(classical).isPositive();
    }

    static String formula(Random random, int depth, boolean full) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return List.of("p", "q", "p", "q", "r", "⊥", "⊤").get(random.nextInt(full ? 7 : 5));
        }
        String connective = List.of("¬", "⊃", "⊃", "∨", "∧", "↔").get(random.nextInt(full ? 6 : 3));
        return "(" + (connective.equals("¬") ? "" : formula(random, depth - 1, full)) + connective
                + formula(random, depth - 1, full) + ")";
    }

    @Test
    void cutsInAFactThatWouldBeProvedAgainAndAgain() {
        String chain = IntStream.range(0, 40)
                .mapToObj(i -> "p" + i + " ⊃ p" + i + " ⊃ p" + (i + 1))
                .collect(Collectors.joining(", "));
        assertThat(Proofs.steps(found(derive("ipl", "p0, " + chain + " ⊢ p40"))))
                .isLessThan(600);
    }

    @Test
    void sharesTheProofOfAFormulaThatDoubles() {
        ProofSystem nj = Systems.named("nj");
        Map<String, String> doubling = IntStream.rangeClosed(0, 200)
                .boxed()
                .collect(Collectors.toMap(i -> "D" + i, i -> i == 0 ? "p ⊃ p" : "D" + (i - 1) + " ∧ D" + (i - 1)));
        Judgment goal = new Parser(nj.notation(), doubling).goal("⊢ D200");
        assertThat(found(new ProofSearch().derive(nj, goal)).lemmas()).hasSizeBetween(1, 200);
    }

    @Test
    void doesNotReuseAProofWhereAFreshOneIsShorter() {
        Random random = new Random(4);
        String clauses = IntStream.range(0, 150)
                .mapToObj(i -> random.ints(3, 0, 25)
                        .mapToObj(atom -> (random.nextBoolean() ? "p" : "¬p") + atom)
                        .collect(Collectors.joining(" ∨ ")))
                .collect(Collectors.joining(", "));
        assertThat(Proofs.steps(found(derive("nj", clauses + " ⊢ ⊥")))).isLessThan(2_500);
    }

    @Test
    void takesADeeplyNestedGoal() {
        int depth = Rounds.LONG ? 20_000 : 3_000;
        String goal = IntStream.range(0, depth).mapToObj(i -> "p" + i + " ⊃ ").collect(Collectors.joining());
        assertThat(DeepStack.call(() -> Proofs.steps(found(derive("ipl", goal + "p0")))))
                .isEqualTo(depth + 1);
    }

    @Test
    void keepsTheTitleAndTheNoteOfAGoalFile() {
        String file = "{\"system\": \"nj\", \"goal\": \"p -> p\", \"title\": \"I\", \"note\": \"Sheet 1\"}";
        assertThat(Cli.withInput(file, "derive", "-").out()).contains("\"title\": \"I\"", "\"note\": \"Sheet 1\"");
    }

    @Test
    void compareTakesATptpProblemClassically() {
        assertThat(Cli.withInput("fof(c, conjecture, p | ~p).", "compare", "-").out())
                .contains("standard");
    }

    @Test
    void isUndecidedWhenTheTimeIsUp() {
        assertThatThrownBy(() -> DeepStack.call(Map.of(Limit.SEARCH_SECONDS, 0L), () -> derive("nj", "p ∨ ¬p")))
                .isInstanceOf(LimitReached.class)
                .hasMessageContaining("--limit search-seconds");
    }

    @Test
    void decidesTheProblemsOfIltp() {
        for (List<String> row : Cases.table("iltp/status.tsv")) {
            Document problem = TptpReader.read(SourceFiles.read(Cases.path("iltp/" + row.get(0))), null);
            assertThat(new ProofSearch().derive(problem.system(), problem.goal()))
                    .as(row.get(0))
                    .isInstanceOf(row.get(1).equals("Theorem") ? Answer.Found.class : Answer.Impossible.class);
        }
    }
}
