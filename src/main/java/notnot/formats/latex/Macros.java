package notnot.formats.latex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import notnot.text.Source;
import org.jspecify.annotations.Nullable;

/** The macros in force. As in TeX, a definition ends with its group. */
final class Macros {
    /** With no conditionals to stop it, a macro that gets this deep uses itself for ever. */
    private static final int DEEPEST_CALL = 5_000;

    private record Hidden(String name, @Nullable Macro macro) {}

    private final Map<String, Macro> defined = new HashMap<>();
    private final Deque<List<Hidden>> groups = new ArrayDeque<>();
    private final ExpansionBudget budget = new ExpansionBudget();
    private final Predicate<String> structural;
    private final Map<String, Boolean> buildsTrees = new HashMap<>();

    /** Structural commands are those that matter outside a formula: they build trees or define macros. */
    Macros(Predicate<String> structural) {
        this.structural = structural;
    }

    @Nullable
    Macro get(String name) {
        return defined.get(name);
    }

    void define(String name, Macro macro, boolean global) {
        Macro outer = defined.put(name, macro);
        buildsTrees.clear();
        if (global) {
            groups.forEach(group -> group.removeIf(hidden -> hidden.name().equals(name)));
        } else if (!groups.isEmpty()) {
            groups.element().add(new Hidden(name, outer));
        }
    }

    void beginGroup() {
        groups.push(new ArrayList<>(0));
    }

    void endGroup() {
        List<Hidden> group = groups.isEmpty() ? List.of() : groups.pop();
        for (int i = group.size() - 1; i >= 0; i--) {
            Hidden outer = group.get(i);
            defined.compute(outer.name(), (name, inner) -> outer.macro());
            buildsTrees.clear();
        }
    }

    /** Keeps what is defined so far, whatever groups were left open. */
    void endFile() {
        groups.clear();
    }

    /** Whether the macro leads to a structural command. The others are left alone in prose, where they may be anything. */
    boolean buildsTrees(String name) {
        return defined.containsKey(name)
                && buildsTrees.computeIfAbsent(name, same -> leadsToStructure(name, new HashSet<>()));
    }

    /** Replaces a call by its text, if the token is one. */
    boolean expand(TexToken call, TexInput input) {
        Macro macro = call.kind() == TexToken.Kind.COMMAND ? defined.get(call.text()) : null;
        if (macro == null) {
            return false;
        }
        if (call.depth() > DEEPEST_CALL) {
            input.dropExpansions();
            throw input.error(call, "the macro " + call + " uses itself without end");
        }
        input.putBack(macro.expansion(call, input, budget));
        return true;
    }

    /** The tokens with every macro replaced, but {@code \fCenter} kept in front of its text. */
    List<TexToken> expanded(Source source, List<TexToken> tokens) {
        TexInput input = TexInput.of(source, tokens);
        List<TexToken> expanded = new ArrayList<>(tokens.size());
        for (TexToken token = input.next(); token != null; token = input.next()) {
            if (!expand(token, input) || token.isCommand(MathText.CENTER)) {
                expanded.add(token);
            }
        }
        return expanded;
    }

    private boolean leadsToStructure(String name, Set<String> seen) {
        Macro macro = defined.get(name);
        if (macro == null || !seen.add(name)) {
            return false;
        }
        for (TexToken token : macro.body()) {
            if (token.isCommand() && (structural.test(token.text()) || leadsToStructure(token.text(), seen))) {
                return true;
            }
        }
        return false;
    }
}
