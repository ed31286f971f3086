package notnot.translate.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a proof's own structure says about one of its formulas: nothing yet, or a connective over further shapes. */
final class Shape {
    private Shape merged = this;
    private final List<Shape> parts;
    private final @Nullable Effect latent;

    private Shape(List<Shape> parts, @Nullable Effect latent) {
        this.parts = parts;
        this.latent = latent;
    }

    static Shape unknown() {
        return new Shape(List.of(), null);
    }

    static Shape of(Shape... parts) {
        return new Shape(List.of(parts), null);
    }

    static Shape arrow(Shape antecedent, Effect latent, Shape consequent) {
        return new Shape(List.of(antecedent, consequent), latent);
    }

    /** The shape that stands for all that were unified with this one. */
    Shape found() {
        Shape at = this;
        while (!at.merged.equals(at)) {
            at.merged = at.merged.merged;
            at = at.merged;
        }
        return at;
    }

    /** Empty while nothing is known. */
    List<Shape> parts() {
        return found().parts;
    }

    @Nullable
    Effect latent() {
        return found().latent;
    }

    /** This cannot fail: both are shapes of the same written formula. */
    void unify(Shape other) {
        Shape first = found();
        Shape second = other.found();
        if (first.equals(second)) {
            return;
        }
        if (first.parts.isEmpty()) {
            first.merged = second;
            return;
        }
        second.merged = first;
        for (int i = 0; i < second.parts.size(); i++) {
            first.parts.get(i).unify(second.parts.get(i));
        }
        if (first.latent != null && second.latent != null) {
            first.latent.forces(second.latent);
            second.latent.forces(first.latent);
        }
    }
}
