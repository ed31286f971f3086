package notnot.derive.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import notnot.syntax.Expr;
import notnot.syntax.Notation;
import notnot.syntax.Printer;
import notnot.syntax.programs.Types;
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
            List<String> evidence = new ArrayList<>();
            if (!within.equals(found.term())) {
                evidence.add("in " + term(within));
            }
            if (is(found.type(), Types.CONTINUATION)
                    && (is(wanted, Types.FUNCTION) || is(wanted, Types.EFFECTFUL_FUNCTION))) {
                evidence.add("a continuation is no function; give it a value with throw");
            }
            return new Untypable(reason, evidence);
        } catch (Solution.Circular e) {
            return circular(within, e);
        }
    }

    private static boolean is(Unknown type, String operator) {
        return new Unknown.Head(operator, false).equals(type.head());
    }

    Untypable circular(Expr term, Solution.Circular circle) {
        String reason = "the type of " + term(term) + " would have to be infinite";
        try {
            List<Expr> sides = new Solution(takenNames).equation(circle);
            return new Untypable(reason, List.of("its uses need " + type(sides.get(0)) + " = " + type(sides.get(1))));
        } catch (Solution.Circular second) {
            return new Untypable(reason, List.of());
        }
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
                "no rule types " + term(term),
                List.of("only an application is marked ^T or ^N: a value is always T, and callcc and throw are N"));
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
