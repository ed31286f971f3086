package notnot.text;

import java.text.Normalizer;

/** An accented letter may be saved as one character or as two. */
public final class Accents {
    private Accents() {}

    /** The text in Unicode's composed form. Latin, plain Greek and mathematics do not load the tables for that. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '\u0300' && !(c >= 'Α' && c <= 'ω') && !(c >= '‐' && c <= 'ₜ') && !(c >= '←' && c <= '⋿')) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** The text with ligatures, wide letters and the like made plain (NFKC), again with no tables for the usual symbols. */
    public static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean symbol = c == '¬' || c == '⟨' || c == '⟩' || (c >= '←' && c <= '⋿' && !(c >= '∬' && c <= '∰'));
            if (c >= 0x80 && !symbol && !(c >= 'Α' && c <= 'ω')) {
                return Normalizer.normalize(text, Normalizer.Form.NFKC);
            }
        }
        return text;
    }
}
