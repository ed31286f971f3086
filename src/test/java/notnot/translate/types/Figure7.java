package notnot.translate.types;

import static notnot.kernel.PureTerms.application;
import static notnot.kernel.PureTerms.arrow;
import static notnot.kernel.PureTerms.lambda;

import java.util.HashSet;
import java.util.Set;
import notnot.derive.types.Statement;
import notnot.kernel.CubeClass;
import notnot.kernel.PureTerms;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;

/** Figure 7 as printed, with no typing: a domain serves only to tell the class of its variable, and is dropped. */
final class Figure7 {
    private static final Expr ANSWER = Expr.name("⊥");

    private final Set<Expr> objects = new HashSet<>();
    private int variables;

    private Figure7() {}

    static Statement of(Statement source) {
        Figure7 figure = new Figure7();
        Context context = Context.EMPTY.append(PureTerms.declaration(ANSWER, PureTerms.STAR));
        for (Expr entry : source.context().entries()) {
            context = context.append(
                    PureTerms.declaration(figure.declare(entry.arg(0), entry.arg(1)), figure.type(entry.arg(1))));
        }
        return new Statement(context, figure.term(source.subject()), figure.type(source.type()));
    }

    private Expr type(Expr type) {
        return CubeClass.of(type) == CubeClass.CONSTRUCTOR ? arrow(arrow(term(type), ANSWER), ANSWER) : term(type);
    }

    private Expr term(Expr term) {
        if (!isObject(term)) {
            return parts(term);
        }
        Expr k = Expr.name("#k");
        Expr y = Expr.name("#y");
        Expr answer = PureTerms.isApplication(term)
                ? application(
                        term(term.arg(0)), lambda(Binding.close(y, application(application(y, term(term.arg(1))), k))))
                : term.isName() ? application(term, k) : application(k, parts(term));
        return lambda(Binding.close(k, answer));
    }

    private Expr parts(Expr term) {
        if (term.arity() == 0) {
            return term;
        }
        if (PureTerms.isApplication(term)) {
            return application(term(term.arg(0)), term(term.arg(1)));
        }
        Expr variable = variable(term);
        Expr body = Binding.open(PureTerms.scope(term), variable);
        return PureTerms.isLambda(term)
                ? lambda(Binding.close(variable, term(body)))
                : PureTerms.product(type(PureTerms.domain(term)), Binding.close(variable, type(body)));
    }

    private boolean isObject(Expr term) {
        return PureTerms.isLambda(term)
                ? isObject(Binding.open(PureTerms.scope(term), variable(term)))
                : PureTerms.isApplication(term) ? isObject(term.arg(0)) : objects.contains(term);
    }

    private Expr variable(Expr binding) {
        return declare(Expr.name("#" + ++variables), PureTerms.domain(binding));
    }

    private Expr declare(Expr variable, Expr type) {
        if (CubeClass.of(type) == CubeClass.CONSTRUCTOR) {
            objects.add(variable);
        }
        return variable;
    }
}
