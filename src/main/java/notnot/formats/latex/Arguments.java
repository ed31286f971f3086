package notnot.formats.latex;

import java.util.List;

/** Reads the arguments of the tree commands as the text that they print. */
record Arguments(TexInput input, Macros macros) {
    String text(TexToken command) {
        return text(input.argument(command));
    }

    String text(List<TexToken> tokens) {
        return MathText.of(input.source(), macros.expanded(input.source(), tokens), false);
    }

    /** A formula in which an ampersand marks where it is aligned. */
    String aligned(List<TexToken> tokens) {
        return MathText.of(input.source(), macros.expanded(input.source(), tokens), true);
    }
}
