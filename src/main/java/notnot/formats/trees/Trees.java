package notnot.formats.trees;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import notnot.formats.Document;
import notnot.formats.ReadOptions;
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
    /** Such as →L or R∧. A label with an I or E as well, such as ∨I R, is one of natural deduction. */
    private static final Pattern LEFT_OR_RIGHT_RULE = Pattern.compile(
            "(?i)^\\P{L}*(?:[∧∨→⊃⇒¬↔⊥⊤&]\\P{L}*(?:[lr]|left|right)|(?:[lr]|left|right)\\P{L}*[∧∨→⊃⇒¬↔⊥⊤&])\\P{L}*$");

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
    private final ReadOptions options;
    private final long drawnHoles;
    private @Nullable Candidate best;
    private @Nullable Unreadable unreadable;

    private Trees(Place start, Line root, Map<String, String> legend, ReadOptions options) {
        this.options = options;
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
    public static Document read(Place start, Figure figure, List<Map<String, String>> legends, ReadOptions options) {
        return DeepStack.call(() -> {
            Line root = Outline.of(start.source(), figure);
            Trees reading = new Trees(start, root, legends.get(0), options);
            boolean right = reading.fitsAskedOrAny();
            for (int i = 1; !right && i < legends.size(); i++) {
                Trees guessed = new Trees(start, root, legends.get(i), options);
                right = guessed.fitsAskedOrAny();
                reading = right ? guessed : reading;
            }
            if (reading.best == null) {
                throw Objects.requireNonNull(reading.unreadable);
            }
            return Document.of(start, reading.best.derivation());
        });
    }

    private boolean fitsAskedOrAny() {
        ProofSystem asked = options.system();
        if (asked != null) {
            return fits(asked, true);
        }
        if (root.all().stream().allMatch(line -> Claims.hasTurnstile(line.text()))
                && anyLine(Line::label, LEFT_OR_RIGHT_RULE)) {
            return fitsSequentCalculus();
        }
        if (fitsAny(
                logics().stream()
                        .filter(name -> !options.classical() || isClassical(name))
                        .toList(),
                true)) {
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
                : fitsAny(ANNOTATED, true) || fitsSequentCalculus();
        unreadable = inLogic;
        return fits;
    }

    private boolean fitsSequentCalculus() {
        boolean firstOrder = anyLine(Line::text, Claims.FIRST_ORDER);
        boolean fits = fitsAny(List.of("lj"), false) || fitsAny(List.of("lk"), !firstOrder);
        if (firstOrder) {
            unreadable = new Unreadable(
                    "this tree has quantifiers or predicates, and is not right in lk; name a system with --system to see its errors",
                    start);
        }
        return fits;
    }

    private static boolean isClassical(String logic) {
        return logic.equals("cpl") || logic.equals("nk");
    }

    private boolean fitsAny(List<String> names, boolean evenIfWrong) {
        return names.stream()
                .anyMatch(name -> Systems.find(name)
                        .filter(system -> fits(system, evenIfWrong))
                        .isPresent());
    }

    private boolean fits(ProofSystem system, boolean evenIfWrong) {
        for (Dialect dialect : Dialect.of(system, options.system() != null)) {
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
