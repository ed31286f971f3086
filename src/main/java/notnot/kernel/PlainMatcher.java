package notnot.kernel;

import java.util.ArrayList;
import java.util.List;
import notnot.kernel.Matcher.Fit;
import notnot.limits.LimitReached;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.Zone;
import org.jspecify.annotations.Nullable;

/**
 * The short way for nearly every step of a large derivation: a rule of natural deduction, with all contexts left out.
 * It finds the fit that the {@link Matcher} would, or nothing, and then the matcher decides.
 */
final class PlainMatcher {
    private static final Attempt.Origin ANYWHERE = Attempt.Origin.part(Mismatch.CONCLUSION, 0);

    private final ProofSystem system;
    private final Rule rule;
    private final Zone zone;
    private final Pattern.Entries rest;

    private PlainMatcher(ProofSystem system, Rule rule, Zone zone, Pattern.Entries rest) {
        this.system = system;
        this.rule = rule;
        this.zone = zone;
        this.rest = rest;
    }

    /** Null unless each context of the rule is one set Γ with single entries, and Γ alone below any premises. */
    static @Nullable PlainMatcher of(ProofSystem system, Rule rule) {
        Schema below = rule.conclusion();
        if (below.contexts().size() != 1
                || below.contexts().get(0).isEmpty()
                || !(below.contexts().get(0).get(0) instanceof Pattern.Entries rest && rest.each() == null)) {
            return null;
        }
        Zone zone = below.written().form().zones().get(0);
        boolean plain = zone.kind() == Zone.Kind.SET
                && (rule.premises().isEmpty() || below.contexts().get(0).size() == 1)
                && extendsOnly(below, below, rest)
                && rule.premises().stream().allMatch(premise -> extendsOnly(premise, below, rest));
        return plain ? new PlainMatcher(system, rule, zone, rest) : null;
    }

    private static boolean extendsOnly(Schema schema, Schema below, Pattern.Entries rest) {
        if (!schema.written().form().equals(below.written().form())) {
            return false;
        }
        List<Pattern> context = schema.contexts().get(0);
        return !context.isEmpty()
                && context.get(0) instanceof Pattern.Entries first
                && first.slot() == rest.slot()
                && first.each() == null
                && context.stream().skip(1).noneMatch(Pattern.Entries.class::isInstance);
    }

    @Nullable
    Fit match(Step.Claim step, List<Context> contexts) {
        try {
            return fit(step, contexts);
        } catch (LimitReached leftToTheMatcher) {
            return null;
        }
    }

    private @Nullable Fit fit(Step.Claim step, List<Context> contexts) {
        List<Step> premises = step.premises();
        Attempt attempt = new Attempt(new Reading(system, rule));
        if (contexts.isEmpty()
                || premises.size() != rule.premises().size()
                || !matches(rule.conclusion(), step, attempt)) {
            return null;
        }
        for (int i = 0; i < premises.size(); i++) {
            if (!matches(rule.premises().get(i), premises.get(i), attempt)) {
                return null;
            }
        }
        Reading reading = attempt.reading();
        Context context = contexts.get(0);
        reading.bind(rest.slot(), context);
        Context below = extended(context, rule.conclusion(), reading);
        if (!attempt.waiting().isEmpty() || !context.equals(below) || rule.unmet(reading, true) >= 0) {
            return null;
        }
        List<List<Context>> above = new ArrayList<>(premises.size());
        for (int i = 0; i < premises.size(); i++) {
            Context given = extended(context, rule.premises().get(i), reading);
            if (given == null) {
                return null;
            }
            above.add(context.equals(given) ? contexts : List.of(given));
        }
        return new Fit(reading, above);
    }

    private static boolean matches(Schema schema, Step step, Attempt attempt) {
        if (!(step instanceof Step.Claim claim)) {
            return false;
        }
        Judgment judgment = claim.conclusion();
        boolean fits = judgment.leavesContextsOut()
                && judgment.form().equals(schema.written().form());
        for (int i = 0; fits && i < schema.parts().size(); i++) {
            fits = attempt.match(schema.parts().get(i), judgment.part(i), ANYWHERE);
        }
        return fits;
    }

    private @Nullable Context extended(Context context, Schema schema, Reading reading) {
        List<Pattern> patterns = schema.contexts().get(0);
        Context extended = context;
        for (int i = 1; i < patterns.size(); i++) {
            Expr entry = reading.expr(patterns.get(i));
            if (entry == null) {
                return null;
            }
            extended = zone.add(extended, entry);
        }
        return extended;
    }
}
