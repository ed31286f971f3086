package notnot.translate.logic;

import java.util.Objects;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** What a proof's own structure says about one of its formulas: nothing yet, or a connective over further shapes. */
final class Shape {
    private Shape merged = this;
    private @Nullable Shape left;
    private @Nullable Shape right;
    private Effect latent;
    private @Nullable Expr annotated;

    private Shape(Effect latent, @Nullable Shape left, @Nullable Shape right) {
        this.latent = latent;
        this.left = left;
        this.right = right;
    }

    static Shape unknown() {
        return new Shape(Effect.TRIVIAL, null, null);
    }

    /** The latent effect is that of taking the connective apart. */
    static Shape of(Effect latent, Shape denied) {
        return new Shape(latent, denied, null);
    }

    static Shape of(Effect latent, Shape left, Shape right) {
        return new Shape(latent, left, right);
    }

    /** This shape, now known to be a connective with so many arguments. */
    Shape opened(int arity) {
        Shape known = found();
        if (known.left == null) {
            known.latent = new Effect();
            known.left = unknown();
            known.right = arity == 1 ? null : unknown();
        }
        return known;
    }

    /** 0 while nothing is known. */
    int arity() {
        Shape known = found();
        return known.left == null ? 0 : known.right == null ? 1 : 2;
    }

    Shape part(int position) {
        return Objects.requireNonNull(position == 0 ? found().left : found().right);
    }

    Effect latent() {
        return found().latent;
    }

    /** The formula that was made for it, or for one unified with it, after the inference. */
    @Nullable
    Expr annotated() {
        return found().annotated;
    }

    void annotate(Expr formula) {
        found().annotated = formula;
    }

    /** This cannot fail: both are shapes of the same written formula. */
    void unify(Shape other) {
        Shape first = found();
        Shape second = other.found();
        if (first.equals(second)) {
            return;
        }
        if (first.left == null) {
            first.merged = second;
            return;
        }
        second.merged = first;
        if (second.left != null) {
            first.left.unify(second.left);
            if (first.right != null && second.right != null) {
                first.right.unify(second.right);
            }
            first.latent.forces(second.latent);
            second.latent.forces(first.latent);
        }
    }

    /** The shape that stands for all that were unified with this one. */
    private Shape found() {
        Shape at = this;
        while (!at.merged.equals(at)) {
            at.merged = at.merged.merged;
            at = at.merged;
        }
        return at;
    }
}
