package notnot.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.limits.DeepStack;
import notnot.limits.LimitReached;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/** Checks a derivation: each lemma once, then the root, then the goal. The only maker of a {@link Verdict}. */
public final class Checker {
    // Past this many steps, keeping the inferences would cost more than checking them.
    private static final long WORTH_KEEPING = 100_000;

    /** The rules that a step may be an instance of, and the short way to match if there is just one. */
    record Candidates(List<Rule> rules, @Nullable PlainMatcher plain) {}

    private final Derivation derivation;
    private long room;
    private final Map<String, Inference> lemmas = new LinkedHashMap<>();
    private final Set<String> started = new HashSet<>();
    private final Set<String> wrongLemmas = new HashSet<>();
    private final Map<@Nullable String, Candidates> named = new HashMap<>();
    private final List<Fault> faults = new ArrayList<>();

    private Checker(Derivation derivation, long room) {
        this.derivation = derivation;
        this.room = room;
    }

    /** A lemma that is missing or uses itself, which no reader lets through, is an illegal argument. */
    public static Verdict check(Derivation derivation) {
        return DeepStack.call(() -> {
            Checker checker = new Checker(derivation, WORTH_KEEPING);
            Verdict verdict = checker.verdict();
            if (checker.room >= 0) {
                return verdict;
            }
            return verdict.faults().isEmpty() ? verdict.withoutInferences() : checkKeepingAll(derivation);
        });
    }

    /** The same verdict, with all its inferences at once: for a caller that will go on to use them. */
    public static Verdict checkKeepingAll(Derivation derivation) {
        return DeepStack.call(() -> new Checker(derivation, Long.MAX_VALUE).verdict());
    }

    /** Checks what this program built. A wrong step there is our own bug, never the user's verdict. */
    public static Checked certify(Derivation built) {
        Verdict verdict = check(built);
        for (Fault fault : verdict.faults()) {
            if (verdict.status() == Status.UNDECIDED && fault.reason() instanceof Fault.Undecided undecided) {
                throw new LimitReached(undecided.limit());
            }
        }
        return verdict.checked().orElseThrow(() -> new Rejected(verdict));
    }

    private Verdict verdict() {
        derivation.lemmas().keySet().forEach(this::lemma);
        TreeChecker tree = new TreeChecker(this, derivation);
        Inference root = tree.root(derivation.root(), StepPath.ROOT);
        faults.addAll(tree.faults());
        Judgment goal = derivation.goal();
        if (goal != null && !root.conclusion().sameAs(goal.standingAlone())) {
            faults.removeIf(fault -> fault.at().equals(root) && fault.status() != Status.INVALID);
            if (faults.stream().noneMatch(fault -> fault.at().equals(root))) {
                faults.add(new Fault(root, StepPath.ROOT, new Fault.WrongEnd(goal.standingAlone())));
            }
        }
        return new Verdict(derivation, new Verdict.Inferences(root, lemmas), faults);
    }

    Inference lemma(String name) {
        Inference lemma = lemmas.get(name);
        if (lemma != null) {
            return lemma;
        }
        Step step = derivation.lemmas().get(name);
        if (step == null || !started.add(name)) {
            throw new IllegalArgumentException("the lemma " + name + " is missing or uses itself");
        }
        TreeChecker tree = new TreeChecker(this, derivation);
        lemma = tree.root(step, StepPath.lemma(name));
        faults.addAll(tree.faults());
        if (tree.errors() > 0) {
            wrongLemmas.add(name);
        }
        lemmas.put(name, lemma);
        return lemma;
    }

    /** All rules for a step that names none, and none if the name is unknown. */
    Candidates candidates(@Nullable String name) {
        Candidates candidates = named.get(name);
        if (candidates == null) {
            ProofSystem system = derivation.system();
            List<Rule> rules = name == null ? system.rules() : system.rulesNamed(name);
            candidates = new Candidates(rules, rules.size() == 1 ? PlainMatcher.of(system, rules.get(0)) : null);
            named.put(name, candidates);
        }
        return candidates;
    }

    /** Whether one more inference is to keep its premises. */
    boolean keeps() {
        return --room >= 0;
    }

    boolean isWrong(String lemma) {
        return wrongLemmas.contains(lemma);
    }
}
