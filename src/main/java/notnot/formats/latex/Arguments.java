package notnot.formats.latex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the arguments of the tree commands as the text that they print. */
final class Arguments {
    /** The LaTeX that a system gives for one of its symbols. */
    private record Spelling(List<TexToken> latex, String symbol) {}

    private final TexInput input;
    private final Macros macros;
    private List<Spelling> spellings = List.of();

    Arguments(TexInput input, Macros macros) {
        this.input = input;
        this.macros = macros;
    }

    TexInput input() {
        return input;
    }

    Macros macros() {
        return macros;
    }

    /** From now on, reads a system's own LaTeX for a symbol as that symbol. */
    void readAsSymbols(Map<String, String> latexBySymbol) {
        spellings = latexBySymbol.entrySet().stream()
                .map(entry -> new Spelling(TexLexer.tokens(entry.getValue().strip()), entry.getKey()))
                .filter(spelling -> spelling.latex().stream().anyMatch(TexToken::isCommand))
                .sorted(Comparator.comparing(
                                (Spelling spelling) -> -spelling.latex().size())
                        .thenComparing(Spelling::symbol))
                .toList();
    }

    String text(TexToken command) {
        return text(input.argument(command));
    }

    String text(List<TexToken> tokens) {
        return MathText.of(input.source(), expanded(tokens), false);
    }

    /** A formula in which an ampersand marks where it is aligned. */
    String aligned(List<TexToken> tokens) {
        return MathText.of(input.source(), expanded(tokens), true);
    }

    private List<TexToken> expanded(List<TexToken> tokens) {
        return withSymbols(macros.expanded(input.source(), withSymbols(tokens)));
    }

    private List<TexToken> withSymbols(List<TexToken> tokens) {
        if (spellings.isEmpty()) {
            return tokens;
        }
        List<TexToken> replaced = new ArrayList<>();
        for (int at = 0; at < tokens.size(); ) {
            TexToken token = tokens.get(at);
            Spelling own = spellingAt(tokens, at);
            replaced.add(
                    own == null
                            ? token
                            : new TexToken(TexToken.Kind.CHARACTER, " " + own.symbol() + " ", token.offset(), 0));
            at += own == null ? 1 : own.latex().size();
        }
        return replaced;
    }

    private @Nullable Spelling spellingAt(List<TexToken> tokens, int at) {
        for (Spelling spelling : spellings) {
            int end = Math.min(tokens.size(), at + spelling.latex().size());
            if (TexInput.endsWith(tokens.subList(at, end), spelling.latex())) {
                return spelling;
            }
        }
        return null;
    }
}
