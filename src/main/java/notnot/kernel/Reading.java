package notnot.kernel;

import java.util.ArrayList;
import java.util.List;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Zone;
import org.jspecify.annotations.Nullable;

/** What the letters of a rule stand for in one step. Null means that some letter is not known. */
public final class Reading {
    private final ProofSystem system;
    private final Rule rule;
    private final @Nullable Object[] values;

    Reading(ProofSystem system, Rule rule) {
        this(system, rule, new Object[rule.letters().count()]);
    }

    private Reading(ProofSystem system, Rule rule, @Nullable Object[] values) {
        this.system = system;
        this.rule = rule;
        this.values = values;
    }

    public ProofSystem system() {
        return system;
    }

    public Rule rule() {
        return rule;
    }

    /** What the letter, as the rule writes it, stands for. */
    public @Nullable Expr expr(String letter) {
        int slot = rule.letters().find(letter);
        return slot >= 0 && values[slot] instanceof Expr expr ? expr : null;
    }

    public @Nullable Context context(String letter) {
        int slot = rule.letters().find(letter);
        return slot >= 0 && values[slot] instanceof Context context ? context : null;
    }

    public @Nullable Context context(Pattern.Entries letter) {
        Context entries = (Context) values[letter.slot()];
        Pattern each = letter.each();
        if (each == null || entries == null) {
            return entries;
        }
        Reading single = copy();
        Context made = Context.EMPTY;
        for (Expr entry : entries.entries()) {
            single.bind(letter.slot(), entry);
            Expr image = single.expr(each);
            if (image == null) {
                return null;
            }
            made = made.append(image);
        }
        return made;
    }

    public @Nullable Expr expr(Pattern pattern) {
        if (pattern instanceof Pattern.Letter letter) {
            return letter.slot() < 0 ? Expr.name(letter.text()) : (Expr) values[letter.slot()];
        }
        if (pattern instanceof Pattern.Node node) {
            Expr[] args = new Expr[node.args().size()];
            for (int i = 0; i < args.length; i++) {
                Expr arg = expr(node.args().get(i));
                if (arg == null) {
                    return null;
                }
                args[i] = arg;
            }
            return Expr.node(node.operator(), args);
        }
        if (pattern instanceof Pattern.Binder binder) {
            Expr variable = expr(binder.variable());
            Expr body = expr(binder.body());
            return variable == null || body == null ? null : Binding.close(variable, body);
        }
        if (pattern instanceof Pattern.Vacuous vacuous) {
            Expr body = expr(vacuous.body());
            return body == null ? null : Expr.binder("_", body);
        }
        if (pattern instanceof Pattern.Substitution substitution) {
            Expr target = expr(substitution.target());
            Expr variable = expr(substitution.variable());
            Expr value = expr(substitution.value());
            return target == null || variable == null || value == null
                    ? null
                    : Binding.substitute(target, variable, value);
        }
        return null;
    }

    public @Nullable Context context(Zone zone, List<Pattern> patterns) {
        Context context = Context.EMPTY;
        for (int i = 0; i < patterns.size(); i++) {
            Pattern pattern = patterns.get(i);
            Object value = pattern instanceof Pattern.Entries letter ? context(letter) : expr(pattern);
            if (value == null) {
                return null;
            }
            context = value instanceof Context more ? zone.join(context, more) : zone.add(context, (Expr) value);
        }
        return context;
    }

    boolean knows(List<Pattern> patterns) {
        return patterns.stream().allMatch(pattern -> values(pattern) != null);
    }

    /** The entries of a context, or one expression. */
    @Nullable
    List<Expr> values(Pattern pattern) {
        Object value = pattern instanceof Pattern.Entries letter ? context(letter) : expr(pattern);
        return value instanceof Context context ? context.entries() : value instanceof Expr expr ? List.of(expr) : null;
    }

    void bind(int slot, Object value) {
        values[slot] = value;
    }

    /** The expressions and contexts that its letters stand for so far. */
    List<Object> known() {
        List<Object> known = new ArrayList<>();
        for (Object value : values) {
            if (value != null) {
                known.add(value);
            }
        }
        return known;
    }

    Reading copy() {
        return new Reading(system, rule, values.clone());
    }
}
