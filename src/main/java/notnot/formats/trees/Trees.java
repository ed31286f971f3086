package notnot.formats.trees;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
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
    private static final List<String> ANNOTATED = List.of("cpl-annotated", "nk-annotated");
    private static final Pattern ABBREVIATED_IN_CPL = Pattern.compile("[∧∨↔⇔≡&]|\\|(?!-)|/\\\\|\\\\/|<[-=]>| v ");
    private static final Pattern RULE_OF_CPL = Pattern.compile("(?i)peirce|contra\\b|callcc|throw");
    private static final List<String> TYPE_SYSTEMS = List.of(
            "stlc",
            "stlc-cont",
            "stlc-letcc",
            "lambda-arrow",
            "lambda-2",
            "lambda-P",
            "lambda-weak-omega",
            "lambda-P2",
            "lambda-omega",
            "lambda-P-weak-omega",
            "lambda-C",
            "system-f");

    private record Candidate(Derivation derivation, long errors, long unknownRules, long holes) {
        private static final Comparator<Candidate> FAULTS = Comparator.comparingLong(Candidate::errors)
                .thenComparingLong(Candidate::unknownRules)
                .thenComparingLong(Candidate::holes);

        boolean beats(@Nullable Candidate other) {
            return other == null || FAULTS.compare(this, other) < 0;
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
     * @param legends names that stand for formulas or contexts. The first legend is certain; the others are guesses,
     *     of which one is taken only if it leaves nothing wrong
     */
    public static Document read(
            Place start, Figure figure, List<Map<String, String>> legends, @Nullable ProofSystem system) {
        return DeepStack.call(() -> {
            Line root = Outline.of(start.source(), figure);
            Trees reading = new Trees(start, root, legends.get(0));
            boolean right = reading.fitsAskedOrAny(system);
            for (int i = 1; !right && i < legends.size(); i++) {
                Trees guessed = new Trees(start, root, legends.get(i));
                right = guessed.fitsAskedOrAny(system);
                reading = right ? guessed : reading;
            }
            if (reading.best == null) {
                throw Objects.requireNonNull(reading.unreadable);
            }
            return Document.of(start, reading.best.derivation());
        });
    }

    private boolean fitsAskedOrAny(@Nullable ProofSystem asked) {
        if (asked != null) {
            return fits(asked, true);
        }
        if (fitsAny(logics(), true)) {
            return true;
        }
        return (best == null || best.errors() > 0) && fitsOtherCalculus();
    }

    /** In cpl, A ∨ B is ¬A ⊃ B. Unless a tree names a rule of cpl, that is not what its author means. */
    private List<String> logics() {
        if (!anyLine(Line::text, ABBREVIATED_IN_CPL)) {
            return Dialect.LOGICS;
        }
        return anyLine(Line::label, RULE_OF_CPL) ? List.of("ipl", "nj", "nk", "cpl") : List.of("ipl", "nj", "nk");
    }

    private boolean anyLine(Function<Line, String> part, Pattern pattern) {
        return root.all().stream().map(part).anyMatch(pattern.asPredicate());
    }

    /** A tree with types or quantifiers that fails here is more likely in a system of its author's than wrong. */
    private boolean fitsOtherCalculus() {
        // Why nk cannot read it says most, since nk has every connective.
        Unreadable inLogic = unreadable;
        boolean fits = root.text().contains(":")
                ? fitsAny(TYPE_SYSTEMS, false)
                : fitsAny(ANNOTATED, true)
                        || fitsAny(List.of("lj"), false)
                        || fitsAny(List.of("lk"), !anyLine(Line::text, Claims.FIRST_ORDER));
        unreadable = inLogic;
        return fits;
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
            unreadable = unreadable != null && dialect.is("cpl") ? unreadable : e;
            return null;
        }
        Candidate exact = checked(dialect, steps, false);
        boolean weakens = exact.errors() > 0 && dialect.isLogic() && writesContexts(steps);
        return weakens ? checked(dialect, steps, true) : exact;
    }

    private static boolean writesContexts(Step step) {
        return step instanceof Step.Claim claim
                && claim.premises().stream()
                        .anyMatch(premise -> premise instanceof Step.Claim above
                                && !above.conclusion().leavesContextsOut());
    }

    private static Candidate checked(Dialect dialect, Step steps, boolean weakening) {
        Derivation derivation = new Derivation(dialect.system(), steps, Map.of(), null, weakening, null, null);
        List<Fault> faults = Checker.check(derivation).faults();
        long holes = faults.stream()
                .filter(fault -> fault.status() == Status.INCOMPLETE)
                .count();
        long unknownRules = faults.stream()
                .filter(fault -> fault.reason() instanceof Fault.UnknownRule)
                .count();
        return new Candidate(derivation, faults.size() - holes, unknownRules, holes);
    }
}
