package notnot.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import notnot.syntax.Form.Item;
import notnot.syntax.Templates.Slot;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Printer}: collects tokens, and names bound variables so that none is captured. */
final class ExprPrinter {
    private static final int NOTHING_FOLLOWS = -1;

    @SuppressWarnings("ArrayRecordComponent")
    private record Written(Form form, @Nullable Slot[] slots) {}

    private final List<Token> tokens = new ArrayList<>();
    private final Function<Expr, @Nullable String> names;
    private final List<String> bound = new ArrayList<>();
    private final Map<String, Integer> levels = new HashMap<>();
    private long room;

    ExprPrinter(int length, Function<Expr, @Nullable String> names) {
        this.room = length;
        this.names = names;
    }

    List<Token> tokens() {
        return tokens;
    }

    void add(Token token) {
        if (room >= 0) {
            room -= token.text().length();
            tokens.add(room >= 0 ? token : Token.of("…"));
        }
    }

    void space(boolean wanted) {
        if (wanted && !tokens.isEmpty() && tokens.get(tokens.size() - 1).kind() != Token.Kind.SPACE) {
            add(Token.SPACE);
        }
    }

    void expression(Sort sort, Expr expr) {
        print(sort, expr, 0, NOTHING_FOLLOWS);
    }

    void unfolded(Sort sort, Expr expr) {
        unfolded(sort, expr, 0, NOTHING_FOLLOWS);
    }

    /** {@code follows} is the precedence of the operator that comes next, which an open end could swallow. */
    private void print(Sort sort, Expr expr, int least, int follows) {
        String name = expr.reach() == 0 ? names.apply(expr) : null;
        if (name != null) {
            add(new Token(Token.Kind.ABBREVIATION, name));
        } else if (room >= 0) {
            unfolded(sort, expr, least, follows);
        }
    }

    private void unfolded(Sort sort, Expr expr, int least, int follows) {
        if (expr.kind() != Expr.Kind.NODE) {
            int level = bound.size() - 1 - expr.index();
            add(new Token(Token.Kind.NAME, expr.isName() ? expr.text() : level < 0 ? "…" : bound.get(level)));
        } else if (expr.is(Notation.SUBSTITUTION)) {
            substitution(sort, expr);
        } else {
            Written written = sort instanceof Category category ? written(category, expr, new HashSet<>()) : null;
            if (written == null) {
                throw new IllegalArgumentException("no form of " + sort.name() + " prints " + expr);
            }
            boolean bracketed = needsBrackets(written.form(), least, follows);
            bracket(bracketed, "(");
            items(written, bracketed ? NOTHING_FOLLOWS : follows);
            bracket(bracketed, ")");
        }
    }

    private static boolean needsBrackets(Form form, int least, int follows) {
        return form.precedence() < least || (!form.isInfix() && form.precedence() <= follows);
    }

    private void bracket(boolean wanted, String bracket) {
        if (wanted) {
            add(Token.of(bracket));
        }
    }

    /** An abbreviation that fits wins over a primitive form, and a later one over an earlier. */
    private static @Nullable Written written(Category category, Expr expr, Set<Category> tried) {
        Written best = null;
        for (Form form : category.forms()) {
            Category included = form.included();
            if (included == null) {
                @Nullable Slot[] slots = Templates.slots(form, expr);
                best = slots != null && (best == null || form.meaning() != null) ? new Written(form, slots) : best;
            } else if (best == null && tried.add(included)) {
                best = written(included, expr, tried);
            }
        }
        return best;
    }

    private void items(Written written, int follows) {
        Form form = written.form();
        List<Item> items = form.items();
        String[] variables = new String[items.size()];
        for (int i = 0; i < items.size(); i++) {
            variables[i] = items.get(i).binds() ? variableName(written, i, variables) : "";
        }
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            Slot slot = written.slots()[i];
            space(item.spaced());
            if (slot == null || item.sort() == null) {
                add(item.binds() ? new Token(Token.Kind.NAME, variables[i]) : Token.of(item.text()));
                continue;
            }
            List<String> entered = new ArrayList<>();
            Expr body = slot.expr();
            for (int variable : item.scopeOf()) {
                if (Binding.isPrintedOpen(body)) {
                    body = Binding.open(body, Expr.name(variables[variable]));
                } else {
                    entered.add(variables[variable]);
                    body = body.body();
                }
            }
            while (entered.size() < slot.hidden()) {
                entered.add("");
            }
            int next = i == items.size() - 1 ? follows : i == 0 && form.isInfix() ? form.precedence() : NOTHING_FOLLOWS;
            under(entered, item.sort(), body, leastFor(form, i, body), next);
        }
    }

    private static int leastFor(Form form, int position, Expr operand) {
        List<Item> items = form.items();
        // A binder in a binder's domain is bracketed, so that each dot is plainly its own.
        if (form.isPlainBinder() && position == 3 && items.size() == 6) {
            return form.precedence() + 1;
        }
        // So is a binder that would seem to reach over the rest of a form, as in (λx. t) · E.
        if (position == 0
                && !form.isInfix()
                && form.precedence() < Form.ATOMIC
                && items.get(0).sort() instanceof Category first) {
            Written written = written(first, operand, new HashSet<>());
            if (written != null && written.form().items().stream().anyMatch(Item::binds)) {
                return Form.ATOMIC;
            }
        }
        boolean afterInfix = form.isInfix()
                && position == items.size() - 1
                && items.get(position - 1).isSymbol();
        if (afterInfix && items.get(position).sort() instanceof Category category) {
            Written written = written(category, operand, new HashSet<>());
            if (written != null && written.form().isPlainBinder()) {
                return 0;
            }
        }
        return form.precedenceAt(position);
    }

    private void under(List<String> variables, Sort sort, Expr body, int least, int follows) {
        List<@Nullable Integer> shadowed = new ArrayList<>();
        for (String variable : variables) {
            shadowed.add(levels.put(variable, bound.size()));
            bound.add(variable);
        }
        print(sort, body, least, follows);
        for (int i = variables.size() - 1; i >= 0; i--) {
            Integer outer = shadowed.get(i);
            levels.compute(bound.remove(bound.size() - 1), (variable, level) -> outer);
        }
    }

    private String variableName(Written written, int position, String[] chosen) {
        List<Expr> scopes = new ArrayList<>();
        String hint = "";
        for (int i = 0; i < written.slots().length; i++) {
            Slot slot = written.slots()[i];
            int nesting = written.form().items().get(i).scopeOf().indexOf(position);
            if (slot != null && nesting >= 0) {
                scopes.add(slot.expr());
                Expr binder = slot.expr();
                for (int n = 0; n < nesting; n++) {
                    binder = binder.body();
                }
                hint = binder.text();
            }
        }
        List<String> siblings = Arrays.asList(chosen).subList(0, position);
        return Binding.fresh(
                        hint,
                        name -> (siblings.contains(name.text())
                                        && scopes.get(0).body().kind() == Expr.Kind.BINDER)
                                || scopes.stream().anyMatch(scope -> wouldCapture(name, scope)))
                .text();
    }

    private boolean wouldCapture(Expr name, Expr scope) {
        Integer level = levels.get(name.text());
        return Binding.mentions(scope, name) || (level != null && Binding.uses(scope, bound.size() - 1 - level));
    }

    /** Only rules have substitutions. The value may be of another category, as a type put into a term is. */
    private void substitution(Sort sort, Expr expr) {
        print(sort, expr.arg(0), Form.ATOMIC, NOTHING_FOLLOWS);
        SubstitutionStyle style = SubstitutionStyle.marked(expr.arg(3));
        Category other = sort instanceof Category category ? category.reaching(expr.arg(2)) : null;
        boolean variableFirst = style != SubstitutionStyle.SLASH;
        add(Token.of(style.open));
        expression(other == null ? sort : other, expr.arg(variableFirst ? 1 : 2));
        space(variableFirst);
        add(Token.of(style.between));
        space(variableFirst);
        expression(other == null ? sort : other, expr.arg(variableFirst ? 2 : 1));
        add(Token.of(style.close));
    }
}
