package notnot.syntax;

/** What a letter of a rule or a form ranges over: expressions of a category, contexts of a zone, or variables. */
public sealed interface Sort permits Category, Zone, Sort.Variable {
    Sort VARIABLE = new Variable();

    String name();

    final class Variable implements Sort {
        private Variable() {}

        @Override
        public String name() {
            return "variable";
        }
    }
}
