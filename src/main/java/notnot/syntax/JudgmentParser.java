package notnot.syntax;

import java.util.ArrayList;
import java.util.List;
import notnot.syntax.Form.Item;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Parses one judgment or context. Null means failure, which the cursor remembers. */
final class JudgmentParser {
    private final Parser parser;
    private final Cursor cursor;
    private final ExprParser expressions;

    JudgmentParser(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.cursor = cursor;
        this.expressions = new ExprParser(parser, cursor);
    }

    @Nullable
    Judgment judgment(List<JudgmentForm> forms) {
        Judgment full = judgment(forms, false);
        return full != null || parser.mode() != Parser.Mode.PLAIN ? full : judgment(forms, true);
    }

    /** If {@code terse}, the separator beside an empty context may be missing. Another form may be written so. */
    private @Nullable Judgment judgment(List<JudgmentForm> forms, boolean terse) {
        for (JudgmentForm form : forms) {
            cursor.moveTo(0);
            Judgment judgment = judgment(form, terse);
            if (judgment != null && cursor.expectEnd()) {
                return judgment;
            }
        }
        return null;
    }

    private @Nullable Judgment judgment(JudgmentForm form, boolean terse) {
        List<Item> items = form.items();
        boolean leftOut = form.mayLeaveContextsOut()
                && parser.mode() == Parser.Mode.PLAIN
                && !cursor.has(items.get(form.afterContexts() - 1).text());
        List<Context> contexts = new ArrayList<>();
        List<Expr> parts = new ArrayList<>();
        for (int i = leftOut ? form.afterContexts() : 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (terse && startsTwoEmptyContexts(items, i)) {
                contexts.addAll(List.of(Context.EMPTY, Context.EMPTY));
                i += 2;
            } else if (terse && i == items.size() - 2 && separatesContext(items, i) && cursor.atEnd()) {
                contexts.add(Context.EMPTY);
                i++;
            } else if (item.sort() instanceof Zone zone) {
                Context context =
                        context(zone, i + 1 < items.size() ? items.get(i + 1).text() : "");
                if (context == null) {
                    return null;
                }
                contexts.add(context);
            } else if (item.sort() != null) {
                Expr part = expressions.slot(item.sort(), 0);
                if (part == null) {
                    return null;
                }
                parts.add(part);
            } else if (!cursor.expect(item.text())) {
                return null;
            }
        }
        return new Judgment(form, contexts, parts);
    }

    /** In {@code Γ; Δ ⊢ M} both must be empty, since a lone context could be either. */
    private boolean startsTwoEmptyContexts(List<Item> items, int position) {
        return position + 3 < items.size()
                && items.get(position).sort() instanceof Zone
                && separatesContext(items, position + 1)
                && cursor.sees(items.get(position + 3).text());
    }

    private static boolean separatesContext(List<Item> items, int position) {
        return items.get(position).isSeparator() && items.get(position + 1).sort() instanceof Zone;
    }

    /** Entries up to the symbol that follows the context; the empty text stands for the end. */
    @Nullable
    Context context(Zone zone, String follows) {
        Context context = Context.EMPTY;
        if (cursor.sees(follows)) {
            return context;
        }
        do {
            context = cursor.skip("·") ? context : extended(context, zone, follows);
        } while (context != null && cursor.expect(","));
        return context;
    }

    private @Nullable Context extended(Context context, Zone zone, String follows) {
        String word = cursor.peek().text();
        String next = cursor.peek(1).text();
        if (parser.mode() == Parser.Mode.RULES
                && parser.notation().sortOf(word) instanceof Zone own
                && (own.kind() != zone.kind() || !own.entries().equals(zone.entries()))) {
            cursor.failed(new SyntaxError(
                    word + " stands for " + Words.a(own.name()) + ", which cannot be part of " + Words.a(zone.name()),
                    cursor.peek().offset()));
            return null;
        }
        if (parser.defines(word) && (next.equals(",") || next.equals(follows))) {
            Object defined = parser.defined(word, zone);
            if (defined instanceof Context entries) {
                cursor.take();
                return zone.join(context, entries);
            }
            throw (SyntaxError) defined;
        }
        Expr entry = expressions.expression(zone.entries(), 0);
        return entry == null ? null : zone.add(context, entry);
    }
}
