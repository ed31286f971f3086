package notnot.render.chart;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import notnot.text.Scripts;
import notnot.text.Words;

/** Sizes as charts print and place them. With lemmas unfolded they can pass the range of a double. */
final class Sizes {
    private static final int MOST_DIGITS = 12;

    private Sizes() {}

    /** As in "1,194 steps" or "6.43×10⁶⁰ steps". */
    static String count(BigInteger size, String noun) {
        BigDecimal number = new BigDecimal(size);
        return number.precision() <= MOST_DIGITS ? Words.count(size, noun) : rounded(number) + " " + noun + "s";
    }

    /** As in "(×5.84)". */
    static String ratio(BigInteger size, BigInteger source) {
        BigDecimal ratio = new BigDecimal(size).divide(new BigDecimal(source), 2, RoundingMode.HALF_UP);
        return "(×" + (ratio.precision() <= MOST_DIGITS ? ratio.toPlainString() : rounded(ratio)) + ")";
    }

    static double share(BigInteger part, BigInteger whole) {
        return new BigDecimal(part)
                .divide(new BigDecimal(whole), MathContext.DECIMAL64)
                .doubleValue();
    }

    static double log(BigInteger number) {
        int dropped = Math.max(0, number.bitLength() - 512);
        return StrictMath.log10(number.shiftRight(dropped).doubleValue()) + dropped * StrictMath.log10(2);
    }

    private static String rounded(BigDecimal number) {
        String[] parts = String.format(Locale.ROOT, "%.2e", number).split("e\\+0?", -1);
        return parts[0] + "×10" + Scripts.raised(parts[1]);
    }
}
