package notnot.formats.latex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command that stands for other tokens.
 *
 * @param opening what must follow its name, as the bracket does in {@code \def\f(#1)}
 * @param standsAlone it is a passage of the file at hand, such as a subtree, so errors belong in it and not at its use
 */
record Macro(List<TexToken> opening, List<Parameter> parameters, List<TexToken> body, boolean standsAlone) {
    /**
     * How one argument is found.
     *
     * @param fallback its value if it is optional and left out
     * @param delimiter what ends it, if that is not its own brace
     */
    record Parameter(@Nullable List<TexToken> fallback, List<TexToken> delimiter) {
        static final Parameter PLAIN = new Parameter(null, List.of());

        /** A star that may be left out. It is its own delimiter. */
        static final Parameter STAR =
                new Parameter(List.of(), List.of(new TexToken(TexToken.Kind.CHARACTER, "*", 0, 0)));

        List<TexToken> read(TexToken call, TexInput input) {
            if (equals(STAR)) {
                return input.skip("*") ? delimiter : List.of();
            }
            if (fallback != null) {
                List<TexToken> given = input.optional(call);
                return given == null ? fallback : given;
            }
            return delimiter.isEmpty() ? input.argument(call) : input.upTo(call, delimiter);
        }
    }

    /** Takes the arguments of a call from the input. */
    List<TexToken> expansion(TexToken call, TexInput input, ExpansionBudget budget) {
        if (!opening.isEmpty() && !input.upTo(call, opening).isEmpty()) {
            throw input.error(call, call + " must be followed by " + TexInput.word(opening));
        }
        List<List<TexToken>> arguments = new ArrayList<>();
        parameters.forEach(parameter -> arguments.add(parameter.read(call, input)));
        budget.spend(body.size() + 1);
        List<TexToken> tokens = new ArrayList<>();
        for (int i = 0; i < body.size(); i++) {
            TexToken token = body.get(i);
            if (token.is("#") && i + 1 < body.size()) {
                token = body.get(++i);
                int number = token.isCommand() ? -1 : "123456789".indexOf(token.text());
                if (number >= 0 && number < arguments.size()) {
                    budget.spend(arguments.get(number).size());
                    tokens.addAll(arguments.get(number));
                    continue;
                }
            }
            tokens.add(token.movedTo(standsAlone ? token.offset() : call.offset(), call.depth() + 1));
        }
        return tokens;
    }
}
