package notnot.formats.latex;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import notnot.formats.trees.Figure.Bar;
import notnot.text.Words;

/** The statements of ebproof, in their present and their older, capitalised spelling. */
final class Ebproof {
    private static final Set<String> STATEMENTS = Symbols.words("hypo infer ellipsis delims rewrite alter");

    private final Arguments arguments;
    private final TexInput input;

    Ebproof(Arguments arguments) {
        this.arguments = arguments;
        this.input = arguments.input();
    }

    static boolean has(String command) {
        return STATEMENTS.contains(statement(command));
    }

    /** Whether a tree can start with the command. The other statements may be anything outside a tree. */
    static boolean startsTree(String command) {
        return statement(command).equals("hypo") || statement(command).equals("infer");
    }

    void draw(TexToken command, TreeStack stack) {
        switch (statement(command.text())) {
            case "hypo" -> {
                input.optional(command);
                stack.leaf(command, formula(command));
            }
            case "infer" -> infer(command, stack);
            case "ellipsis" -> stack.infer(command, 1, Bar.DOTS, arguments.text(command), formula(command));
            case "delims" -> {
                String opening = arguments.text(command);
                String closing = arguments.text(command);
                if (opening.equals("[")) {
                    stack.bracket(command, closing);
                }
            }
            default -> input.argument(command);
        }
    }

    private void infer(TexToken command, TreeStack stack) {
        input.skip("*");
        List<TexToken> options = input.optional(command);
        String count = TexInput.word(input.argument(command));
        if (!count.matches("[0-9]{1,6}")) {
            throw input.error(
                    command, "ebproof's " + command + " takes the number of premises first, not " + Words.quote(count));
        }
        List<TexToken> written = input.optional(command);
        StringBuilder label = new StringBuilder(written == null ? "" : arguments.text(written));
        Bar bar = Bar.SINGLE;
        for (List<TexToken> option : TexInput.split(options == null ? List.of() : options, ",")) {
            String word = TexInput.word(option);
            if (word.matches("(left|right)label=.*")) {
                List<TexToken> value = option.stream()
                        .dropWhile(token -> !token.is("="))
                        .skip(1)
                        .toList();
                label.append(' ').append(arguments.text(value));
            } else if (word.matches("(rulestyle=)?\\{?(norule|double|dashed|dotted)}?")) {
                bar = word.contains("norule") ? Bar.NONE : Bar.LOOSE;
            }
        }
        stack.infer(command, Integer.parseInt(count), bar, label.toString().strip(), formula(command));
    }

    private String formula(TexToken command) {
        return arguments.aligned(input.argument(command));
    }

    private static String statement(String command) {
        return (command.startsWith("ebproof") ? command.substring("ebproof".length()) : command)
                .toLowerCase(Locale.ROOT);
    }
}
