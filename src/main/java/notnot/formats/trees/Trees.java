package notnot.formats.trees;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import notnot.formats.Document;
import notnot.kernel.Checker;
import notnot.kernel.Derivation;
import notnot.kernel.Fault;
import notnot.kernel.ProofSystem;
import notnot.kernel.Status;
import notnot.kernel.Step;
import notnot.limits.DeepStack;
import notnot.systems.Systems;
import notnot.text.Place;
import notnot.text.Unreadable;
import org.jspecify.annotations.Nullable;

/** Reads a figure in the system that is asked for, or else in the weakest that it fits. */
public final class Trees {
    private static final List<String> OTHER_LOGICS = List.of("cpl-annotated", "lj", "lk");
    private static final List<String> TYPE_SYSTEMS = List.of(
            "stlc",
            "lambda-arrow",
            "lambda-2",
            "lambda-P",
            "lambda-weak-omega",
            "lambda-P2",
            "lambda-omega",
            "lambda-P-weak-omega",
            "lambda-C");

    private record Candidate(Derivation derivation, long errors, long holes) {
        boolean beats(@Nullable Candidate other) {
            return other == null || errors < other.errors || (errors == other.errors && holes < other.holes);
        }
    }

    private final Place start;
    private final Line root;
    private final Map<String, String> legend;
    private final long drawnHoles;
    private @Nullable Candidate best;
    private @Nullable Unreadable unreadable;

    private Trees(Place start, Line root, Map<String, String> legend) {
        this.start = start;
        this.root = root;
        this.legend = legend;
        this.drawnHoles = root.all().stream()
                .filter(line -> line.kind() == Line.Kind.HOLE)
                .count();
    }

    /**
     * A tree that is right in no system is read in the one where it has the fewest errors, and then the fewest holes: a bar over
     * {@code A ∨ ¬A} is a hole in {@code nj}, but a rule in {@code nk}.
     *
     * @param legend names that stand for formulas or contexts
     */
    public static Document read(Place start, Figure figure, Map<String, String> legend, @Nullable ProofSystem system) {
        return DeepStack.call(() -> {
            Trees trees = new Trees(start, Outline.of(start.source(), figure), legend);
            if (system == null) {
                trees.tryAll();
            } else {
                trees.fits(system, true);
            }
            if (trees.best == null) {
                throw Objects.requireNonNull(trees.unreadable);
            }
            return Document.of(start, trees.best.derivation());
        });
    }

    private void tryAll() {
        if (fitsAny(Dialect.LOGICS, true) || (best != null && best.errors() == 0)) {
            return;
        }
        // Why nk cannot read it says most, since nk has every connective.
        Unreadable inLogic = unreadable;
        if (root.text().contains(":")) {
            // A typing tree that fails here is more likely in a system of its author's than wrong.
            fitsAny(TYPE_SYSTEMS, false);
        } else {
            fitsAny(OTHER_LOGICS, true);
        }
        unreadable = inLogic;
    }

    private boolean fitsAny(List<String> names, boolean evenIfWrong) {
        return names.stream()
                .anyMatch(name -> Systems.find(name)
                        .filter(system -> fits(system, evenIfWrong))
                        .isPresent());
    }

    private boolean fits(ProofSystem system, boolean evenIfWrong) {
        for (Dialect dialect : Dialect.of(system)) {
            Candidate candidate = candidate(dialect);
            if (candidate == null) {
                continue;
            }
            if (candidate.beats(best) && (evenIfWrong || candidate.errors() == 0)) {
                best = candidate;
            }
            if (candidate.errors() == 0 && candidate.holes() <= drawnHoles) {
                return true;
            }
        }
        return false;
    }

    /** On paper, the contexts of natural deduction are as often joined as shared, so weakening may be implicit. */
    private @Nullable Candidate candidate(Dialect dialect) {
        Step steps;
        try {
            steps = Interpreter.steps(start.source(), dialect, root, legend);
        } catch (Unreadable e) {
            unreadable = e;
            return null;
        }
        Candidate exact = checked(dialect, steps, false);
        boolean weakens = exact.errors() > 0 && dialect.isLogic() && writesContexts(steps);
        return weakens ? checked(dialect, steps, true) : exact;
    }

    private static boolean writesContexts(Step step) {
        return step instanceof Step.Claim claim
                && claim.premises().stream()
                        .anyMatch(premise -> premise instanceof Step.Claim above && !above.conclusion().leavesContextsOut());
    }

    private static Candidate checked(Dialect dialect, Step steps, boolean weakening) {
        Derivation derivation = new Derivation(dialect.system(), steps, Map.of(), null, weakening, null, null);
        List<Fault> faults = Checker.check(derivation).faults();
        long holes = faults.stream()
                .filter(fault -> fault.status() == Status.INCOMPLETE)
                .count();
        return new Candidate(derivation, faults.size() - holes, holes);
    }
}
