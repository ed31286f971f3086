package notnot.translate.logic;

import java.util.List;

/** What a proof's own structure says about one of its formulas: nothing yet, or a connective over further shapes. */
final class Shape {
    private Shape merged = this;
    private final List<Shape> parts;
    private final Effect latent;

    private Shape(List<Shape> parts, Effect latent) {
        this.parts = parts;
        this.latent = latent;
    }

    static Shape unknown() {
        return new Shape(List.of(), Effect.TRIVIAL);
    }

    /** The latent effect is that of taking the connective apart. */
    static Shape of(Effect latent, Shape... parts) {
        return new Shape(List.of(parts), latent);
    }

    /** This shape, now known to be a connective with so many arguments. */
    Shape opened(int arity) {
        Shape known = found();
        if (known.parts.isEmpty()) {
            known.merged = arity == 1 ? of(new Effect(), unknown()) : of(new Effect(), unknown(), unknown());
        }
        return known.merged;
    }

    Shape part(int position) {
        return parts().get(position);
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
        if (!second.parts.isEmpty()) {
            first.latent.forces(second.latent);
            second.latent.forces(first.latent);
        }
    }
}
