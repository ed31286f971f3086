package notnot.formats.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import notnot.formats.trees.Parts;
import notnot.limits.LimitReached;
import notnot.text.Unreadable;
import org.jspecify.annotations.Nullable;

/** Reads the little of the text between trees that bears on them: a name before one, and a legend after one. */
final class Captions {
    private static final int LONGEST_NAME = 40;
    private static final Pattern NAMING =
            Pattern.compile("(?s)(?:.*[^\\p{L}])?(\\p{L} *(?:₍[^₎]*₎|⁽[^⁾]*⁾|')*) *(?::?=|≔|≜|≡) *");
    private static final Pattern DEFINITION = Pattern.compile("(\\p{L} *₍\\d+₎) *= *(.+)");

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
        if (before.stream().noneMatch(token -> token.is("=") || token.text().matches("coloneqq?|triangleq|equiv|≔"))) {
            return null;
        }
        try {
            Matcher naming = NAMING.matcher(arguments.aligned(before));
            return naming.matches() && Parts.isName(naming.group(1).strip())
                    ? naming.group(1).strip()
                    : null;
        } catch (Unreadable | LimitReached e) {
            // Any prose may stand before a tree, and here it is cut off anywhere.
            return null;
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
