package notnot.formats.latex;

import java.util.HashMap;
import java.util.Map;
import notnot.formats.trees.Figure;
import notnot.text.Source;
import org.jspecify.annotations.Nullable;

/** A tree of a file, with what the text around it says about it. */
final class FoundTree {
    final int offset;
    final TreeStack stack;

    /** The 𝒟₁ of "𝒟₁ =" before it. */
    final @Nullable String name;

    /** The comments such as {@code % notnot system: nj} before it, by their keys. */
    final Map<String, TexToken> settings;

    /** The formulas and contexts that are named after it. */
    final Map<String, String> legend = new HashMap<>();

    private @Nullable RuntimeException fault;

    FoundTree(Source source, int offset, @Nullable String name, Map<String, TexToken> settings) {
        this.offset = offset;
        this.stack = new TreeStack(source);
        this.name = name;
        this.settings = Map.copyOf(settings);
    }

    /** The first fault is the one to report; later ones may only follow from it. */
    void spoil(RuntimeException reason) {
        fault = fault == null ? reason : fault;
    }

    /** Throws whatever stopped the reading of this tree. */
    Figure figure() {
        if (fault != null) {
            throw fault;
        }
        return stack.whole();
    }
}
