package notnot.formats.trees;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import notnot.limits.Limit;
import org.jspecify.annotations.Nullable;

/** Puts named subderivations, such as 𝒟₁, back into the tree that uses them. */
public final class Parts {
    private final Function<String, @Nullable Figure> parts;
    private final Set<String> entered = new HashSet<>();
    private final long limit = Limit.PICTURE.value();
    private long copied;

    private Parts(Function<String, @Nullable Figure> parts) {
        this.parts = parts;
    }

    /** Whether a subderivation could be called this. */
    public static boolean isName(String text) {
        return Outline.isDerivationName(text) && !text.matches("[Ddδ]");
    }

    /** A name that has no part stays, and is a hole. */
    public static Figure spliced(Figure tree, Function<String, @Nullable Figure> parts) {
        return new Parts(parts).splice(tree, Map.of());
    }

    /** The hypotheses are what stands over the name of the part at hand, each by its formula. */
    private Figure splice(Figure figure, Map<String, Figure> hypotheses) {
        if (!entered.isEmpty() && ++copied > limit) {
            throw Limit.PICTURE.reached();
        }
        if (isLeaf(figure) && hypotheses.containsKey(figure.text())) {
            return hypotheses.get(figure.text());
        }
        List<Figure> above = new ArrayList<>(figure.above().size());
        for (Figure premise : figure.above()) {
            above.add(splice(premise, hypotheses));
        }
        // Steps over the name would go unchecked where the part does not use them.
        Figure part =
                isName(figure.text()) && above.stream().allMatch(Parts::isLeaf) ? parts.apply(figure.text()) : null;
        if (part == null || !entered.add(figure.text())) {
            return new Figure(figure.text(), figure.bar(), figure.label(), above, figure.offset());
        }
        Map<String, Figure> given = new HashMap<>(hypotheses);
        above.forEach(leaf -> given.put(Outline.unmarked(leaf.text()), leaf));
        Figure whole = splice(part, given);
        entered.remove(figure.text());
        return whole;
    }

    private static boolean isLeaf(Figure figure) {
        return figure.above().isEmpty() && figure.bar() == Figure.Bar.NONE;
    }
}
