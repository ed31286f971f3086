package notnot.cli;

import java.util.List;
import notnot.kernel.ProofSystem;
import notnot.measure.Comparison;
import notnot.text.Unreadable;

/** The options of every command that draws, and the pictures of {@code compare} and {@code rules}. */
@SuppressWarnings("DoNotCallSuggester")
final class Pictures {
    @picocli.CommandLine.Option(
            names = "--width",
            paramLabel = "LENGTH",
            description = "The widest that a picture may be.")
    String width = "";

    /** Whether {@code compare} draws into a file of this name. */
    static boolean isImage(Output output) {
        return List.of("svg", "png", "pdf").contains(output.extension());
    }

    /** One comparison has its derivations, and is drawn as trees; several are plotted. */
    void comparisons(List<Comparison> comparisons, Output output) {
        throw new Unreadable("pictures are not supported");
    }

    void rules(ProofSystem system, Output output) {
        throw new Unreadable("pictures are not supported");
    }
}
