package notnot.benchmark;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Valid cpl derivations that grow in one way each. */
final class Generated {
    private Generated() {}

    /** A balanced tree of about so many steps. */
    static String wide(int steps) {
        return file("cpl", step("Peirce", "A ⊃ A ⊃ A, A ⊢ A", balanced(steps / 4)));
    }

    private static String balanced(int leaves) {
        if (leaves == 1) {
            return step("Hyp", "A");
        }
        String half = step("⊃E", "A ⊃ A", step("Hyp", "A ⊃ A ⊃ A"), balanced(leaves / 2));
        return step("⊃E", "A", half, balanced(leaves - leaves / 2));
    }

    static String tall(int height) {
        String link = "{\"rule\":\"⊃E\",\"conclusion\":\"A\",\"premises\":[" + step("Hyp", "A ⊃ A") + ",";
        return file(
                "cpl", step("Peirce", "A ⊃ A, A ⊢ A", link.repeat(height) + step("Hyp", "A") + "]}".repeat(height)));
    }

    /** A chain that uses each of its hypotheses. */
    static String hypotheses(int count) {
        StringBuilder chain = new StringBuilder();
        for (int i = count; i > 0; i--) {
            chain.append("{\"rule\":\"⊃E\",\"conclusion\":\"P" + i + "\",\"premises\":[")
                    .append(step("Hyp", link(i)))
                    .append(',');
        }
        String context =
                IntStream.rangeClosed(1, count).mapToObj(Generated::link).collect(Collectors.joining(", "));
        return file(
                "cpl", step("Peirce", context + ", P0 ⊢ P" + count, chain + step("Hyp", "P0") + "]}".repeat(count)));
    }

    private static String link(int number) {
        return "P" + (number - 1) + " ⊃ P" + number;
    }

    static String formula(int atoms) {
        String formula = IntStream.range(0, atoms).mapToObj(i -> "P" + i).collect(Collectors.joining(" ⊃ "));
        return file("cpl", step("Hyp", formula + " ⊢ " + formula));
    }
}
