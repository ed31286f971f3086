package notnot.formats.latex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import notnot.formats.trees.Parts;
import notnot.limits.LimitReached;
import notnot.text.Unreadable;
import org.jspecify.annotations.Nullable;

/** Reads the little of the text between trees that bears on them: a name before one, a legend after one, and abbreviations. */
final class Captions {
    private static final int LONGEST_NAME = 40;
    private static final Pattern NAMING =
            Pattern.compile("(?s)(?:.*[^\\p{L}])?(\\p{L} *(?:₍[^₎]*₎|⁽[^⁾]*⁾|')*) *(?::?=|≔|≜|≡) *");
    private static final Pattern DEFINITION = Pattern.compile("(\\p{L} *₍\\d+₎) *= *(.+)");

    private static final Pattern ABBREVIATION =
            Pattern.compile("(?:([ΓΔΣΘ] *(?:₍\\w+₎)?'*) *=|(\\p{L} *(?:₍\\w+₎)?'*) *(?::=|≔|≜)) *([^=]+)");
    private static final Set<String> DEFINING = Symbols.words("coloneq coloneqq triangleq equiv ≔ ≜");
    private static final int LONGEST_DEFINITION = 400;

    private final Map<String, String> definitions = new HashMap<>();
    private final Arguments arguments;
    private final List<TexToken> recent = new ArrayList<>();

    Captions(Arguments arguments) {
        this.arguments = arguments;
    }

    /** Notes a token that stands outside any tree. */
    void saw(TexToken token) {
        if (recent.size() == 2 * LONGEST_NAME) {
            recent.subList(0, LONGEST_NAME).clear();
        }
        if (token.isCommand("[") || token.isCommand("\\") || token.isCommand("par")) {
            recent.clear();
        } else {
            recent.add(token);
        }
    }

    /** The name that the text gives to the tree that starts now. */
    @Nullable
    String takeName() {
        List<TexToken> before = List.copyOf(recent);
        recent.clear();
        Matcher naming = NAMING.matcher(before.stream().anyMatch(Captions::defines) ? inProse(before) : "");
        return naming.matches() && Parts.isName(naming.group(1).strip())
                ? naming.group(1).strip()
                : null;
    }

    Map<String, String> definitions() {
        return Map.copyOf(definitions);
    }

    /** If the token opens a formula like "Γ = A, B" or "φ := A ⊃ B", notes that. Nothing is used up. */
    void readDefinition(TexToken opening, @Nullable FoundTree last) {
        if (!opening.is("$") && !opening.isCommand("(") && !opening.isCommand("[")) {
            return;
        }
        List<TexToken> formula = arguments
                .input()
                .lookAhead(LONGEST_DEFINITION, token -> token.is("$") || token.isCommand(")") || token.isCommand("]"));
        if (formula.size() == LONGEST_DEFINITION || formula.stream().noneMatch(Captions::defines)) {
            return;
        }
        Matcher definition = ABBREVIATION.matcher(inProse(formula));
        if (definition.matches()) {
            String name = definition.group(definition.group(1) != null ? 1 : 2).strip();
            definitions.put(name, definition.group(3));
            if (last != null) {
                last.definedAfter.putIfAbsent(name, definition.group(3));
            }
        }
    }

    private static boolean defines(TexToken token) {
        return token.is("=") || DEFINING.contains(token.text());
    }

    /** Any prose may stand between trees, and here it may be cut off anywhere. */
    private String inProse(List<TexToken> tokens) {
        try {
            return arguments.text(
                    tokens.stream().filter(token -> !token.is("&")).toList());
        } catch (Unreadable | LimitReached e) {
            return "";
        }
    }

    /** Reads the formula that a dollar sign opens, and adds it to the tree's legend if it is like "F₁ = A ⊃ B". */
    void readLegend(TexToken dollar, FoundTree tree) {
        List<TexToken> formula = arguments.input().upTo(dollar, "$");
        if (formula.stream()
                .anyMatch(token -> token.isCommand() && (token.isCommand("begin") || Bussproofs.has(token.text())))) {
            arguments.input().putBack(formula);
            return;
        }
        Matcher definition = DEFINITION.matcher(arguments.text(formula));
        if (definition.matches()) {
            tree.legend.put(definition.group(1), definition.group(2));
        }
    }
}
