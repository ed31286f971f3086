package notnot.derive.programs;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import notnot.syntax.Expr;
import notnot.syntax.Notation;
import notnot.syntax.Printer;
import notnot.text.Words;

/** Says why a term has no type. */
final class Complaints {
    private static final Printer PRINTER = Printer.cutAt(300);

    private final Notation notation;
    private final Set<Expr> takenNames;

    Complaints(Notation notation, Set<Expr> takenNames) {
        this.notation = notation;
        this.takenNames = takenNames;
    }

    /** The demand is the start of a sentence that the wanted type ends. */
    Untypable mismatch(Typing found, Unknown wanted, String demand, Expr within) {
        Solution solution = new Solution(takenNames);
        try {
            String has = type(solution.type(found.type()));
            String reason =
                    term(found.term()) + " has the type " + has + ", but " + demand + " " + type(solution.type(wanted));
            return new Untypable(reason, within.equals(found.term()) ? List.of() : List.of("in " + term(within)));
        } catch (Solution.Circular e) {
            return circular(within);
        }
    }

    Untypable circular(Expr term) {
        return new Untypable("the type of " + term(term) + " would have to be infinite", List.of());
    }

    Untypable wrongEffect(Typing found, Expr wanted) {
        String effect = Solution.effect(found.effect()).text();
        return new Untypable(term(found.term()) + " has the effect " + effect + ", not " + wanted.text(), List.of());
    }

    Untypable notTrivial(Expr within, boolean function) {
        String reason = function
                ? "the body of " + term(within) + " has the effect N, but its arrow must be T"
                : term(within) + " has the effect N, but it must be T";
        return new Untypable(reason, List.of());
    }

    Untypable misplacedEffect(Expr term) {
        return new Untypable(
                "no rule types " + term(term), List.of("an application is written M N, or in full as (M @^a N)^a"));
    }

    Untypable undeclared(Map<Expr, Unknown> names) {
        Solution solution = new Solution(takenNames);
        List<String> texts = names.keySet().stream().map(Expr::text).toList();
        String reason = Words.cut(String.join(", ", texts), 300) + (texts.size() == 1 ? " is" : " are")
                + " neither in the context nor among the \"constants\"";
        String context = names.entrySet().stream()
                .map(name -> name.getKey().text() + ":" + type(solution.type(name.getValue())))
                .collect(Collectors.joining(", "));
        return new Untypable(reason, List.of("the term is typable with " + Words.cut(context, Printer.MESSAGE_LENGTH)));
    }

    private String term(Expr term) {
        return PRINTER.text(notation.category("term"), term);
    }

    private String type(Expr type) {
        return PRINTER.text(notation.category("type"), type);
    }
}
