package notnot.syntax.programs;

/** What a term does, however it is written, with the rule of logic that it is the proof term of. */
public enum Construct {
    LAMBDA("⊃I"),
    APPLY("⊃E"),
    UNIT("⊤I"),
    PAIR("∧I"),
    FIRST("∧E1"),
    SECOND("∧E2"),
    LEFT("∨I1"),
    RIGHT("∨I2"),
    CASE("∨E"),
    ABORT("⊥E"),
    CALLCC("Peirce"),
    /** Im's throw, which has any type. */
    THROW("Contra"),
    CONT("¬I"),
    /** Harper's throw, which has the type 0. */
    JUMP("¬E"),
    LETCC("RAA"),
    /** As letcc, but its variable is a function into ⊥. */
    MU("RAA");

    private final String logicalRule;

    Construct(String logicalRule) {
        this.logicalRule = logicalRule;
    }

    public String logicalRule() {
        return logicalRule;
    }
}
