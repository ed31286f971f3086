package notnot.testing;

import notnot.derive.Answer;
import notnot.derive.types.Statement;
import notnot.derive.types.TypeInference;
import notnot.kernel.Checked;
import notnot.kernel.ProofSystem;
import notnot.syntax.Expr;
import notnot.syntax.Parser;
import notnot.systems.Systems;
import notnot.text.JsonText;

/** Short ways to write terms and to derive their types in the pure type systems. */
public final class Typings {
    private Typings() {}

    /** Its abstractions all have domains, or none has. */
    public static Expr term(String text) {
        ProofSystem system = Systems.named(text.matches(".*λ[^.:]*\\..*") ? "df-lambda-U" : "lambda-U");
        return new Parser(system.notation()).expression(system.notation().category("term"), text);
    }

    public static Statement statement(String system, String judgment) {
        return Statement.of(new Parser(Systems.named(system).notation()).judgment(judgment));
    }

    /** The JSON of a file with a goal. The system is a name, or the JSON of a specification. */
    public static String goal(String system, String judgment) {
        return "{\"system\": " + (system.startsWith("{") ? system : JsonText.quote(system)) + ", \"goal\": "
                + JsonText.quote(judgment) + "}";
    }

    public static Answer answer(String system, String judgment) {
        var document = Proofs.read(goal(system, judgment));
        return new TypeInference().derive(document.system(), document.requireGoal());
    }

    public static Checked derived(String system, String judgment) {
        return found(answer(system, judgment));
    }

    public static Checked derived(String system, Statement statement) {
        return found(new TypeInference().derive(Systems.named(system), statement.in(Systems.named(system))));
    }

    public static Statement end(Checked derivation) {
        return Statement.of(derivation.conclusion());
    }

    private static Checked found(Answer answer) {
        if (answer instanceof Answer.Found found) {
            return found.derivation();
        }
        throw new AssertionError(answer);
    }
}
