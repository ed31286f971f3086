package notnot.formats.latex;

import java.util.ArrayList;
import java.util.List;
import notnot.formats.trees.Figure.Bar;

/** The trees of proof.sty, whose {@code \infer} has the name of ebproof's, but its conclusion first and premises inside. */
final class ProofSty {
    private final Arguments arguments;

    ProofSty(Arguments arguments) {
        this.arguments = arguments;
    }

    static boolean has(String command) {
        return command.equals("infer") || command.equals("deduce");
    }

    /** Whether no number of premises follows the command, as it would in ebproof. Nothing is used up. */
    boolean draws(TexToken command) {
        if (!has(command.text())) {
            return false;
        }
        TexInput input = arguments.input();
        List<TexToken> seen = new ArrayList<>();
        int brackets = 0;
        for (TexToken token = input.next(); token != null; token = input.next()) {
            seen.add(token);
            brackets += token.is("[") ? 1 : token.is("]") ? -1 : 0;
            if (brackets <= 0 && (token.isCommand() || !"]{ *=".contains(token.text()))) {
                break;
            }
        }
        input.putBack(seen);
        return !seen.isEmpty() && !seen.get(seen.size() - 1).text().matches("[0-9]");
    }

    void draw(TexToken command, TreeStack stack) {
        draw(command, arguments.input(), stack);
    }

    private void draw(TexToken command, TexInput input, TreeStack stack) {
        Bar bar = input.skip("*") ? Bar.DOTS : input.skip("=") ? Bar.LOOSE : Bar.SINGLE;
        List<TexToken> label = input.optional(command);
        List<TexToken> conclusion = input.argument(command);
        List<TexToken> above = arguments.macros().expanded(input.source(), input.argument(command));
        arguments.macros().spend(above.size());
        int count = 0;
        for (List<TexToken> premise : TexInput.split(above, "&")) {
            count += premise(TexInput.of(input.source(), premise), stack) ? 1 : 0;
        }
        boolean deduce = command.isCommand("deduce");
        stack.infer(
                command,
                count,
                !deduce ? bar : label == null ? Bar.NONE : Bar.DOTS,
                label == null || deduce ? "" : arguments.text(label),
                arguments.text(conclusion));
    }

    private boolean premise(TexInput input, TreeStack stack) {
        List<TexToken> tokens = new ArrayList<>();
        TexToken tree = null;
        for (TexToken token = input.next(); token != null; token = input.next()) {
            if (tree == null && token.isCommand() && has(token.text())) {
                tree = token;
                draw(token, input, stack);
            } else if (!token.is(" ") || !tokens.isEmpty()) {
                tokens.add(token);
            }
        }
        String text = arguments.text(tokens);
        if (tree != null && !text.isEmpty()) {
            throw input.error(tree, "an & must stand between this premise and the one beside it");
        }
        if (!text.isEmpty()) {
            stack.leaf(tokens.get(0), text);
        }
        return tree != null || !text.isEmpty();
    }
}
