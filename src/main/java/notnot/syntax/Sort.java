package notnot.syntax;

/** What a letter of a rule or a form ranges over: expressions of a category, contexts of a zone, or variables. */
public sealed interface Sort permits Category, Zone, Sort.Variable {
    Sort VARIABLE = new Variable("variable");

    String name();

    record Variable(String name) implements Sort {}
}
