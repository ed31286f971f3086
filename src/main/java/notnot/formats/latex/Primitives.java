package notnot.formats.latex;

import java.util.List;
import java.util.Set;

/** The few programming commands that simple macros use: to make a name, and to ask whether an argument was given. */
final class Primitives {
    private static final Set<String> IF_EMPTY =
            Symbols.words("IfNoValueTF IfNoValueT IfNoValueF IfBlankTF IfBlankT IfBlankF ifblank ifstrempty");
    private static final Set<String> IF_GIVEN =
            Symbols.words("IfValueTF IfValueT IfValueF IfBooleanTF IfBooleanT IfBooleanF");
    private static final Set<String> OTHERS = Symbols.words("csname expandafter ifmmode");

    private Primitives() {}

    static boolean has(String command) {
        return IF_EMPTY.contains(command) || IF_GIVEN.contains(command) || OTHERS.contains(command);
    }

    /** Takes the command's arguments from the input, and returns what stands in their place. */
    static List<TexToken> expansion(TexToken call, TexInput input, Macros macros) {
        return switch (call.text()) {
            case "csname" -> {
                String name = TexInput.word(macros.expanded(input.source(), upTo("endcsname", call, input)));
                yield List.of(new TexToken(TexToken.Kind.COMMAND, name, call.offset(), call.depth()));
            }
            case "expandafter" -> {
                TexToken first = input.next();
                TexToken second = input.next();
                if (second != null && !macros.expand(second, input)) {
                    input.putBack(List.of(second));
                }
                yield first == null ? List.of() : List.of(first);
            }
            // The other branch says the same for text mode.
            case "ifmmode" ->
                upTo("fi", call, input).stream()
                        .takeWhile(token -> !token.isCommand("else"))
                        .toList();
            default -> branch(call, input);
        };
    }

    private static List<TexToken> branch(TexToken call, TexInput input) {
        String name = call.text();
        boolean holds = TexInput.word(input.argument(call)).isEmpty() == IF_EMPTY.contains(name);
        List<TexToken> whenTrue = name.matches(".*[^T]F") ? List.of() : input.argument(call);
        List<TexToken> whenFalse = name.endsWith("T") ? List.of() : input.argument(call);
        return holds ? whenTrue : whenFalse;
    }

    private static List<TexToken> upTo(String end, TexToken call, TexInput input) {
        return input.upTo(call, List.of(new TexToken(TexToken.Kind.COMMAND, end, 0, 0)));
    }
}
