package notnot.formats.latex;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

    /** What the prose defines, as in "let Γ = A, B", before the tree and between it and the next. It may not be meant for it. */
    Map<String, String> definedBefore = Map.of();

    final Map<String, String> definedAfter = new HashMap<>();

    private @Nullable RuntimeException fault;

    FoundTree(Source source, int offset, @Nullable String name, Map<String, TexToken> settings) {
        this.offset = offset;
        this.stack = new TreeStack(source);
        this.name = name;
        this.settings = Map.copyOf(settings);
    }

    /** Its legend alone, and then with what the prose defines. */
    List<Map<String, String>> legends() {
        Map<String, String> before = new HashMap<>(definedBefore);
        before.putAll(legend);
        Map<String, String> around = new HashMap<>(before);
        around.putAll(definedAfter);
        return Stream.of(legend, before, around).distinct().toList();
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
