package notnot.measure;

import java.math.BigInteger;
import notnot.kernel.Verdict;

/**
 * The size of a derivation with its lemmas unfolded.
 *
 * @param steps every rule instance, leaves included
 * @param height 1 for a leaf
 * @param symbols the names and operators of each step's formula, or term and type; not contexts, effects or brackets
 */
public record Size(BigInteger steps, long height, BigInteger symbols) {
    public static final Size NOTHING = new Size(BigInteger.ZERO, 0, BigInteger.ZERO);

    public static Size of(Verdict verdict) {
        return new Measurer(verdict.derivation(), true).measure();
    }

    public static BigInteger steps(Verdict verdict) {
        return new Measurer(verdict.derivation(), false).measure().steps();
    }

    /** The total of several derivations: the greatest height, and the sums of the rest. */
    public Size plus(Size other) {
        return new Size(steps.add(other.steps), Math.max(height, other.height), symbols.add(other.symbols));
    }
}
