package notnot.formats.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.testing.Reports;
import notnot.testing.Rounds;
import org.junit.jupiter.api.Test;

/** Proof search in G3c draws a tree for any sequent. Its only faults are the leaves that are no axioms. */
class SharedContextsTest {
    private record Formula(String operator, List<Formula> parts) {
        @Override
        public String toString() {
            return switch (parts.size()) {
                case 0 -> operator;
                case 1 -> operator + parts.get(0);
                default -> "(" + parts.get(0) + operator + parts.get(1) + ")";
            };
        }
    }

    private final Random random = new Random(3);
    private boolean named;
    private boolean closed;

    @Test
    void everyStepOfG3cIsRight() {
        int proofs = 0;
        for (int round = 0; round < Rounds.of("notnot.rounds", 15, 150); round++) {
            named = round % 2 == 0;
            closed = true;
            String tree = tree(List.of(formula(2), formula(1)), List.of(formula(2), formula(1)));
            assertThat(Reports.lines("g3.tex", tree).get(0))
                    .as(tree)
                    .startsWith(closed ? "valid in lk" : "incomplete in lk");
            proofs += closed ? 1 : 0;
        }
        assertThat(proofs).isPositive();
    }

    private Formula formula(int depth) {
        if (depth == 0) {
            return new Formula(List.of("p", "q", "p", "q", "r", "⊥").get(random.nextInt(6)), List.of());
        }
        String operator = List.of("¬", "∧", "∨", "→").get(random.nextInt(4));
        return new Formula(
                operator,
                Stream.generate(() -> formula(depth - 1))
                        .limit(operator.equals("¬") ? 1 : 2)
                        .toList());
    }

    private String tree(List<Formula> left, List<Formula> right) {
        String sequent = "{" + listed(left) + " ⊢ " + listed(right) + "}";
        Formula principal = Stream.concat(left.stream(), right.stream())
                .filter(formula -> !formula.parts().isEmpty())
                .findFirst()
                .orElse(null);
        if (principal == null) {
            closed &= left.stream()
                    .anyMatch(atom -> right.contains(atom) || atom.operator().equals("⊥"));
            return sequent;
        }
        List<Formula> gamma = new ArrayList<>(left);
        List<Formula> delta = new ArrayList<>(right);
        String rule = principal.operator() + (left.contains(principal) ? "L" : "R");
        (left.contains(principal) ? gamma : delta).remove(principal);
        Formula a = principal.parts().get(0);
        Formula b = principal.parts().get(principal.parts().size() - 1);
        String above = switch (rule) {
            case "¬L" -> tree(gamma, with(delta, a));
            case "¬R" -> tree(with(gamma, a), delta);
            case "∧L" -> tree(with(gamma, a, b), delta);
            case "∨R" -> tree(gamma, with(delta, a, b));
            case "→R" -> tree(with(gamma, a), with(delta, b));
            case "∧R" -> tree(gamma, with(delta, a)) + "&" + tree(gamma, with(delta, b));
            case "∨L" -> tree(with(gamma, a), delta) + "&" + tree(with(gamma, b), delta);
            default -> tree(gamma, with(delta, a)) + "&" + tree(with(gamma, b), delta);
        };
        return "\\infer" + (named ? "[" + rule + "]" : "") + sequent + "{" + above + "}";
    }

    private static List<Formula> with(List<Formula> side, Formula... more) {
        return Stream.concat(side.stream(), Stream.of(more)).toList();
    }

    private static String listed(List<Formula> side) {
        return side.stream().map(Formula::toString).collect(Collectors.joining(", "));
    }
}
