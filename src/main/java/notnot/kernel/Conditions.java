package notnot.kernel;

import java.util.ArrayList;
import java.util.List;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;

/** The side conditions that need no evaluation. */
public final class Conditions {
    private Conditions() {}

    /** {@code a ≤ min(a1, a2)}, in an order of constants that is listed from least to greatest. */
    public record AtMost(String text, Pattern lesser, List<Pattern> bounds, List<Expr> order) implements Condition {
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
    public record Undeclared(String text, Pattern variable, List<Pattern.Entries> contexts) implements Condition {
        @Override
        public boolean holds(Reading reading) {
            Expr name = reading.expr(variable);
            for (Pattern.Entries letter : contexts) {
                Context context = reading.context(letter);
                if (name == null || context == null || context.declaration(name) != null) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public boolean readsContexts() {
            return true;
        }
    }

    /** {@code x ∉ fv(Γ, A)}: the variable is free in none of the contexts and expressions. */
    public record NotFree(String text, Pattern variable, List<Pattern> places) implements Condition {
        @Override
        public boolean holds(Reading reading) {
            Expr name = reading.expr(variable);
            for (Pattern place : places) {
                Object value = place instanceof Pattern.Entries letter ? reading.context(letter) : reading.expr(place);
                if (name == null || value == null) {
                    return false;
                }
                List<Expr> searched = value instanceof Context context ? context.entries() : List.of((Expr) value);
                if (searched.stream().anyMatch(expr -> Binding.mentions(expr, name))) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public boolean readsContexts() {
            return places.stream().anyMatch(Pattern.Entries.class::isInstance);
        }
    }

    /** {@code (s1, s2) ∈ 𝒜}: the row is in one of the system's tables. */
    public record InTable(String text, List<Pattern> row, String table) implements Condition {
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

    /** {@code x:A ∈ Γ}: the entry is there, and if it is a declaration, no later one hides it. */
    public record InContext(String text, Pattern entry, Pattern.Entries context) implements Condition {
        @Override
        public boolean holds(Reading reading) {
            Expr wanted = reading.expr(entry);
            Context entries = reading.context(context);
            if (wanted == null || entries == null) {
                return false;
            }
            Expr name = Context.declaredBy(wanted);
            return name == null ? entries.contains(wanted) : wanted.equals(entries.declaration(name));
        }

        @Override
        public boolean readsContexts() {
            return true;
        }
    }
}
