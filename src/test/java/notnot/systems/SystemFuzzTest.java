package notnot.systems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import notnot.explain.Faults;
import notnot.explain.RuleFigure;
import notnot.kernel.Checker;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.kernel.Rule;
import notnot.kernel.Step;
import notnot.limits.DeepStack;
import notnot.limits.Limit;
import notnot.limits.LimitReached;
import notnot.syntax.Judgment;
import notnot.syntax.Parser;
import notnot.syntax.Printer;
import notnot.syntax.SyntaxError;
import notnot.testing.Rounds;
import notnot.text.JsonText;
import notnot.text.Unreadable;
import org.junit.jupiter.api.Test;

/** A damaged system file is refused with a place, or else gives a system that prints, reads and checks without a crash. */
class SystemFuzzTest {
    private static final int ROUNDS = Rounds.of("notnot.rounds", 150, 400);
    private static final List<String> SEEDS = List.of(
            "lj",
            "dill",
            "call-by-need",
            "system-f",
            "catch-throw",
            "reflect-reify",
            "cpl-annotated",
            "nj",
            "stlc",
            "lambda-2",
            "untyped");
    private static final Pattern VALUE =
            Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|true|false|\\d+|\\[[^\\[\\]{}\"]*(?:\"[^\"]*\"[, ]*)*]");
    private static final List<String> VALUES = List.of(
            "null true 0 7 [] {} \"\" [\"\"] \"x\" [\"x\"] \"A\" \"Γ\" \"set\" \"list\" \"term\" \"type\" [[]] [{}]"
                    .split(" "));
    private static final List<String> PIECES = List.of(
            "x y A B M t Γ Δ Γ' , ( ) . : ; ⊢ | ¬ λx. ∀x. {x:=A} {x:=t} {x:=M} [A/x] [ ] ^ · ∈ ∉ ⊆ = ≤ ≠ fv( dom( □ _ 1 =β ⊥ 𝐴"
                    .split(" "));

    @Test
    void damagedFiles() {
        List<String> files = SEEDS.stream()
                .map(name -> JsonText.indented(Systems.named(name).description().definition(), ""))
                .toList();
        int loaded = DeepStack.call(Map.of(Limit.READINGS, 2_000L, Limit.FUEL, 2_000L), () -> {
            int count = 0;
            for (int round = 0; round < ROUNDS; round++) {
                Random random = new Random(round * 31L + Long.getLong("notnot.seed", 0));
                String file = files.get(round % files.size());
                List<String> changes = new ArrayList<>();
                for (int left = 1 + random.nextInt(2); left > 0; left--) {
                    file = damaged(file, random, changes);
                }
                try {
                    count += isUsable(file) ? 1 : 0;
                } catch (RuntimeException | AssertionError | StackOverflowError e) {
                    throw new AssertionError(SEEDS.get(round % files.size()) + " with " + changes, e);
                }
            }
            return count;
        });
        assertThat(loaded).isBetween(ROUNDS / 20, ROUNDS - ROUNDS / 20);
    }

    /** Each rule, with its letters read as names, is tried as a step whose rule is left out. */
    private static boolean isUsable(String file) {
        ProofSystem system;
        try {
            system = OwnSystem.load(file);
        } catch (Unreadable e) {
            assertThat(e.place()).as(e.reason()).isNotNull();
            return false;
        }
        Legend.lines(system);
        for (Rule rule : system.rules()) {
            assertThat(RuleFigure.lines(rule)).isNotEmpty();
            try {
                List<Step> premises = rule.premises().stream()
                        .<Step>map(premise -> Step.of(Step.HOLE, instance(system, premise.written()), List.of()))
                        .toList();
                Step root = new Step.Claim(
                        null, instance(system, rule.conclusion().written()).standingAlone(), premises, null, null, 0);
                Derivation derivation =
                        new Derivation(system, root, Map.of(), null, premises.size() % 2 == 0, null, null);
                Checker.check(derivation).faults().forEach(fault -> Faults.explain(derivation, fault));
            } catch (SyntaxError | LimitReached e) {
                // Not every letter can be read as a name.
            }
        }
        return true;
    }

    private static Judgment instance(ProofSystem system, Judgment schema) {
        Parser parser = new Parser(system.notation());
        String text = Printer.whole()
                .text(schema)
                .replaceAll("\\{[^}]*:=[^}]*}", "")
                .replaceAll("(?<![^ (])[ΓΔΣΘ]['\\d]*(?![^ ,;)])", "·");
        return parser.judgment(text);
    }

    private static String damaged(String file, Random random, List<String> changes) {
        List<MatchResult> values = VALUE.matcher(file)
                .results()
                .filter(found -> !file.startsWith(":", found.end()))
                .toList();
        MatchResult target = values.get(random.nextInt(values.size()));
        String old = target.group();
        int at = 1 + random.nextInt(Math.max(1, old.length() - 1));
        String changed = switch (old.startsWith("\"") ? random.nextInt(6) : random.nextInt(2)) {
            case 0 -> VALUES.get(random.nextInt(VALUES.size()));
            case 1 -> values.get(random.nextInt(values.size())).group();
            case 2 -> old.substring(0, at) + old.substring(Math.min(old.length() - 1, at + 1 + random.nextInt(4)));
            case 3 -> old.replaceFirst("(?<=^.{" + at + ",99})\\p{L}", PIECES.get(random.nextInt(9)));
            default -> old.substring(0, at) + PIECES.get(random.nextInt(PIECES.size())) + " " + old.substring(at);
        };
        changes.add(old + " as " + changed);
        return file.substring(0, target.start()) + changed + file.substring(target.end());
    }
}
