package notnot.derive.programs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type or an effect being inferred: nothing yet, or an operator over further unknowns. Equal only to itself. */
final class Unknown {
    /** A primitive type and an operator may be spelt alike. */
    record Head(String text, boolean primitive) {}

    private record Merge(
            Unknown absorbed, Unknown into, @Nullable Unknown knownBefore, int sizeBefore) {}

    private final @Nullable Head head;
    private final List<Unknown> parts;
    private Unknown parent = this;
    private @Nullable Unknown known;
    private int size = 1;

    Unknown() {
        this.head = null;
        this.parts = List.of();
    }

    Unknown(Head head, List<Unknown> parts) {
        this.head = head;
        this.parts = parts;
        this.known = this;
    }

    static Unknown of(String operator, Unknown... parts) {
        return new Unknown(new Head(operator, false), List.of(parts));
    }

    /** The one that stands for all that were unified with this one. */
    Unknown root() {
        Unknown at = this;
        while (!at.parent.equals(at)) {
            at = at.parent;
        }
        return at;
    }

    /** Null while nothing is known. */
    @Nullable
    Head head() {
        Unknown shape = root().known;
        return shape == null ? null : shape.head;
    }

    List<Unknown> parts() {
        Unknown shape = root().known;
        return shape == null ? List.of() : shape.parts;
    }

    /**
     * Makes the two the same, or leaves both as they were. There is no occurs check, which would make inference
     * quadratic: a type that contains itself is found when it is read off.
     */
    boolean unify(Unknown other) {
        List<Merge> merges = new ArrayList<>();
        if (unify(other, merges)) {
            return true;
        }
        for (int i = merges.size() - 1; i >= 0; i--) {
            Merge merge = merges.get(i);
            merge.absorbed().parent = merge.absorbed();
            merge.into().known = merge.knownBefore();
            merge.into().size = merge.sizeBefore();
        }
        return false;
    }

    private boolean unify(Unknown other, List<Merge> merges) {
        Unknown first = root();
        Unknown second = other.root();
        if (first.equals(second)) {
            return true;
        }
        Head firstHead = first.head();
        Head secondHead = second.head();
        if (firstHead != null && secondHead != null && !firstHead.equals(secondHead)) {
            return false;
        }
        List<Unknown> firstParts = first.parts();
        List<Unknown> secondParts = second.parts();
        merges.add(first.size < second.size ? second.absorb(first) : first.absorb(second));
        for (int i = 0; i < Math.min(firstParts.size(), secondParts.size()); i++) {
            if (!firstParts.get(i).unify(secondParts.get(i), merges)) {
                return false;
            }
        }
        return true;
    }

    private Merge absorb(Unknown smaller) {
        Merge merge = new Merge(smaller, this, known, size);
        smaller.parent = this;
        size += smaller.size;
        known = known == null ? smaller.known : known;
        return merge;
    }
}
