package notnot.kernel;

import static notnot.kernel.Mismatch.CONCLUSION;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import notnot.kernel.Mismatch.Kind;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether one step is an instance of one rule. It matches the parts of the judgments, then their written
 * contexts, then the binders and substitutions that had to wait, then the side conditions. Contexts can be read and
 * bound variables named in several ways, and the step fits if some reading does.
 */
public final class Matcher {
    /** A premise's claim. If it is {@code weakened}, its shared contexts may lack entries that the rule gives it. */
    public record Premise(Judgment judgment, boolean weakened) {}

    /** A reading that fits, with the contexts of each premise: its own, or the rule's if it left them out. */
    public record Fit(Reading reading, List<List<Context>> contexts) {}

    private record Written(int premise, int position, Zone zone, List<Pattern> patterns, Context context, int turn) {}

    private final ProofSystem system;
    private final Rule rule;
    private final Judgment conclusion;
    private final List<Premise> premises;
    private final boolean contextsKnown;
    private final List<Written> written = new ArrayList<>(3);
    private @Nullable ContextMatcher contextMatcher;
    private @Nullable Fit fit;
    private @Nullable Mismatch mismatch;
    private int progress = -1;
    private boolean principalsFound;

    /** The conclusion has its contexts. If they are not {@code contextsKnown}, all contexts are ignored. */
    public Matcher(ProofSystem system, Rule rule, Judgment conclusion, List<Premise> premises, boolean contextsKnown) {
        this.system = system;
        this.rule = rule;
        this.conclusion = conclusion;
        this.premises = premises;
        this.contextsKnown = contextsKnown;
    }

    /** The first reading that fits, or null. Conditions that wait for the premises are not asked. */
    public @Nullable Fit match() {
        Attempt attempt = new Attempt(new Reading(system, rule));
        if (premises.size() != rule.premises().size()) {
            fail(0, Kind.PREMISE_COUNT, CONCLUSION, 0, attempt);
            return null;
        }
        for (int premise = CONCLUSION; premise < premises.size(); premise++) {
            if (!parts(premise, attempt)) {
                return null;
            }
        }
        for (int premise = CONCLUSION; contextsKnown && premise < premises.size(); premise++) {
            collectContexts(premise);
        }
        contexts(0, attempt);
        return fit;
    }

    /** Why {@link #match} found nothing. */
    public Mismatch mismatch() {
        return Objects.requireNonNull(mismatch);
    }

    private boolean parts(int premise, Attempt attempt) {
        Schema schema = schema(premise);
        Judgment judgment = judgment(premise);
        if (!judgment.form().equals(schema.written().form())) {
            return fail(0, Kind.FORM, premise, 0, attempt);
        }
        for (int position = 0; position < schema.parts().size(); position++) {
            Attempt.Origin origin = Attempt.Origin.part(premise, position);
            if (!attempt.match(schema.parts().get(position), judgment.part(position), origin)) {
                return fail(0, Kind.PART, premise, position, attempt);
            }
        }
        return true;
    }

    private void collectContexts(int premise) {
        Judgment judgment = judgment(premise);
        for (int position = 0; position < judgment.contexts().size(); position++) {
            Zone zone = judgment.form().zones().get(position);
            List<Pattern> patterns = schema(premise).contexts().get(position);
            boolean weakened = isWeakened(premise, zone);
            if (!weakened || !isLoneLetter(patterns)) {
                int turn = weakened ? Integer.MAX_VALUE : schema(premise).turn(position);
                int at = written.size();
                while (at > 0 && written.get(at - 1).turn() > turn) {
                    at--;
                }
                written.add(
                        at,
                        new Written(
                                premise,
                                position,
                                zone,
                                patterns,
                                judgment.contexts().get(position),
                                turn));
            }
        }
    }

    private static boolean isLoneLetter(List<Pattern> patterns) {
        return patterns.size() == 1 && patterns.get(0) instanceof Pattern.Entries letter && letter.each() == null;
    }

    private boolean contexts(int next, Attempt attempt) {
        if (next == written.size()) {
            Fit earlier = fit;
            return settle(attempt) && (contextMatcher == null || endsSearch(earlier, attempt));
        }
        Written context = written.get(next);
        List<Pattern> patterns = context.patterns();
        if (isLoneLetter(patterns)
                && patterns.get(0) instanceof Pattern.Entries letter
                && attempt.reading().context(letter) == null) {
            // The commonest case, with one reading only.
            attempt.reading().bind(letter.slot(), context.context());
            return contexts(next + 1, attempt);
        }
        Attempt.Origin origin = new Attempt.Origin(Kind.CONTEXT, context.premise(), context.position());
        Predicate<Attempt> rest = matched -> contexts(next + 1, matched);
        return (isWeakened(context.premise(), context.zone())
                        ? readings().offer(patterns, context.context(), origin, attempt, rest)
                        : readings().match(context.zone(), patterns, context.context(), origin, attempt, rest))
                || misfit(1 + next, context, attempt);
    }

    /** Of the readings that fail at one context, one that found its principal formulas there explains it best. */
    private boolean misfit(int stage, Written context, Attempt attempt) {
        if (stage > progress || (stage == progress && !principalsFound)) {
            principalsFound = context.patterns().stream()
                    .map(attempt.reading()::expr)
                    .allMatch(entry -> entry == null || context.context().contains(entry));
            if (principalsFound) {
                progress = -1;
            }
        }
        return fail(stage, Kind.CONTEXT, context.premise(), context.position(), attempt);
    }

    /** A context may be left out only if no later reading would give it a hypothesis that the first does not. */
    private boolean endsSearch(@Nullable Fit first, Attempt attempt) {
        boolean ends = true;
        for (int premise = 0; premise < premises.size() && contextsKnown; premise++) {
            Judgment judgment = judgment(premise);
            if (!judgment.leavesContextsOut()
                    || rule.conclusion().contexts().stream().allMatch(Matcher::isLoneLetter)) {
                continue;
            }
            ends = false;
            List<Zone> zones = judgment.form().zones();
            for (int position = 0; first != null && position < zones.size(); position++) {
                Context later =
                        Objects.requireNonNull(fit).contexts().get(premise).get(position);
                if (!zones.get(position)
                        .weakens(later, first.contexts().get(premise).get(position))) {
                    fit = null;
                    return !fail(Integer.MAX_VALUE, Kind.CONTEXT_NEEDED, premise, position, attempt);
                }
            }
        }
        fit = first == null ? fit : first;
        return ends;
    }

    /** Matches what had to wait, guessing the letters that nothing in the step shows. */
    private boolean settle(Attempt attempt) {
        Attempt.Origin failed = attempt.settle();
        if (failed == null && attempt.waiting().isEmpty()) {
            return finish(attempt);
        }
        Attempt.Origin origin =
                failed != null ? failed : attempt.waiting().get(0).origin();
        int known = attempt.reading().known().size();
        Predicate<Guesses.Guess> fits = guess -> {
            Attempt branch = readings().branch(attempt);
            return branch.match(guess.pattern(), guess.value(), origin)
                    && branch.reading().known().size() > known
                    && settle(branch);
        };
        return (failed == null && new Guesses(attempt).next().anyMatch(fits))
                || fail(1 + written.size(), origin.kind(), origin.premise(), origin.position(), attempt);
    }

    private ContextMatcher readings() {
        if (contextMatcher == null) {
            contextMatcher = new ContextMatcher();
        }
        return contextMatcher;
    }

    private boolean finish(Attempt attempt) {
        int stage = 1 + written.size();
        List<List<Context>> contexts = new ArrayList<>(premises.size());
        for (int premise = 0; premise < premises.size(); premise++) {
            List<Context> given = contextsKnown ? givenContexts(premise, attempt, stage + 1) : List.of();
            if (given == null) {
                return false;
            }
            contexts.add(given);
        }
        int unmet = rule.unmet(attempt.reading(), contextsKnown);
        if (unmet >= 0) {
            Condition condition = rule.requirements().get(unmet);
            return fail(
                    stage + 2 + unmet, new Mismatch(Kind.CONDITION, CONCLUSION, unmet, condition, attempt.reading()));
        }
        fit = new Fit(attempt.reading(), contexts);
        return true;
    }

    private @Nullable List<Context> givenContexts(int premise, Attempt attempt, int stage) {
        Judgment judgment = judgment(premise);
        List<Zone> zones = judgment.form().zones();
        Context[] given = new Context[zones.size()];
        for (int position = 0; position < given.length; position++) {
            Zone zone = zones.get(position);
            if (!judgment.leavesContextsOut() && !isWeakened(premise, zone)) {
                continue;
            }
            Context atHand =
                    attempt.reading().context(zone, schema(premise).contexts().get(position));
            if (atHand == null) {
                fail(stage, Kind.CONTEXT_NEEDED, premise, position, attempt);
                return null;
            }
            if (!judgment.leavesContextsOut() && !weakens(judgment, position, atHand)) {
                fail(stage, Kind.CONTEXT, premise, position, attempt);
                return null;
            }
            given[position] = atHand;
        }
        return judgment.leavesContextsOut() ? List.of(given) : judgment.contexts();
    }

    /** A further hypothesis must not turn a constant of the premise into a variable. */
    private boolean weakens(Judgment premise, int position, Context atHand) {
        Context own = premise.contexts().get(position);
        for (List<Expr> constant : system.table(ProofSystem.CONSTANTS)) {
            Expr name = constant.get(0);
            if (atHand.declaration(name) != null
                    && own.declaration(name) == null
                    && premise.parts().stream().anyMatch(part -> Binding.mentions(part, name))) {
                return false;
            }
        }
        return premise.form().zones().get(position).weakens(own, atHand);
    }

    private boolean isWeakened(int premise, Zone zone) {
        return premise != CONCLUSION && zone.shared() && premises.get(premise).weakened();
    }

    private Schema schema(int premise) {
        return premise == CONCLUSION ? rule.conclusion() : rule.premises().get(premise);
    }

    private Judgment judgment(int premise) {
        return premise == CONCLUSION ? conclusion : premises.get(premise).judgment();
    }

    private boolean fail(int stage, Kind kind, int premise, int position, Attempt attempt) {
        return fail(stage, new Mismatch(kind, premise, position, null, attempt.reading()));
    }

    private boolean fail(int stage, Mismatch found) {
        if (stage > progress) {
            progress = stage;
            mismatch = found;
        }
        return false;
    }
}
