package notnot.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import notnot.formats.Document;
import notnot.formats.json.DerivationReader;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.limits.DeepStack;
import notnot.systems.Systems;
import notnot.testing.Examples;
import notnot.testing.Rounds;
import notnot.text.SourceFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The judgments of the examples, damaged at random. Each is refused at a place in it, or else prints as a text that
 * reads back as the same judgment. {@code -Dnotnot.rounds} sets the rounds for each system.
 */
class ParserFuzzTest {
    private static final int ROUNDS = Rounds.of("notnot.rounds", 100, 300);
    private static final List<String> PIECES = Stream.concat(
                    Spellings.groups().stream().flatMap(List::stream),
                    Stream.of(("( ) ( ) , . : [ ] { } ^ ᵀ _ ' ′ $ \\, \\alpha \\alpha_1 x y x' A T N 0 true false fun "
                                    + "forall Pi Box λx. λx:A. Πx:*. é \u0301 \u200B \u00A0 \n \0 \uD835 𝐴 ﬁ ₁ ?")
                            .split(" ")))
            .toList();

    private static final List<String> NAME_PIECES = List.of(
            ",,,x,_{1},e,T,o,0,_,',′,’,ᵀ,₁,é,\u0301,\u0338,\u00AD,𝐴,𝜆,𝛱,𝒜,ﬁ,ｔ,µ,λ,Π,\u2126,\u212A,\u037E,\u1FEF,ǀ,⊥,$,\\alpha,\\pi,\\Pi,\\lambda,\\mu,\\varphi,fun,true,Box"
                    .split(","));

    @Test
    void aDamagedJudgmentIsRefusedOrReadsBack() {
        Map<ProofSystem, List<String>> samples = samples();
        int read = DeepStack.call(() -> samples.entrySet().stream()
                .mapToInt(system -> fuzz(system.getKey(), system.getValue()))
                .sum());
        assertThat(read).isBetween(samples.size() * ROUNDS / 50, samples.size() * ROUNDS / 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            nk;            %1$s, A ⊢ ¬%1$s ∨ (%1$s)
            cpl-annotated; ⊢ %1$s ⊃^T %1$s, N
            lambda-C;      %1$s:* ⊢ λ%1$s:*. %1$s %1$s : *
            """)
    void whateverPassesForANameReadsBack(String system, String judgment) {
        Random random = new Random(10);
        int read = 0;
        for (int round = 0; round < ROUNDS * 3; round++) {
            String name = any(NAME_PIECES, random) + any(NAME_PIECES, random) + any(NAME_PIECES, random);
            read += isRead(Systems.named(system), judgment.formatted(name)) ? 1 : 0;
        }
        assertThat(read).isBetween(ROUNDS / 2, ROUNDS * 5 / 2);
    }

    private static int fuzz(ProofSystem system, List<String> samples) {
        Random random = new Random(9);
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            read += isRead(system, damaged(samples, random)) ? 1 : 0;
        }
        return read;
    }

    private static boolean isRead(ProofSystem system, String text) {
        Judgment judgment;
        try {
            judgment = new Parser(system.notation()).goal(text);
        } catch (SyntaxError refusal) {
            assertThat(refusal.offset()).as("%s: %s", system.name(), text).isBetween(0, text.length());
            assertThat(refusal.reason()).as("%s: %s", system.name(), text).doesNotStartWith("expected ,");
            return false;
        } catch (RuntimeException crash) {
            throw new AssertionError(system.name() + ": " + text, crash);
        }
        String printed = Printer.whole().text(judgment);
        try {
            assertThat(new Parser(system.notation()).goal(printed).sameAs(judgment))
                    .as("%s: %s is printed as %s", system.name(), text, printed)
                    .isTrue();
        } catch (SyntaxError refusal) {
            throw new AssertionError(system.name() + ": " + text + " is printed as " + printed, refusal);
        }
        return true;
    }

    private static String damaged(List<String> samples, Random random) {
        StringBuilder text = new StringBuilder(any(samples, random));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            String other = any(samples, random);
            int from = random.nextInt(other.length());
            String piece = switch (random.nextInt(4)) {
                case 0 -> "";
                case 1 -> any(PIECES, random);
                default -> other.substring(from, Math.min(other.length(), from + 1 + random.nextInt(10)));
            };
            text.replace(at, Math.min(text.length(), at + random.nextInt(3)), piece);
        }
        return text.toString();
    }

    private static String any(List<String> texts, Random random) {
        return texts.get(random.nextInt(texts.size()));
    }

    private static Map<ProofSystem, List<String>> samples() {
        Map<String, ProofSystem> systems = new LinkedHashMap<>();
        Map<ProofSystem, List<String>> samples = new LinkedHashMap<>();
        Examples.json().forEach(file -> {
            Document example = DerivationReader.read(SourceFiles.read(file), file.getParent());
            ProofSystem system = systems.computeIfAbsent(example.system().name(), name -> example.system());
            List<String> texts = samples.computeIfAbsent(system, first -> new ArrayList<>());
            if (example.derivation() == null) {
                texts.add(Printer.brief().text(example.goal()));
            } else {
                collect(example.derivation().root(), texts);
            }
        });
        samples.put(
                Systems.named("lambda-star"),
                List.of(
                        "A:*, x:A ⊢ fun (y z : A) => x : forall y z : A, ¬¬A → A",
                        "⊢ \\A B:*. λx:A. x : ΠA, B:*. A → A"));
        samples.put(Systems.named("df-lambda-U"), List.of("⊥:*, x:¬⊥ ⊢ (λx y. λx. x y) x : (∀A:□. A) → △"));
        return samples;
    }

    private static void collect(Step step, List<String> texts) {
        if (step instanceof Step.Claim claim) {
            texts.add(Printer.brief().text(claim.conclusion()));
            claim.premises().forEach(premise -> collect(premise, texts));
        }
    }
}
