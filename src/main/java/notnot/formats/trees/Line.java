package notnot.formats.trees;

import java.util.ArrayList;
import java.util.List;

/**
 * A formula or sequent of a tree, with the way in which it is reached. It does not depend on the system yet.
 *
 * @param label what stands beside its bar; for a leaf in brackets, its marks
 */
record Line(Kind kind, String text, String label, List<Line> premises, int offset) {
    enum Kind {
        /** Nothing stands over it, not even a bar. */
        LEAF,
        /** A leaf that is marked as discharged. */
        BRACKETED,
        /** A leaf with a letter but no brackets, as in Aᵘ or u : A. It is open unless a step has that letter. */
        NAMED,
        INFERENCE,
        /** One step if some rule makes it, and else a hole. */
        SKETCH,
        HOLE
    }

    /** This line and all above it. */
    List<Line> all() {
        List<Line> all = new ArrayList<>(List.of(this));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).premises);
        }
        return all;
    }
}
