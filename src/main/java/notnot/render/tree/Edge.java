package notnot.render.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One side of a subtree's outline, level by level from its conclusion up. Edges share their upper parts, so joining
 * two costs only the height of the lower one.
 */
final class Edge {
    private final double step;
    private final @Nullable Edge next;
    private final int levels;

    /** {@code step} is from the level below, or from the subtree's origin. */
    private Edge(double step, @Nullable Edge next) {
        this.step = step;
        this.next = next;
        this.levels = next == null ? 1 : next.levels + 1;
    }

    /** A new lowest level under the edge. */
    static Edge at(double x, @Nullable Edge above) {
        return new Edge(x, above == null ? null : above.shifted(-x));
    }

    double lowest() {
        return step;
    }

    Edge shifted(double by) {
        return new Edge(step + by, next);
    }

    Edge withLowest(double x) {
        return at(x, next == null ? null : next.shifted(step));
    }

    /** How far the other edge must move right to be nowhere left of this one. */
    double overlap(Edge other) {
        double most = Double.NEGATIVE_INFINITY;
        double difference = 0;
        for (Edge mine = this, theirs = other; mine != null && theirs != null; mine = mine.next, theirs = theirs.next) {
            difference += mine.step - theirs.step;
            most = Math.max(most, difference);
        }
        return most;
    }

    /** This edge, continued by the other where that is higher. */
    Edge inFrontOf(Edge other) {
        return levels >= other.levels ? this : continued(other, 0);
    }

    private Edge continued(Edge other, double difference) {
        double here = difference + other.step - step;
        Edge rest = Objects.requireNonNull(other.next);
        return new Edge(step, next == null ? rest.shifted(here) : next.continued(rest, here));
    }
}
