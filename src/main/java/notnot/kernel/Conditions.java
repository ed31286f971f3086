package notnot.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Subcategory;
import notnot.syntax.Zone;

/** The side conditions that need no evaluation. */
public final class Conditions {
    private Conditions() {}

    /** {@code a ≤ min(a1, a2)}, in an order of constants that is listed from least to greatest. */
    public record AtMost(String text, Pattern lesser, List<Pattern> bounds, List<Expr> order) implements Condition {
        @Override
        public List<Pattern> operands() {
            return with(lesser, bounds.stream());
        }

        @Override
        public boolean holds(Reading reading) {
            int rank = rank(reading, lesser);
            for (Pattern bound : bounds) {
                if (rank < 0 || rank > rank(reading, bound)) {
                    return false;
                }
            }
            return true;
        }

        private int rank(Reading reading, Pattern pattern) {
            Expr value = reading.expr(pattern);
            return value == null ? -1 : order.indexOf(value);
        }
    }

    /** {@code x ∉ dom(Γ)}: no entry declares the variable. */
    public record Undeclared(String text, Pattern variable, List<Zoned> contexts) implements Condition {
        @Override
        public List<Pattern> operands() {
            return with(variable, contexts.stream().flatMap(place -> place.patterns().stream()));
        }

        @Override
        public boolean holds(Reading reading) {
            Expr name = reading.expr(variable);
            for (Zoned place : contexts) {
                Context context = reading.context(place.zone(), place.patterns());
                if (name == null || context == null || place.zone().declares(context, name)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** {@code x ∉ fv(Γ, A)}: the variable is free in none of the contexts and expressions. */
    public record NotFree(String text, Pattern variable, List<Pattern> places) implements Condition {
        @Override
        public List<Pattern> operands() {
            return with(variable, places.stream());
        }

        @Override
        public boolean holds(Reading reading) {
            Expr name = reading.expr(variable);
            for (Pattern place : places) {
                List<Expr> searched = reading.values(place);
                if (name == null
                        || searched == null
                        || searched.stream().anyMatch(expr -> Binding.mentions(expr, name))) {
                    return false;
                }
            }
            return true;
        }
    }

    /** {@code (s1, s2) ∈ 𝒜}: the row is in one of the system's tables. */
    public record InTable(String text, List<Pattern> row, String table) implements Condition {
        @Override
        public List<Pattern> operands() {
            return row;
        }

        @Override
        public boolean holds(Reading reading) {
            List<Expr> values = new ArrayList<>(row.size());
            for (Pattern cell : row) {
                Expr value = reading.expr(cell);
                if (value == null) {
                    return false;
                }
                values.add(value);
            }
            return reading.system().table(table).contains(values);
        }
    }

    /** {@code x:A ∈ Γ}: the entry is there, and in a list no later declaration of its name hides it. */
    public record InContext(String text, Pattern entry, Pattern.Entries context, Zone zone) implements Condition {
        @Override
        public List<Pattern> operands() {
            return List.of(entry, context);
        }

        @Override
        public boolean holds(Reading reading) {
            Expr wanted = reading.expr(entry);
            Context entries = reading.context(context);
            return wanted != null && entries != null && zone.shows(entries, wanted);
        }
    }

    /** {@code Γ ⊆ Δ}: each entry of the one is in the other, and in a multiset as often. */
    public record Within(String text, Pattern.Entries fewer, Pattern.Entries more, Zone zone) implements Condition {
        @Override
        public List<Pattern> operands() {
            return List.of(fewer, more);
        }

        @Override
        public boolean holds(Reading reading) {
            Context left = reading.context(fewer);
            Context right = reading.context(more);
            return left != null && right != null && zone.weakens(left, right);
        }
    }

    /** {@code A ∈ atom} or {@code Γ ⊆ modal}: the expression, or each entry, is of the subcategory. */
    public record Member(String text, Pattern subject, Subcategory range) implements Condition {
        @Override
        public List<Pattern> operands() {
            return List.of(subject);
        }

        @Override
        public boolean holds(Reading reading) {
            List<Expr> values = reading.values(subject);
            return values != null && values.stream().allMatch(range::contains);
        }
    }

    /** {@code P = Q}: the same up to renaming, and up to unfolding the recursive forms with these operators. */
    public record Equal(String text, Pattern left, Pattern right, Set<String> unfolded) implements Condition {
        @Override
        public List<Pattern> operands() {
            return List.of(left, right);
        }

        @Override
        public boolean holds(Reading reading) {
            Expr first = reading.expr(left);
            Expr second = reading.expr(right);
            return first != null && second != null && new Unfolding(unfolded).equal(first, second);
        }
    }

    /** The opposite of a condition on these patterns. Like any other, it is false while one of them is unknown. */
    public record Not(Condition denied, List<Pattern> operands) implements Condition {
        @Override
        public String text() {
            return denied.text();
        }

        @Override
        public boolean holds(Reading reading) {
            return reading.knows(operands) && !denied.holds(reading);
        }
    }

    /** A context of a rule. */
    public record Zoned(Zone zone, List<Pattern> patterns) {}

    record Bounded(String text, Zoned context) implements Condition {
        @Override
        public List<Pattern> operands() {
            return context.patterns();
        }

        @Override
        public boolean holds(Reading reading) {
            Context entries = reading.context(context.zone(), context.patterns());
            return entries != null && entries.size() <= context.zone().atMost();
        }
    }

    private static List<Pattern> with(Pattern first, Stream<Pattern> others) {
        return Stream.concat(Stream.of(first), others).toList();
    }
}
