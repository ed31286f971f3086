package notnot.syntax;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One way to write an expression or a judgment, such as {@code A ⊃ B}, {@code λx:A. M} or {@code Γ ⊢ A}.
 *
 * <p>Its expression is a node whose arguments are the slots in order, less those that bind a variable. An argument in
 * the scope of such a variable is wrapped in a binder: {@code λx:A. M} is {@code λ:.(A, x.M)}.
 */
public final class Form {
    /** The operator of a form with no symbols, as application is. */
    public static final String JUXTAPOSITION = " ";

    /** The precedence of a form that needs no brackets. */
    public static final int ATOMIC = Integer.MAX_VALUE;

    /** Given for a form whose file states no precedence. */
    public static final int UNSTATED = -1;

    public enum Grouping {
        LEFT,
        RIGHT,
        NONE
    }

    /**
     * A symbol, or a slot named by its letter.
     *
     * @param sort null for a symbol
     * @param spaced printed with a space before it
     * @param binds a variable slot that binds in other slots, and so is no argument
     * @param scopeOf the positions of the variable slots that bind in this one, outermost first
     */
    public record Item(String text, @Nullable Sort sort, boolean spaced, boolean binds, List<Integer> scopeOf) {
        public boolean isSymbol() {
            return sort == null;
        }

        public boolean isSymbol(String symbol) {
            return sort == null && text.equals(symbol);
        }

        /** Whether it is a symbol that sets a context off from the rest of a judgment, and no turnstile. */
        boolean isSeparator() {
            return isSymbol(";") || isSymbol("|");
        }

        public boolean isArgument() {
            return sort != null && !binds;
        }
    }

    private final List<Item> items;
    private final @Nullable Category category;
    private final int precedence;
    private final boolean stated;
    private final Grouping grouping;
    private final @Nullable Expr meaning;
    private final boolean printed;
    private final String operator;
    private final List<Item> arguments;

    Form(
            List<Item> items,
            @Nullable Category category,
            int precedence,
            Grouping grouping,
            @Nullable Expr meaning,
            boolean printed) {
        this.items = List.copyOf(items);
        this.category = category;
        this.precedence = Math.max(precedence, 0);
        this.stated = precedence != UNSTATED;
        this.grouping = grouping;
        this.meaning = meaning;
        this.printed = printed;
        String symbols = items.stream().filter(Item::isSymbol).map(Item::text).collect(Collectors.joining());
        this.operator = symbols.isEmpty() ? JUXTAPOSITION : symbols.intern();
        this.arguments = items.stream().filter(Item::isArgument).toList();
    }

    public List<Item> items() {
        return items;
    }

    public String operator() {
        return operator;
    }

    public int arity() {
        return arguments.size();
    }

    /** The slots of its node's arguments. */
    public List<Item> arguments() {
        return arguments;
    }

    boolean makes(Expr node) {
        return meaning == null && node.is(operator) && node.arity() == arity();
    }

    /** Higher binds tighter. */
    public int precedence() {
        return stated || isOwnSlot(0) || isOwnSlot(items.size() - 1) || endsOpen() ? precedence : ATOMIC;
    }

    /** Whether its last slot, though of another category, could run on into what follows it. */
    private boolean endsOpen() {
        return items.size() > 1
                && category != null
                && items.get(items.size() - 1).sort() instanceof Category last
                && last.includes(category.name());
    }

    /** Whether it starts or ends with an expression of its own category and binds nothing. */
    public boolean isOperator() {
        return isInfix() || (isOwnSlot(items.size() - 1) && items.stream().noneMatch(Item::binds));
    }

    /** What it abbreviates, written with the letters of its slots; null if it is primitive. */
    public @Nullable Expr meaning() {
        return meaning;
    }

    /** Whether an expression that fits this abbreviation is printed with it. */
    public boolean printed() {
        return printed;
    }

    /** The category that this form, being a lone slot, makes part of its own. */
    public @Nullable Category included() {
        return items.size() == 1 && items.get(0).sort() instanceof Category other ? other : null;
    }

    /** Whether it is like {@code x:A}, which a context finds by its name. */
    boolean isTyping() {
        return arity() > 1 && operator.startsWith(":");
    }

    /** Whether it starts with an expression of its own category. */
    boolean isInfix() {
        return isOwnSlot(0);
    }

    /** Whether it is {@code λx. M} or {@code λx:A. M} in shape, so that {@code λx y. M} can be read. */
    boolean isPlainBinder() {
        int size = items.size();
        return (size == 4 || (size == 6 && items.get(2).isSymbol(":")))
                && items.get(0).isSymbol()
                && items.get(1).binds()
                && items.get(size - 2).isSymbol(".")
                && isOwnSlot(size - 1);
    }

    /** The least precedence that may stand in a slot without brackets. */
    int precedenceAt(int position) {
        int last = items.size() - 1;
        boolean besideSlot = (position > 0
                        && items.get(position - 1).sort() == items.get(position).sort())
                || (position < last && !items.get(position + 1).isSymbol());
        if (!isOwnSlot(position)) {
            return besideSlot && position < last ? ATOMIC : 0;
        }
        if (position == 0) {
            return grouping == Grouping.LEFT ? precedence : precedence + 1;
        }
        if (position == last) {
            boolean tighter = grouping == Grouping.LEFT || isInfix() || besideSlot;
            return grouping == Grouping.RIGHT || !tighter ? precedence : precedence + 1;
        }
        return besideSlot ? ATOMIC : 0;
    }

    boolean isOwnSlot(int position) {
        return category != null && category.equals(items.get(position).sort());
    }

    Form withMeaning(Expr template) {
        return new Form(items, category, stated ? precedence : UNSTATED, grouping, template, printed);
    }

    @Override
    public String toString() {
        return items.stream()
                .map(item -> (item.spaced() ? " " : "") + item.text())
                .collect(Collectors.joining());
    }
}
