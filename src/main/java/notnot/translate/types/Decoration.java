package notnot.translate.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import notnot.derive.types.Statement;
import notnot.derive.types.TypingRule;
import notnot.kernel.Checked;
import notnot.kernel.Inference;
import notnot.kernel.PureTerms;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.systems.PureTypeSystems;

/**
 * Reads the domains of a domain-free judgment off its derivation: section 6.2 of Barthe, Hatcliff and Sørensen. Two
 * premises may decorate one type differently, but if types normalise the two are β-equal.
 */
final class Decoration {
    private final Map<Inference, Statement> done = new HashMap<>();

    private Decoration() {}

    /** The end judgment, with domains whether or not its system has them. */
    static Statement of(Checked derivation) {
        return PureTypeSystems.isDomainFree(derivation.system())
                ? new Decoration().decorated(derivation.root())
                : Statement.of(derivation.conclusion());
    }

    private Statement decorated(Inference given) {
        Inference step = Steps.unfolded(given);
        Statement statement = done.get(step);
        if (statement == null) {
            statement = conclusion(step, Statement.of(step.conclusion()));
            done.put(step, statement);
        }
        return statement;
    }

    private Statement conclusion(Inference step, Statement bare) {
        List<Statement> above = step.premises().stream().map(this::decorated).toList();
        if (above.isEmpty()) {
            return bare;
        }
        Statement first = above.get(0);
        Statement last = above.get(above.size() - 1);
        return switch (TypingRule.of(step)) {
            case AXIOM -> bare;
            case START -> new Statement(extended(first, bare, first), bare.subject(), first.subject());
            case WEAKENING -> new Statement(extended(first, bare, last), first.subject(), first.type());
            case CONVERSION -> new Statement(first.context(), first.subject(), last.subject());
            case APPLICATION ->
                new Statement(
                        first.context(),
                        PureTerms.application(first.subject(), last.subject()),
                        Binding.open(PureTerms.scope(first.type()), last.subject()));
            case PRODUCT ->
                new Statement(
                        last.context().rest(),
                        PureTerms.product(domain(last), bound(bare.subject(), last, last.subject())),
                        bare.type());
            case ABSTRACTION ->
                new Statement(
                        first.context().rest(),
                        PureTerms.lambda(domain(first), bound(bare.subject(), first, first.subject())),
                        PureTerms.product(domain(first), bound(bare.type(), first, first.type())));
        };
    }

    private static Context extended(Statement shorter, Statement bare, Statement formation) {
        return shorter.context()
                .append(PureTerms.declaration(bare.context().last().arg(0), formation.subject()));
    }

    private static Expr domain(Statement inside) {
        return inside.context().last().arg(1);
    }

    /** Binds the premise's last variable, under the name that the domain-free term gives it. */
    private static Expr bound(Expr bare, Statement inside, Expr body) {
        return PureTerms.scope(bare)
                .withArgs(Binding.close(inside.context().last().arg(0), body).body());
    }
}
