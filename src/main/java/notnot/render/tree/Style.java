package notnot.render.tree;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a picture shows of a derivation, whatever its format.
 *
 * @param arrow ⊃ or →; null keeps the system's own
 * @param titled whether the derivation's title is drawn, and not only kept in the file's metadata
 */
public record Style(Kind kind, @Nullable String arrow, Set<Mark> marks, Set<Fold> folds, boolean titled) {
    public static final Style PLAIN = new Style(Kind.SEQUENT, null, Set.of(), Set.of(), false);

    public enum Kind {
        SEQUENT,
        GENTZEN,
        GRAPH
    }

    /** The steps that can be set apart on request. Wrong steps and holes always are. */
    public enum Mark {
        CLASSICAL,
        EFFECT,
        ADDED
    }

    public enum Fold {
        WEAKENING,
        FORMATION,
        CONTEXTS
    }

    public Style {
        marks = Set.copyOf(marks);
        folds = Set.copyOf(folds);
    }

    public Style marking(Mark more) {
        Set<Mark> all = EnumSet.of(more);
        all.addAll(marks);
        return new Style(kind, arrow, all, folds, titled);
    }
}
