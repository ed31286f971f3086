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
    private final Map<String, Boolean> structural = new HashMap<>();

    @Nullable
    Macro get(String name) {
        return defined.get(name);
    }

    void define(String name, Macro macro, boolean global) {
        Macro outer = defined.put(name, macro);
        structural.clear();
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
            structural.clear();
        }
    }

    /** Keeps what is defined so far, whatever groups were left open. */
    void endFile() {
        groups.clear();
    }

    /** Whether the macro draws, defines or hides something. The others are left alone in prose, where they may be anything. */
    boolean isStructural(String name) {
        return defined.containsKey(name)
                && structural.computeIfAbsent(
                        name,
                        same -> draws(name)
                                || hidesItsArguments(name)
                                || leadsTo(name, Macros::defines, new HashSet<>()));
    }

    boolean draws(String name) {
        return leadsTo(name, Macros::hasTreeCommand, new HashSet<>());
    }

    /** Counts tokens that are gone through again, as the nested premises of proof.sty are. */
    void spend(int tokens) {
        budget.spend(tokens);
    }

    /** Replaces a call by its text, if the token is one. */
    boolean expand(TexToken call, TexInput input) {
        Macro macro = call.kind() == TexToken.Kind.COMMAND ? defined.get(call.text()) : null;
        if (macro == null) {
            boolean primitive = call.isCommand() && Primitives.has(call.text());
            if (primitive) {
                List<TexToken> tokens = Primitives.expansion(call, input, this);
                budget.spend(tokens.size() + 1);
                input.putBack(tokens);
            }
            return primitive;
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

    private boolean hidesItsArguments(String name) {
        Macro macro = defined.get(name);
        return macro != null && macro.body().isEmpty() && !macro.parameters().isEmpty();
    }

    private boolean leadsTo(String name, Predicate<List<TexToken>> wanted, Set<String> seen) {
        Macro macro = defined.get(name);
        if (macro == null || !seen.add(name)) {
            return false;
        }
        return wanted.test(macro.body())
                || macro.body().stream().anyMatch(token -> token.isCommand() && leadsTo(token.text(), wanted, seen));
    }

    private static boolean defines(List<TexToken> body) {
        return body.stream().anyMatch(token -> token.isCommand() && MacroDefinitions.COMMANDS.contains(token.text()));
    }

    private static boolean hasTreeCommand(List<TexToken> body) {
        return TexInput.word(body).contains("{prooftree")
                || body.stream()
                        .filter(TexToken::isCommand)
                        .map(TexToken::text)
                        .anyMatch(name -> Bussproofs.has(name) || Ebproof.has(name) || ProofSty.has(name));
    }
}
