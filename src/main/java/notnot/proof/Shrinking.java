package notnot.proof;

import static notnot.proof.Formulas.FALSE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import notnot.kernel.Step;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * One round of the reductions that make a proof no larger, in linear time. It counts the uses of each variable, then
 * walks up each major premise with the eliminations below it in hand. No variable may be discharged twice.
 */
final class Shrinking {
    enum Redexes {
        ALL,
        ADDED,
        ADDED_WITH_ETA
    }

    /** What is known of one variable. At most one of {@code moved} and {@code copied} replaces it. */
    private static final class Uses {
        int before;
        int after;
        /** A lemma needs it at hand, so only another variable can replace it. */
        boolean pinned;
        /** For its only use; not yet reduced. */
        @Nullable
        Proof moved;
        /** For each of its uses; reduced. */
        @Nullable
        Proof copied;
    }

    /** An elimination that waits for its major premise, and the formula that the lowest one concludes. */
    private record Pending(Proof step, @Nullable Pending below, Expr result) {}

    /** ⊃I and ⊃E together, and the one Hyp that a copy replaces: what the further copies may cost. */
    private static final int SAVED = 3;

    private final Redexes redexes;
    private final UnaryOperator<Theorem> lemmas;
    private final Predicate<Theorem> unfoldable;
    private final Map<Assumption, Uses> uses = new HashMap<>();
    private boolean changed;
    private long visited;

    Shrinking(Redexes redexes, UnaryOperator<Theorem> lemmas, Predicate<Theorem> unfoldable) {
        this.redexes = redexes;
        this.lemmas = lemmas;
        this.unfoldable = unfoldable;
    }

    Proof of(Proof proof) {
        count(proof);
        return reduce(proof, null);
    }

    boolean changed() {
        return changed;
    }

    long visited() {
        return visited;
    }

    private Uses uses(Assumption variable) {
        return uses.computeIfAbsent(variable, first -> new Uses());
    }

    private void count(Proof step) {
        visited++;
        if (step.is(Proof.HYP)) {
            uses(step.variable()).before++;
        }
        for (int i = 0; i < step.premises().size(); i++) {
            if (step.lemma() != null) {
                uses(step.premise(i).variable()).pinned = true;
            }
            if (i == 0 || !dropsItsArgument(step)) {
                count(step.premise(i));
            }
        }
    }

    private boolean dropsItsArgument(Proof step) {
        return step.is(Proof.IMPLIES_E)
                && step.premise(0).is(Proof.IMPLIES_I)
                && isReducible(step.premise(0))
                && uses(step.premise(0).variable()).before == 0;
    }

    private boolean isReducible(Proof step) {
        return redexes == Redexes.ALL || (step.is(Proof.IMPLIES_I) && step.offset() == Step.NOWHERE);
    }

    private Proof reduce(Proof step, @Nullable Pending below) {
        if (step.isElimination()) {
            return reduce(step.premise(0), new Pending(step, below, below == null ? step.formula() : below.result()));
        }
        if (step.is(Proof.HYP)) {
            return hypothesis(step, below);
        }
        Theorem lemma = step.lemma();
        if (lemma != null) {
            return use(Proof.use(lemmas.apply(lemma), step.premises()), lemmas.apply(lemma), below);
        }
        Proof reduced = isReducible(step) ? detour(step, below) : null;
        return reduced != null ? reduced : eliminate(eta(step.withPremises(premises(step, 0))), below);
    }

    private Proof hypothesis(Proof step, @Nullable Pending below) {
        Uses known = uses(step.variable());
        if (known.moved != null) {
            return reduce(known.moved, below);
        }
        Proof copied = known.copied;
        if (copied != null && !copied.is(Proof.HYP)) {
            return eliminate(Renaming.copy(copied), below);
        }
        (copied == null ? known : uses(copied.variable())).after++;
        return eliminate(copied == null ? step : copied, below);
    }

    private Proof use(Proof step, Theorem lemma, @Nullable Pending below) {
        boolean skipped = redexes == Redexes.ALL && lemma.isAlias();
        if (!skipped && (below == null || !unfoldable.test(lemma) || !hidesDetour(lemma.proof()))) {
            return eliminate(step.withPremises(premises(step, 0)), below);
        }
        Proof unfolded = Renaming.unfold(step);
        count(unfolded);
        changed = true;
        return reduce(unfolded, below);
    }

    /** Whether an elimination of this reduced proof would meet an introduction. */
    private static boolean hidesDetour(Proof step) {
        Theorem lemma = step.lemma();
        if (lemma != null) {
            return hidesDetour(lemma.proof());
        }
        boolean cut = step.is(Proof.IMPLIES_E) && step.premise(0).is(Proof.IMPLIES_I);
        return cut ? hidesDetour(step.premise(0).premise(0)) : step.isIntroduction() || step.isExplosion();
    }

    /** Null if the step starts no detour. */
    private @Nullable Proof detour(Proof step, @Nullable Pending below) {
        if (step.isExplosion()) {
            return explosion(step, below);
        }
        if (step.capturesContinuation()) {
            return classical(step, below);
        }
        if (below == null || !step.isIntroduction()) {
            return null;
        }
        Proof elimination = below.step();
        return switch (step.rule()) {
            case Proof.AND_I -> instead(step.premise(elimination.side()), below.below());
            case Proof.OR_I1, Proof.OR_I2 -> {
                changed = true;
                Proof branch =
                        Proof.lam(elimination.variables().get(step.side()), elimination.premise(1 + step.side()));
                yield cut(branch, Proof.app(branch, step.premise(0)), below.below());
            }
            default -> cut(step, elimination, below.below());
        };
    }

    private Proof instead(Proof step, @Nullable Pending below) {
        changed = true;
        return reduce(step, below);
    }

    /** (λx. M) N. If it has to stay, the eliminations below go into M, where they may meet a detour of their own. */
    private Proof cut(Proof function, Proof application, @Nullable Pending below) {
        Uses known = uses(function.variable());
        if (known.before == 0 || (known.before == 1 && !known.pinned)) {
            known.moved = application.premise(1);
            return instead(function.premise(0), below);
        }
        Proof argument = reduce(application.premise(1), null);
        if (argument.is(Proof.HYP) || (redexes == Redexes.ALL && !known.pinned && fits(argument, known.before))) {
            known.copied = argument;
            return instead(function.premise(0), below);
        }
        if (below == null) {
            return application.withPremises(function.withPremises(reduce(function.premise(0), null)), argument);
        }
        return Proof.app(Proof.lam(function.variable(), reduce(function.premise(0), below)), argument);
    }

    private static boolean fits(Proof argument, int copies) {
        return stepsLeft(argument, 1 + SAVED / (copies - 1)) >= 0;
    }

    private static int stepsLeft(Proof step, int allowed) {
        int left = step.lemma() == null ? allowed - 1 : -1;
        for (int i = 0; i < step.premises().size() && left >= 0; i++) {
            left = stepsLeft(step.premise(i), left);
        }
        return left;
    }

    /** ⊥E and Contra can conclude at once what the eliminations below would. */
    private @Nullable Proof explosion(Proof step, @Nullable Pending below) {
        Expr result = below == null ? step.formula() : below.result();
        if (step.is(Proof.FALSE_E) && result.equals(FALSE)) {
            return instead(step.premise(0), null);
        }
        Proof first = step.premise(0).isExplosion() ? step.premise(0) : step;
        return below == null && first.equals(step)
                ? null
                : instead(first.rebuilt(result, first.effect(), List.of(), first.premises()), null);
    }

    /** A classical step is a detour if its assumption is idle, or only refutes the conclusion on the spot. */
    private @Nullable Proof classical(Proof step, @Nullable Pending below) {
        Proof body = step.premise(0);
        int used = uses(step.variable()).before;
        if (used == 0) {
            return instead(step.is(Proof.RAA) ? Proof.abort(step.formula(), body) : body, below);
        }
        boolean refutes = (body.is(Proof.CONTRA) || body.is(Proof.NOT_E))
                && body.premise(0).is(Proof.HYP)
                && body.premise(0).variable().equals(step.variable());
        if (refutes && used == 1) {
            return instead(body.premise(1), below);
        }
        return refutes && step.is(Proof.PEIRCE) ? instead(step.withPremises(body.premise(1)), below) : null;
    }

    private Proof eta(Proof step) {
        if (redexes != Redexes.ADDED_WITH_ETA || !isReducible(step)) {
            return step;
        }
        Proof body = step.premise(0);
        boolean passesOn = body.is(Proof.IMPLIES_E)
                && body.premise(1).is(Proof.HYP)
                && body.premise(1).variable().equals(step.variable())
                && uses(step.variable()).after == 1;
        return passesOn ? body.premise(0) : step;
    }

    private Proof eliminate(Proof major, @Nullable Pending below) {
        Proof done = major;
        for (Pending next = below; next != null; next = next.below()) {
            Proof[] premises = premises(next.step(), 1);
            premises[0] = done;
            done = next.step().withPremises(premises);
        }
        return done;
    }

    private Proof[] premises(Proof step, int first) {
        Proof[] premises = new Proof[step.premises().size()];
        for (int i = first; i < premises.length; i++) {
            premises[i] = reduce(step.premise(i), null);
        }
        return premises;
    }
}
