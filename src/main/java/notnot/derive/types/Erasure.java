package notnot.derive.types;

import java.util.IdentityHashMap;
import notnot.kernel.PureTerms;
import notnot.syntax.Context;
import notnot.syntax.Expr;

/** Drops the domains of abstractions: Definition 16 of Barthe, Hatcliff and Sørensen. */
public final class Erasure {
    private final IdentityHashMap<Expr, Expr> terms = new IdentityHashMap<>();
    private final IdentityHashMap<Context, Context> contexts = new IdentityHashMap<>();

    public Statement of(Statement statement) {
        return new Statement(of(statement.context()), of(statement.subject()), of(statement.type()));
    }

    public Expr of(Expr term) {
        Expr erased = term.arity() == 0 ? term : terms.get(term);
        if (erased == null) {
            erased = PureTerms.isLambda(term)
                    ? PureTerms.lambda(of(PureTerms.scope(term)))
                    : term.withArgs(term.args().stream().map(this::of).toArray(Expr[]::new));
            terms.put(term, erased);
        }
        return erased;
    }

    private Context of(Context context) {
        Context erased = context.isEmpty() ? context : contexts.get(context);
        if (erased == null) {
            erased = of(context.rest()).append(of(context.last()));
            contexts.put(context, erased);
        }
        return erased;
    }
}
