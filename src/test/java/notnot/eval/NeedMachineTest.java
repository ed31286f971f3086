package notnot.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import notnot.limits.DeepStack;
import notnot.limits.Limit;
import notnot.limits.LimitReached;
import notnot.syntax.Notation;
import notnot.syntax.Parser;
import notnot.systems.Systems;
import notnot.testing.Cli;
import notnot.testing.OnDeepStack;
import notnot.testing.Rounds;
import notnot.text.Unreadable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(OnDeepStack.class)
class NeedMachineTest {
    private static final Notation NOTATION = Systems.named("call-by-need").notation();
    private static final int ROUNDS = Rounds.of("notnot.rounds", 60, 150);
    private static final int STEPS = 60;

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ⟨μα. ⟨a ∥ α⟩ ∥ μ̃x. ⟨b ∥ tp⟩⟩                  @ store                @ ⟨b ∥ tp⟩ [x := μα. ⟨a ∥ α⟩]
            μα. ⟨a ∥ b · α⟩                                @ catch                @ ⟨a ∥ b · tp⟩
            ⟨x ∥ tp⟩ [w := b][x := a][y := x]              @ force update         @ ⟨a ∥ tp⟩ [w := b][x := a][y := x]
            ⟨λx. b ∥ a · tp⟩                               @ β store              @ ⟨b ∥ tp⟩ [x := a]
            ⟨λx. x ∥ x · tp⟩                               @ β store force update @ ⟨x ∥ tp⟩ [x1 := x]
            ⟨y ∥ μ̃[x]. ⟨x ∥ y · tp⟩ [y := b]⟩             @ update               @ ⟨y ∥ y1 · tp⟩ [x := y][y1 := b]
            ⟨x ∥ α⟩ [x := a]                               @ ''                   @ ⟨x ∥ α⟩ [x := a]
            """)
    void takesTheStepsOfTheFigure(String program, String rules, String result) {
        List<String> taken = new ArrayList<>();
        assertThat(run(program, taken)).isEqualTo(result);
        assertThat(String.join(" ", taken)).isEqualTo(rules);
    }

    @Test
    void aStoredTermIsEvaluatedOnce() {
        Cli run = Cli.run("run", "--trace", "derivations/herbelin-miquey/call-by-need-sharing.json");
        assertThat(run.out().lines().filter(line -> line.startsWith("⟨μα.") && line.endsWith("catch")))
                .hasSize(1);
        assertThat(run.out().lines().filter(line -> line.endsWith("force x"))).hasSize(2);
        assertThat(run.out().lines().toList()).last().asString().startsWith("⟨a ∥ tp⟩");
    }

    @Test
    void aGoalRunsWithoutATyping() {
        Cli run = Cli.withInput("{\"system\": \"call-by-need\", \"goal\": \"<λx. x || a :: tp>\"}", "run", "-");
        assertThat(run.out()).isEqualTo("⟨a ∥ tp⟩ [x := a]\n");
    }

    @Test
    void aMalformedWaitingContextIsRefused() {
        for (String command : List.of("⟨a ∥ tp⟩", "⟨x ∥ α⟩", "⟨λy. y ∥ tp⟩")) {
            assertThatThrownBy(() -> run("⟨a ∥ μ̃[x]. " + command + " ε⟩", new ArrayList<>()))
                    .isInstanceOf(Unreadable.class);
        }
    }

    @Test
    void agreesWithAMachineThatRenamesEveryBinderAtEveryCopy() {
        Random random = new Random(8);
        int resumedTwice = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Tree program = command(random, List.of("a", "b"), List.of(), 6);
            Naive naive = new Naive(program);
            List<String> taken = new ArrayList<>();
            try {
                String result =
                        DeepStack.call(Map.of(Limit.RUN_STEPS, (long) STEPS), () -> run(program.toString(), taken));
                Tree head = naive.command.parts().get(0);
                assertThat(result)
                        .as("%s", program)
                        .startsWith("⟨" + (head.kind().equals("λ") ? "λ" : head.name() + " "));
            } catch (LimitReached e) {
                assertThat(naive.rules).hasSize(STEPS);
            }
            assertThat(taken).as("%s", program).isEqualTo(naive.rules);
            resumedTwice += count(taken, "update") > count(taken, "force") ? 1 : 0;
        }
        assertThat(resumedTwice).isGreaterThan(ROUNDS / 50);
    }

    private static long count(List<String> rules, String rule) {
        return rules.stream().filter(rule::equals).count();
    }

    private static String run(String program, List<String> rules) {
        Machine.Options options = new Machine.Options(
                false,
                false,
                line -> rules.add(line.substring(line.lastIndexOf('→')).split(" ", -1)[1]));
        return new NeedMachine(NOTATION).run(new Parser(NOTATION).goal(program), options);
    }

    private static Tree command(Random random, List<String> terms, List<String> contexts, int depth) {
        String x = "x" + random.nextInt(3);
        Tree context = depth > 0 && random.nextInt(5) < 2 + depth / 3
                ? new Tree("μ̃", x, command(random, with(terms, x), contexts, depth - 1))
                : stack(random, terms, contexts, depth);
        return new Tree("∥", "", term(random, terms, contexts, depth), context);
    }

    private static Tree stack(Random random, List<String> terms, List<String> contexts, int depth) {
        return depth > 0 && random.nextInt(5) < 2
                ? new Tree("·", "", term(random, terms, contexts, depth - 1), stack(random, terms, contexts, depth - 1))
                : new Tree("", contexts.isEmpty() ? "tp" : contexts.get(random.nextInt(contexts.size())));
    }

    private static Tree term(Random random, List<String> terms, List<String> contexts, int depth) {
        int choice = depth <= 0 ? 0 : random.nextInt(5);
        String name = (choice == 1 ? "x" : "k") + random.nextInt(3);
        return switch (choice) {
            case 0 -> new Tree("", terms.get(terms.size() - 1 - random.nextInt(Math.max(1, terms.size() - 2))));
            case 1 -> new Tree("λ", name, term(random, with(terms, name), contexts, depth - 1));
            case 2 -> new Tree("μ", name, command(random, terms, with(contexts, name), depth - 1));
            default -> {
                // A function that, when called, returns once more to where it was first wanted.
                Tree again =
                        new Tree("∥", "", term(random, terms, with(contexts, name), depth - 1), new Tree("", name));
                yield new Tree(
                        "μ",
                        name,
                        new Tree("∥", "", new Tree("λ", "y", new Tree("μ", "j", again)), new Tree("", name)));
            }
        };
    }

    private static List<String> with(List<String> names, String last) {
        List<String> longer = new ArrayList<>(names);
        longer.add(last);
        return longer;
    }

    /** A waiting context binds its name, and then that of each cell among its parts, the last of which is F. */
    private record Tree(String kind, String name, List<Tree> parts) {
        Tree(String kind, String name, Tree... parts) {
            this(kind, name, List.of(parts));
        }

        @Override
        public String toString() {
            String inner = parts.stream().map(Tree::toString).collect(Collectors.joining(" " + kind + " "));
            return kind.isEmpty()
                    ? name
                    : kind.equals("∥")
                            ? "⟨" + inner + "⟩"
                            : kind.equals("·") ? "(" + inner + ")" : "(" + kind + name + ". " + inner + ")";
        }
    }

    private static final class Naive {
        final List<String> rules = new ArrayList<>();
        final List<Tree> store = new ArrayList<>();
        Tree command;
        int names;

        Naive(Tree program) {
            command = copy(program, Map.of());
            while (rules.size() < STEPS
                    && step(command.parts().get(0), command.parts().get(1))) {}
        }

        private boolean step(Tree term, Tree context) {
            int position =
                    store.stream().map(Tree::name).toList().indexOf(term.kind().isEmpty() ? term.name() : "");
            if (context.kind().equals("μ̃")) {
                store.add(new Tree("cell", context.name(), term));
                return to("store", context.parts().get(0));
            }
            if (term.kind().equals("μ")) {
                return to("catch", copy(term.parts().get(0), Map.of(term.name(), context)));
            }
            if (context.kind().equals("waiting")) {
                List<Tree> parts = context.parts();
                store.add(new Tree("cell", context.name(), copy(term, Map.of())));
                store.addAll(parts.subList(0, parts.size() - 1));
                return to("update", new Tree("∥", "", term, parts.get(parts.size() - 1)));
            }
            if (position >= 0) {
                List<Tree> later = new ArrayList<>(store.subList(position, store.size()));
                store.subList(position, store.size()).clear();
                Tree forced = later.remove(0).parts().get(0);
                later.add(context);
                return to("force", new Tree("∥", "", forced, new Tree("waiting", term.name(), later)));
            }
            if (term.kind().equals("λ") && context.kind().equals("·")) {
                Tree body =
                        new Tree("∥", "", term.parts().get(0), context.parts().get(1));
                return to("β", new Tree("∥", "", context.parts().get(0), new Tree("μ̃", term.name(), body)));
            }
            return false;
        }

        private boolean to(String rule, Tree next) {
            command = next;
            return rules.add(rule);
        }

        private Tree copy(Tree tree, Map<String, Tree> outer) {
            if (tree.kind().isEmpty()) {
                return outer.containsKey(tree.name()) ? copy(outer.get(tree.name()), Map.of()) : tree;
            }
            Map<String, Tree> inner = new HashMap<>(outer);
            String name = tree.kind().equals("cell") ? "" : bind(tree.name(), inner);
            List<Tree> parts = new ArrayList<>();
            for (Tree part : tree.parts()) {
                Tree made = copy(part, inner);
                parts.add(part.kind().equals("cell") ? new Tree("cell", bind(part.name(), inner), made.parts()) : made);
            }
            return new Tree(tree.kind(), name, parts);
        }

        private String bind(String name, Map<String, Tree> renaming) {
            String fresh = "v" + names++;
            renaming.put(name, new Tree("", fresh));
            return fresh;
        }
    }
}
