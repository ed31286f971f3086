package notnot.syntax;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import notnot.syntax.Form.Item;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Prints in one notation with the fewest brackets, as text or as tokens. Unless cut, what it prints reads back. */
public final class Printer {
    /** Messages and verdicts are cut at this many characters. */
    public static final int MESSAGE_LENGTH = 2_000;

    private final int length;
    private final Function<Expr, @Nullable String> expressionNames;
    private final Function<Context, @Nullable String> contextNames;

    private Printer(
            int length,
            Function<Expr, @Nullable String> expressionNames,
            Function<Context, @Nullable String> contextNames) {
        this.length = length;
        this.expressionNames = expressionNames;
        this.contextNames = contextNames;
    }

    /** Stops with an ellipsis after {@link #MESSAGE_LENGTH} characters. */
    public static Printer brief() {
        return cutAt(MESSAGE_LENGTH);
    }

    public static Printer cutAt(int length) {
        return new Printer(length, expr -> null, context -> null);
    }

    /** Never stops. An expression can be exponentially long, so check its size or name its parts. */
    public static Printer whole() {
        return cutAt(Integer.MAX_VALUE);
    }

    /** Prints a name for each expression without loose indices, and each start of a context, that is given one. */
    public Printer naming(Function<Expr, @Nullable String> expressions, Function<Context, @Nullable String> contexts) {
        return new Printer(length, expressions, contexts);
    }

    public String text(Judgment judgment) {
        return text(tokens(judgment));
    }

    public String text(Sort sort, Expr expr) {
        return text(tokens(sort, expr));
    }

    public String text(Zone zone, Context context) {
        return text(tokens(zone, context));
    }

    /** Contexts that the judgment leaves out are left out, with the turnstile. */
    public List<Token> tokens(Judgment judgment) {
        return print(out -> judgment(judgment, out));
    }

    public List<Token> tokens(Sort sort, Expr expr) {
        return print(out -> out.expression(sort, expr));
    }

    public List<Token> tokens(Zone zone, Context context) {
        return print(out -> context(zone, context, true, out));
    }

    /** What a name stands for: the expression, with only its parts named. */
    public List<Token> definition(Sort sort, Expr expr) {
        return print(out -> out.unfolded(sort, expr));
    }

    public List<Token> definition(Zone zone, Context context) {
        return print(out -> context(zone, context, false, out));
    }

    private String text(List<Token> tokens) {
        return Words.cut(Token.text(tokens), length);
    }

    private List<Token> print(Consumer<ExprPrinter> work) {
        ExprPrinter out = new ExprPrinter(length, expressionNames);
        work.accept(out);
        return out.tokens();
    }

    private void judgment(Judgment judgment, ExprPrinter out) {
        List<Item> items = judgment.form().items();
        int zones = 0;
        int parts = 0;
        for (int i = judgment.leavesContextsOut() ? judgment.form().afterContexts() : 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (item.sort() instanceof Zone zone) {
                Context context = judgment.contexts().get(zones++);
                if (!context.isEmpty() || besideSeparator(items, i)) {
                    out.space(item.spaced());
                    context(zone, context, true, out);
                }
            } else if (item.sort() != null) {
                out.space(item.spaced());
                out.expression(item.sort(), judgment.part(parts++));
            } else {
                out.space(item.spaced());
                out.add(Token.of(item.text()));
            }
        }
    }

    /** An empty context beside a turnstile is blank; beside a separator it is a dot. */
    private static boolean besideSeparator(List<Item> items, int position) {
        return items.subList(Math.max(0, position - 1), Math.min(items.size(), position + 2)).stream()
                .anyMatch(Item::isSeparator);
    }

    private void context(Zone zone, Context context, boolean mayBeNamed, ExprPrinter out) {
        if (context.isEmpty()) {
            out.add(Token.of("·"));
            return;
        }
        String name = mayBeNamed ? contextNames.apply(context) : null;
        if (name != null) {
            out.add(new Token(Token.Kind.ABBREVIATION, name));
            return;
        }
        if (context.size() > 1) {
            context(zone, context.rest(), true, out);
            out.add(Token.of(","));
            out.space(true);
        }
        out.expression(zone.entries(), context.last());
    }
}
