package notnot;

import java.math.BigInteger;

/** The exact size of a derivation with its lemmas unfolded. */
public final class Size {
    private final notnot.measure.Size size;

    Size(notnot.measure.Size size) {
        this.size = size;
    }

    /** The number of rule instances, leaves included. */
    public BigInteger steps() {
        return size.steps();
    }

    /** The length of the longest branch; 1 for a leaf. */
    public long height() {
        return size.height();
    }

    /** The names and operators in each step's formula, or term and type, added up. Contexts do not count. */
    public BigInteger symbols() {
        return size.symbols();
    }

    @Override
    public String toString() {
        return steps() + " steps, height " + height() + ", " + symbols() + " symbols";
    }
}
