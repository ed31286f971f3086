package notnot.translate.logic;

import static notnot.proof.Proof.app;
import static notnot.proof.Proof.lam;

import java.util.function.UnaryOperator;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.syntax.Expr;

/** What turns a value into a contradiction. A clause uses one at most once, unless it is a variable. */
sealed interface Continuation {
    Continuation IDENTITY = new Static("x", Formulas.FALSE, x -> x);

    Proof applyTo(Proof value);

    /** As a proof of ¬A*. */
    Proof term();

    /** A proof of ¬A* in the translated proof. */
    record Dynamic(Proof term) implements Continuation {
        @Override
        public Proof applyTo(Proof value) {
            return app(term, value);
        }
    }

    /** The rest of a clause, which is applied during the translation and leaves no redex. */
    record Static(String name, Expr accepts, UnaryOperator<Proof> rest) implements Continuation {
        @Override
        public Proof applyTo(Proof value) {
            return rest.apply(value);
        }

        @Override
        public Proof term() {
            return lam(name, accepts, rest);
        }
    }
}
