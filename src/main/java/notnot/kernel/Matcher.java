package notnot.kernel;

import static notnot.kernel.Mismatch.CONCLUSION;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import notnot.kernel.Mismatch.Kind;
import notnot.syntax.Context;
import notnot.syntax.Judgment;
import notnot.syntax.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether one step is an instance of one rule. It matches the parts of the judgments, then their written
 * contexts, then the binders and substitutions that had to wait, then the side conditions. Only contexts can be read in
 * several ways, and the step fits if some reading does.
 */
public final class Matcher {
    /** A premise's claim. If it is {@code weakened}, its shared contexts may lack entries that the rule gives it. */
    public record Premise(Judgment judgment, boolean weakened) {}

    /** A reading that fits, with the contexts of each premise: its own, or the rule's if it left them out. */
    public record Fit(Reading reading, List<List<Context>> contexts) {}

    private record Written(int premise, int position, Zone zone, List<Pattern> patterns, Context context) {}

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
            if (!isWeakened(premise, zone)) {
                List<Pattern> patterns = schema(premise).contexts().get(position);
                Written context = new Written(
                        premise, position, zone, patterns, judgment.contexts().get(position));
                // A context that is split waits for those that say how.
                int at = written.size();
                while (at > 0 && splits(written.get(at - 1).patterns()) > splits(patterns)) {
                    at--;
                }
                written.add(at, context);
            }
        }
    }

    private static int splits(List<Pattern> patterns) {
        int letters = 0;
        for (int i = 0; i < patterns.size(); i++) {
            letters += patterns.get(i) instanceof Pattern.Entries ? 1 : 0;
        }
        return Math.max(0, letters - 1);
    }

    private boolean contexts(int next, Attempt attempt) {
        if (next == written.size()) {
            return finish(attempt);
        }
        Written context = written.get(next);
        if (context.patterns().size() == 1
                && context.patterns().get(0) instanceof Pattern.Entries letter
                && attempt.reading().context(letter) == null) {
            // The commonest case, with one reading only.
            attempt.reading().bind(letter.slot(), context.context());
            return contexts(next + 1, attempt);
        }
        if (contextMatcher == null) {
            contextMatcher = new ContextMatcher();
        }
        Attempt.Origin origin = new Attempt.Origin(Kind.CONTEXT, context.premise(), context.position());
        return contextMatcher.match(
                        context.zone(),
                        context.patterns(),
                        context.context(),
                        origin,
                        attempt,
                        matched -> contexts(next + 1, matched))
                || fail(1 + next, Kind.CONTEXT, context.premise(), context.position(), attempt);
    }

    private boolean finish(Attempt attempt) {
        int stage = 1 + written.size();
        Attempt.Origin unsettled = attempt.settle(this::judgments, contextsKnown);
        if (unsettled != null) {
            return fail(stage, unsettled.kind(), unsettled.premise(), unsettled.position(), attempt);
        }
        List<List<Context>> contexts = new ArrayList<>(premises.size());
        for (int premise = 0; premise < premises.size(); premise++) {
            List<Context> given = contextsKnown ? givenContexts(premise, attempt, stage + 1) : List.of();
            if (given == null) {
                return false;
            }
            contexts.add(given);
        }
        for (int i = 0; i < rule.conditions().size(); i++) {
            Condition condition = rule.conditions().get(i);
            boolean asked = !condition.waitsForPremises() && (contextsKnown || !condition.readsContexts());
            if (asked && !condition.holds(attempt.reading())) {
                return fail(stage + 2 + i, new Mismatch(Kind.CONDITION, CONCLUSION, i, condition, attempt.reading()));
            }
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
            if (!judgment.leavesContextsOut()
                    && !zone.weakens(judgment.contexts().get(position), atHand)) {
                fail(stage, Kind.CONTEXT, premise, position, attempt);
                return null;
            }
            given[position] = atHand;
        }
        return judgment.leavesContextsOut() ? List.of(given) : judgment.contexts();
    }

    private boolean isWeakened(int premise, Zone zone) {
        return premise != CONCLUSION && zone.shared() && premises.get(premise).weakened();
    }

    private List<Judgment> judgments() {
        List<Judgment> all = new ArrayList<>(List.of(conclusion));
        premises.forEach(premise -> all.add(premise.judgment()));
        return all;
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
