package notnot.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import notnot.limits.Limit;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Zone;
import org.jspecify.annotations.Nullable;

/** Tries the readings of a written context against a rule's, until the rest of the step fits one of them. */
final class ContextMatcher {
    private long readings;

    boolean match(
            Zone zone,
            List<Pattern> patterns,
            Context context,
            Attempt.Origin origin,
            Attempt attempt,
            Predicate<Attempt> rest) {
        Context known = attempt.reading().context(zone, patterns);
        if (known != null) {
            return zone.same(known, context) && rest.test(attempt);
        }
        Search search = new Search(zone, patterns, context, origin, rest);
        return zone.kind() == Zone.Kind.LIST
                ? search.list(patterns.size(), context, attempt)
                : search.entries(0, context, attempt);
    }

    /** A weakened premise may show an entry that the rule gives it, or may have dropped it. */
    boolean offer(
            List<Pattern> patterns, Context context, Attempt.Origin origin, Attempt attempt, Predicate<Attempt> rest) {
        if (patterns.isEmpty()) {
            return rest.test(attempt);
        }
        Pattern first = patterns.get(0);
        List<Pattern> others = patterns.subList(1, patterns.size());
        if (!(first instanceof Pattern.Entries) && attempt.reading().expr(first) == null) {
            for (Context at = context; !at.isEmpty(); at = at.rest()) {
                Attempt branch = branch(attempt);
                if (branch.match(first, at.last(), origin) && offer(others, context, origin, branch, rest)) {
                    return true;
                }
            }
        }
        return offer(others, context, origin, attempt, rest);
    }

    /** One more reading, which counts against the budget. */
    Attempt branch(Attempt attempt) {
        if (++readings > 1) {
            Limit.READINGS.require(readings);
        }
        return attempt.copy();
    }

    private final class Search {
        private final Zone zone;
        private final List<Pattern> patterns;
        private final Context whole;
        private final Attempt.Origin origin;
        private final Predicate<Attempt> rest;
        private final List<Expr> picked = new ArrayList<>();

        Search(Zone zone, List<Pattern> patterns, Context whole, Attempt.Origin origin, Predicate<Attempt> rest) {
            this.zone = zone;
            this.patterns = patterns;
            this.whole = whole;
            this.origin = origin;
            this.rest = rest;
        }

        private boolean taking(Pattern.Entries letter, Context value, Attempt attempt, Predicate<Attempt> then) {
            Attempt branch = branch(attempt);
            return branch.match(letter, value, origin) && then.test(branch);
        }

        /** Each choice for a letter among the entries that have its shape. */
        private boolean choices(Pattern.Entries letter, Context from, Attempt attempt, Predicate<Attempt> then) {
            List<Expr> fitting = from.entries().stream()
                    .filter(entry -> attempt.source(letter, entry, origin) != null)
                    .toList();
            return subsets(Context.of(fitting), fitting, 0, true, part -> taking(letter, part, attempt, then));
        }

        /** The first {@code count} patterns against what is left of a list, from the right. */
        boolean list(int count, Context left, Attempt attempt) {
            if (count == 0) {
                return left.isEmpty() && rest.test(attempt);
            }
            Pattern pattern = patterns.get(count - 1);
            if (!(pattern instanceof Pattern.Entries letter)) {
                Attempt branch = branch(attempt);
                return !left.isEmpty()
                        && branch.match(pattern, left.last(), origin)
                        && list(count - 1, left.rest(), branch);
            }
            Context known = attempt.reading().context(letter);
            if (count == 1) {
                return known == null ? taking(letter, left, attempt, rest) : known.equals(left) && rest.test(attempt);
            }
            List<Expr> entries = left.entries();
            for (Context before = left; ; before = before.rest()) {
                if (known == null || known.size() == left.size() - before.size()) {
                    Context after = Context.of(entries.subList(before.size(), left.size()));
                    Context earlier = before;
                    Predicate<Attempt> then = taken -> list(count - 1, earlier, taken);
                    if (known == null
                            ? taking(letter, after, attempt, then)
                            : known.equals(after) && then.test(attempt)) {
                        return true;
                    }
                }
                if (before.isEmpty()) {
                    return false;
                }
            }
        }

        /** Finds the single entries in a set or a multiset; a multiset gives each of its own once. */
        boolean entries(int next, Context left, Attempt attempt) {
            if (next == patterns.size()) {
                return zone.kind() == Zone.Kind.SET ? set(attempt) : multiset(0, left, attempt);
            }
            Pattern pattern = patterns.get(next);
            if (pattern instanceof Pattern.Entries) {
                return entries(next + 1, left, attempt);
            }
            Expr known = attempt.reading().expr(pattern);
            if (known != null) {
                return left.contains(known) && entries(next + 1, using(known, left), attempt);
            }
            for (Context at = left; !at.isEmpty(); at = at.rest()) {
                Attempt branch = branch(attempt);
                if (branch.match(pattern, at.last(), origin)
                        && chosen(at.last(), next, using(at.last(), left), branch)) {
                    return true;
                }
            }
            return false;
        }

        private boolean chosen(Expr entry, int next, Context left, Attempt attempt) {
            picked.add(entry);
            boolean fits = entries(next + 1, left, attempt);
            picked.remove(picked.size() - 1);
            return fits;
        }

        private Context using(Expr entry, Context left) {
            Context fewer = zone.kind() == Zone.Kind.SET ? null : left.without(entry);
            return fewer == null ? left : fewer;
        }

        private boolean multiset(int next, Context left, Attempt attempt) {
            if (next == patterns.size()) {
                return left.isEmpty() && rest.test(attempt);
            }
            if (!(patterns.get(next) instanceof Pattern.Entries letter)) {
                return multiset(next + 1, left, attempt);
            }
            Context known = attempt.reading().context(letter);
            if (known != null) {
                Context fewer = without(left, known);
                return fewer != null && multiset(next + 1, fewer, attempt);
            }
            Predicate<Attempt> then = taken -> multiset(next, left, taken);
            List<Pattern.Entries> open = openLetters(attempt);
            if (open.size() > 1) {
                return choices(letter, left, attempt, then);
            }
            Context remainder = left;
            for (Pattern later : patterns.subList(next + 1, patterns.size())) {
                Context taken = later instanceof Pattern.Entries other
                        ? attempt.reading().context(other)
                        : null;
                remainder = remainder == null || taken == null ? remainder : without(remainder, taken);
            }
            return remainder != null && taking(letter, remainder, attempt, then);
        }

        /** The letters must cover what the single entries do not, and may overlap with them and each other. */
        private boolean set(Attempt attempt) {
            // The letters first, so that a context that extends theirs is compared in constant time.
            Context covered = Context.EMPTY;
            for (Pattern pattern : patterns) {
                Reading reading = attempt.reading();
                Object value =
                        pattern instanceof Pattern.Entries letter ? reading.context(letter) : reading.expr(pattern);
                covered = value instanceof Context more
                        ? zone.join(covered, more)
                        : value instanceof Expr entry ? zone.add(covered, entry) : covered;
            }
            for (Expr entry : picked) {
                covered = zone.add(covered, entry);
            }
            if (!covered.isWithin(whole)) {
                return false;
            }
            List<Pattern.Entries> open = openLetters(attempt);
            if (open.isEmpty()) {
                return whole.isWithin(covered) && rest.test(attempt);
            }
            Pattern.Entries letter = open.get(0);
            return open.size() == 1
                    ? subsets(whole, covered.entries(), 0, zone.shared(), part -> taking(letter, part, attempt, rest))
                    : choices(letter, whole, attempt, this::set);
        }

        private List<Pattern.Entries> openLetters(Attempt attempt) {
            List<Pattern.Entries> open = new ArrayList<>(2);
            for (Pattern pattern : patterns) {
                if (pattern instanceof Pattern.Entries letter
                        && attempt.reading().context(letter) == null) {
                    open.add(letter);
                }
            }
            return open;
        }
    }

    /** The context with each choice of the optional entries dropped: the whole one first, or last. */
    private static boolean subsets(
            Context context, List<Expr> optional, int next, boolean wholeFirst, Predicate<Context> fits) {
        if (next == optional.size()) {
            return fits.test(context);
        }
        if (wholeFirst && subsets(context, optional, next + 1, true, fits)) {
            return true;
        }
        Context fewer = context.without(optional.get(next));
        return (fewer != null && subsets(fewer, optional, next + 1, wholeFirst, fits))
                || (!wholeFirst && subsets(context, optional, next + 1, false, fits));
    }

    private static @Nullable Context without(Context context, Context taken) {
        Context left = context;
        for (Context at = taken; left != null && !at.isEmpty(); at = at.rest()) {
            left = left.without(at.last());
        }
        return left;
    }
}
