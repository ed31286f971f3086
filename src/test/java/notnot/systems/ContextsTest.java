package notnot.systems;

import static notnot.systems.OwnSystem.judge;
import static notnot.systems.OwnSystem.sequents;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import notnot.kernel.Checker;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.kernel.Status;
import notnot.kernel.Step;
import notnot.limits.DeepStack;
import notnot.limits.Limit;
import notnot.syntax.Parser;
import notnot.testing.OnDeepStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** How the contexts of a rule are matched: as sets, multisets and lists; whole, split or mapped. */
@ExtendWith(OnDeepStack.class)
class ContextsTest {
    private static final String SET = sequents("set", "");
    private static final String MULTISET = sequents("multiset", "");
    private static final String LIST = sequents("list", "");
    private static final String SHARED = sequents("set", ", \"shared\": true");

    @Test
    void orderAndRepetitionCountAsTheKindSays() {
        String rule = "rule Γ ⊢ A ==> Γ ⊢ □A\n";
        judge(SET, rule + "p, q ⊢ r ==> «q, p, q¦p¦p, q, r» ⊢ □r");
        judge(MULTISET, rule + "p, q, p ⊢ r ==> «q, p, p¦p, q¦p, q, q¦p, q, p, p» ⊢ □r");
        judge(LIST, rule + "p, q, p ⊢ r ==> «p, q, p¦q, p, p¦p, q¦q, p» ⊢ □r");
    }

    @Test
    void aContextWithoutALetterIsExact() {
        for (String kind : List.of(SET, MULTISET, LIST)) {
            judge(kind, """
                    rule A ⊢ A
                    «p¦¦q¦p, q¦q, p» ⊢ p
                    rule ⊢ A ==> ⊢ □A
                    «¦p» ⊢ p ==> «¦p» ⊢ □p
                    rule B ⊢ A
                    «q¦¦p, q» ⊢ p
                    rule □B, B ⊢ A
                    «□q, q¦□q, r¦□q¦q¦r, □q, q¦□q, q, r» ⊢ p
                    """);
        }
    }

    @Test
    void aMultisetIsSplitWithNothingLostOrUsedTwice() {
        judge(MULTISET, """
                rule Γ ⊢ A ;; Δ ⊢ B ==> Γ, Δ ⊢ A ⊗ B
                p, q ⊢ a ;; p ⊢ b ==> «p, p, q¦p, q¦p, q, q¦p, p, q, r» ⊢ a ⊗ b
                ⊢ a ;; ⊢ b ==> «¦p» ⊢ a ⊗ b
                rule Γ ⊢ A ;; Δ, B ⊢ C ==> Γ, Δ, A ⊸ B ⊢ C
                a ⊸ c ⊢ a ;; b, b ⊢ c ==> «b, a ⊸ b, a ⊸ c¦a ⊸ b, a ⊸ c¦b, a ⊸ b¦b, b, a ⊸ b, a ⊸ c» ⊢ c
                rule Γ ⊢ A ==> Γ, Γ ⊢ A
                p, q ⊢ a ==> «p, p, q, q¦p, q¦p, p, q» ⊢ a
                rule Γ, Γ ⊢ A
                «p, q, q, p¦p, q, p¦p, q» ⊢ a
                rule Γ, B, B ⊢ A
                «p, q, p¦p, q, r» ⊢ a
                """);
    }

    @Test
    void aSplitThatNoPremiseShowsIsSearchedFor() {
        judge(MULTISET, """
                rule Γ, Δ ⊢ A ;; Δ, Σ ⊢ B ==> Γ, Δ, Σ ⊢ A ⊗ B
                p, q ⊢ a ;; q, r ⊢ b ==> «r, q, p¦p, r¦p, q, r, r¦p, p, q, r» ⊢ a ⊗ b
                p, q ⊢ a ;; q, r ⊢ b ==> p, q, q, r ⊢ a ⊗ b
                rule Δ ⊢ A ==> Γ, Δ ⊢ A
                p, p ⊢ a ==> «p, q, p¦p, q» ⊢ a
                rule Δ ⊢ A ==> Δ, Γ ⊢ A
                p, p ⊢ a ==> «p, q, p¦p, q» ⊢ a
                rule Δ ⊢ A ==> Γ, Δ, Δ ⊢ A if Γ ⊆ modal
                p ⊢ a ==> «p, □q, p¦p, q, p¦p, □q» ⊢ a
                """);
        judge(SET, """
                rule Γ, Δ ⊢ A ;; Δ, Σ ⊢ B ==> Γ, Δ, Σ ⊢ A ⊗ B
                p, q ⊢ a ;; q, r ⊢ b ==> «r, q, p¦p, r¦p, q, r, s» ⊢ a ⊗ b
                """);
    }

    @Test
    void thePartsOfASetMayOverlap() {
        judge(SET, """
                rule Γ ⊢ A ;; Δ ⊢ B ==> Γ, Δ ⊢ A ⊗ B
                p, q ⊢ a ;; q, r ⊢ b ==> «p, q, r¦p, q¦q, r¦p, q, r, s» ⊢ a ⊗ b
                rule Γ, A, B ⊢ C ==> Γ, A ⊗ B ⊢ C
                «p, a, b¦p, a¦a, b¦p, a, b, q» ⊢ c ==> p, a ⊗ b ⊢ c
                a ⊗ b, a, b ⊢ c ==> a ⊗ b ⊢ c
                a ⊢ c ==> a ⊗ «a¦b» ⊢ c
                rule Δ ⊢ A ==> Γ, Δ ⊢ A
                p, q ⊢ a ==> «q, r, p¦q, r» ⊢ a
                """);
    }

    @Test
    void aListKeepsItsOrderThroughASplit() {
        judge(LIST, """
                rule Γ ⊢ A ;; Δ ⊢ B ==> Γ, Δ ⊢ A ⊗ B
                p, q ⊢ a ;; r ⊢ b ==> «p, q, r¦r, p, q¦p, r, q¦p, q¦p, q, r, r» ⊢ a ⊗ b
                rule Δ ⊢ A ;; Γ, B, Σ ⊢ C ==> Γ, Δ, A ⊸ B, Σ ⊢ C
                q ⊢ a ;; b, b, r ⊢ c ==> «b, q, a ⊸ b, r¦b, a ⊸ b, q, r¦q, b, a ⊸ b, r¦b, q, a ⊸ b» ⊢ c
                q ⊢ a ;; b, b, r ⊢ c ==> q, a ⊸ b, b, r ⊢ c
                rule A, Γ ⊢ B ==> Γ ⊢ A ⊸ B
                «a, p¦p, a¦p¦q, a, p» ⊢ b ==> p ⊢ a ⊸ b
                rule Γ, A, Δ ⊢ A
                «p, a, q¦p, q¦» ⊢ a
                rule Δ ⊢ A ==> Γ, Δ ⊢ A
                p, q ⊢ a ==> «r, p, q¦p, q, r¦r, q, p¦q» ⊢ a
                rule Γ ⊢ A ==> Γ, Δ ⊢ A
                p, q ⊢ a ==> «p, q, r¦r, p, q¦q, p, r¦p» ⊢ a
                """);
    }

    @Test
    void aFormAroundALetterAppliesToEachEntry() {
        for (String kind : List.of(SET, MULTISET, LIST)) {
            judge(kind, """
                    rule Γ ⊢ A ==> □Γ ⊢ □A
                    p, □q ⊢ a ==> «□p, □□q¦□p, □q¦p, □□q¦□p¦□p, □□q, □r» ⊢ □a
                    ⊢ a ==> «¦□p» ⊢ □a
                    rule □Γ ⊢ A ==> □Γ ⊢ □A
                    □p, □q ⊢ a ==> «□p, □q¦□p» ⊢ □a
                    wrong □p, q ⊢ a ==> □p, q ⊢ □a
                    rule □Γ ⊢ A ==> Δ, □Γ ⊢ □A
                    □p ⊢ a ==> q, □r, «□p¦p» ⊢ □a
                    wrong □p, q ⊢ a ==> □p, q ⊢ □a
                    rule Γ ⊢ A ==> B ⊸ Γ ⊢ B ⊸ A
                    p, q ⊢ a ==> b ⊸ p, «b¦c» ⊸ q ⊢ b ⊸ a
                    rule Γ ⊗ Γ ⊢ A
                    p ⊗ p, q ⊗ «q¦p» ⊢ a
                    rule □Γ, Δ ⊢ A if Δ ⊆ Γ
                    □p, □q, «q¦r» ⊢ a
                    """);
        }
    }

    @Test
    void atMostBoundsConclusionAndPremises() {
        judge(sequents("multiset", ", \"atMost\": 2"), """
                rule Γ ⊢ A
                «p, q¦p, q, r¦p, p, p» ⊢ a
                rule Γ, A ⊢ B ==> Γ ⊢ A ⊸ B
                p, a ⊢ b ==> p ⊢ a ⊸ b
                wrong p, q, a ⊢ b ==> p, q ⊢ a ⊸ b
                """);
    }

    @Test
    void onlyASharedContextIsWeakenedForALemmaOrOnRequest() {
        String rule = "Γ, A ⊢ B ==> Γ ⊢ A ⊸ B";
        for (String kind : List.of("set", "multiset", "list")) {
            ProofSystem shared = OwnSystem.of(sequents(kind, ", \"shared\": true"), rule);
            ProofSystem exact = OwnSystem.of(sequents(kind, ""), rule);
            for (boolean lemma : List.of(true, false)) {
                assertThat(weakened(shared, "p ⊢ b", "p, q ⊢ a ⊸ b", lemma)).isEqualTo(Status.INCOMPLETE);
                assertThat(weakened(shared, "p, r ⊢ b", "p, q ⊢ a ⊸ b", lemma)).isEqualTo(Status.INVALID);
                assertThat(weakened(exact, "p, q, a ⊢ b", "p, q ⊢ a ⊸ b", lemma))
                        .isEqualTo(Status.INCOMPLETE);
                assertThat(weakened(exact, "p ⊢ b", "p, q ⊢ a ⊸ b", lemma)).isEqualTo(Status.INVALID);
            }
        }
        ProofSystem counted = OwnSystem.of(sequents("multiset", ", \"shared\": true"), rule);
        assertThat(weakened(counted, "p, p ⊢ b", "p, q ⊢ p ⊸ b", true)).isEqualTo(Status.INCOMPLETE);
        assertThat(weakened(counted, "p, p ⊢ b", "p, q ⊢ a ⊸ b", true)).isEqualTo(Status.INVALID);
    }

    @Test
    void weakeningMustNotHideADeclaration() {
        ProofSystem system =
                OwnSystem.of(ConditionsTest.declarations("list", ", \"shared\": true"), "Γ ⊢ t ==> Γ ⊢ s(t)");
        for (String declared : List.of("x:%s", "x ↦ %s")) {
            String first = declared.formatted("a");
            String second = declared.formatted("b");
            assertThat(weakened(system, first + " ⊢ x", second + ", " + first + " ⊢ s(x)", true))
                    .isEqualTo(Status.INCOMPLETE);
            assertThat(weakened(system, first + " ⊢ x", first + ", " + second + " ⊢ s(x)", true))
                    .isEqualTo(Status.INVALID);
            assertThat(weakened(system, first + ", " + second + " ⊢ x", first + ", " + second + ", y ⊢ s(x)", true))
                    .isEqualTo(Status.INCOMPLETE);
        }
    }

    @Test
    void aContextIsLeftOutOnlyWhereTheRuleDeterminesIt() {
        judge(SHARED, """
                rule Γ, A ⊢ B ==> Γ ⊢ A ⊸ B
                «b¦a» ==> p ⊢ a ⊸ b
                rule Γ ⊢ A ;; Δ ⊢ B ==> Γ ⊢ A ⊗ B
                a ;; «q ⊢ b¦b» ==> p ⊢ a ⊗ b
                rule Γ ⊢ A ==> Δ, □Γ ⊢ □A
                p ⊢ a ==> «□p¦p», q ⊢ □a
                """);
    }

    @Test
    void aSearchPastTheBudgetIsUndecided() {
        ProofSystem system = OwnSystem.of(MULTISET, "Γ, Δ ⊢ A if Γ ⊆ modal if Δ ⊆ modal");
        assertThat(status(system, hypotheses(6))).isEqualTo(Status.INVALID);
        assertThat(status(system, hypotheses(12))).isEqualTo(Status.UNDECIDED);
    }

    private static String hypotheses(int count) {
        return IntStream.range(0, count).mapToObj(i -> "p" + i).collect(Collectors.joining(", ", "", " ⊢ a"));
    }

    private static Status status(ProofSystem system, String axiom) {
        Step root = Step.of(OwnSystem.RULE, new Parser(system.notation()).judgment(axiom), List.of());
        Derivation derivation = new Derivation(system, root, Map.of(), null, false, null, null);
        return DeepStack.call(
                Map.of(Limit.READINGS, 1_000L), () -> Checker.check(derivation).status());
    }

    /** The premise is a hole: a lemma, or else a step under implicit weakening. */
    private static Status weakened(ProofSystem system, String premise, String conclusion, boolean lemma) {
        Parser parser = new Parser(system.notation());
        Step hole = Step.of(Step.HOLE, parser.judgment(premise), List.of());
        Step root = Step.of(OwnSystem.RULE, parser.judgment(conclusion), List.of(lemma ? Step.use("l") : hole));
        return Checker.check(
                        new Derivation(system, root, lemma ? Map.of("l", hole) : Map.of(), null, !lemma, null, null))
                .status();
    }
}
