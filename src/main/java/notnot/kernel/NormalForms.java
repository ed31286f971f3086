package notnot.kernel;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import notnot.kernel.Evaluator.Closure;
import notnot.kernel.Evaluator.Head;
import notnot.kernel.Evaluator.Stuck;
import notnot.kernel.Evaluator.Thunk;
import notnot.kernel.Evaluator.Variable;
import notnot.limits.Limit;
import notnot.limits.LimitReached;
import notnot.syntax.Binding;
import notnot.syntax.Expr;

/** Reads the evaluator's values back as terms, for messages and translations. No verdict rests on it. */
public final class NormalForms {
    /** Where two normal forms first differ. Long parts end in an ellipsis. */
    public record Difference(Expr left, Expr right) {}

    private record Visit(Thunk thunk, int depth) {}

    private static final Expr ELLIPSIS = Expr.name("…");
    private static final int SHOWN_NODES = 200;
    private static final int SHOWN_FUEL = 1_000_000;

    private final Evaluator evaluator;
    private final IdentityHashMap<Head, Integer> levels = new IdentityHashMap<>();
    private final Map<Visit, Expr> read = new HashMap<>();
    private final Map<Head, Expr> outerNames = new HashMap<>();
    private final Expr[] sources;
    private long room;

    private NormalForms(Evaluator evaluator, long room, Expr... sources) {
        this.evaluator = evaluator;
        this.room = room;
        this.sources = sources;
    }

    /** The β-normal form, unless it has more than so many distinct nodes. */
    public static Optional<Expr> of(Expr term, long nodes, long fuel) {
        NormalForms forms = new NormalForms(new Evaluator(fuel), nodes);
        Expr normal = forms.term(term, Environment.EMPTY, 0);
        return forms.room < 0 ? Optional.empty() : Optional.of(normal);
    }

    /** The start of the normal form, or an ellipsis if that takes long to find. */
    public static Expr shown(Expr term) {
        try {
            return new NormalForms(new Evaluator(SHOWN_FUEL), SHOWN_NODES).term(term, Environment.EMPTY, 0);
        } catch (LimitReached e) {
            return ELLIPSIS;
        }
    }

    /** Empty if the terms are β-equal. */
    public static Optional<Difference> difference(Expr left, Expr right) {
        Conversion.Clash clash = new Conversion(new Evaluator(Limit.FUEL.value())).clash(left, right);
        NormalForms forms = new NormalForms(new Evaluator(SHOWN_FUEL), 0, left, right);
        return Optional.ofNullable(clash).map(at -> new Difference(forms.start(at.left()), forms.start(at.right())));
    }

    private Expr start(Head head) {
        room = SHOWN_NODES;
        read.clear();
        try {
            return head(head, 0);
        } catch (LimitReached e) {
            return ELLIPSIS;
        }
    }

    private Expr term(Expr term, Environment environment, int depth) {
        if (term.kind() == Expr.Kind.BINDER) {
            Thunk variable = Evaluator.variable(term);
            levels.put(variable.head, depth);
            return term.withArgs(term(term.body(), new Environment(variable, environment), depth + 1));
        }
        return thunk(evaluator.delay(term, environment), depth);
    }

    private Expr thunk(Thunk thunk, int depth) {
        Visit visit = new Visit(thunk, thunk.term.reach() == 0 && thunk.term.kind() != Expr.Kind.BINDER ? 0 : depth);
        Expr normal = read.get(visit);
        if (normal == null) {
            normal = --room < 0 ? ELLIPSIS : head(evaluator.force(thunk), depth);
            read.put(visit, normal);
        }
        return normal;
    }

    private Expr head(Head head, int depth) {
        if (head instanceof Stuck stuck) {
            return PureTerms.application(head(stuck.function(), depth), thunk(stuck.argument(), depth));
        }
        if (head instanceof Closure closure) {
            Expr[] args = new Expr[closure.term().arity()];
            for (int i = 0; i < args.length; i++) {
                args[i] = term(closure.term().arg(i), closure.environment(), depth);
            }
            return closure.term().withArgs(args);
        }
        Integer level = levels.get(head);
        return level != null ? Expr.bound(depth - 1 - level) : outerName((Variable) head);
    }

    /** A variable bound above the place of a difference is shown by a name that no other variable has. */
    private Expr outerName(Variable variable) {
        Expr name = outerNames.get(variable);
        if (name == null) {
            name = Binding.fresh(variable.hint, tried -> outerNames.containsValue(tried) || isFree(tried));
            outerNames.put(variable, name);
        }
        return name;
    }

    private boolean isFree(Expr name) {
        for (Expr source : sources) {
            if (Binding.mentions(source, name)) {
                return true;
            }
        }
        return false;
    }
}
