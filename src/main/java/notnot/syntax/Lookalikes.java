package notnot.syntax;

import java.text.Normalizer;

/**
 * Characters that come with text pasted from a PDF or a word processor, and what they stand for. Letters that differ in
 * more than their slant, such as a Greek or a script A, stay different names.
 */
final class Lookalikes {
    private static final String PASTED = "‐‑‒–—―−﹣∣│ǀ‘’′ʹʼ´∖⧵∕⁄˃ℎ";
    private static final String MEANT = "--------|||''''''\\\\//>h";
    /** Word keeps the glyphs of the Symbol and Wingdings fonts in the private use area. */
    private static final String IN_FONTS =
            "\uF0C9\uF0AE\uF0DE\uF0E0\uF0E8\uF0AB\uF0DB\uF0D8\uF0D9\uF0DA\uF05E\uF06C\uF050\uF022";

    private static final String FONTS_MEANT = "⊃→⇒→⇒↔⇔¬∧∨⊥λΠ∀";
    private static final int FIRST_GREEK_VARIANT = 0x1D716;
    private static final String GREEK_VARIANTS = "ϵϑϰϕϱϖ";

    private Lookalikes() {}

    static boolean isOne(int c) {
        return c >= 128 && (PASTED.indexOf(c) >= 0 || isInvisible(c) || (c > 0xF000 && isStyled(c)));
    }

    static String meaning(int c) {
        if (isInvisible(c)) {
            return "";
        }
        int pasted = (PASTED + IN_FONTS).indexOf(c);
        if (pasted >= 0) {
            return Character.toString((MEANT + FONTS_MEANT).charAt(pasted));
        }
        int variant = c - FIRST_GREEK_VARIANT;
        return variant >= 0 && variant < GREEK_VARIANTS.length()
                ? GREEK_VARIANTS.substring(variant, variant + 1)
                : Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
    }

    private static boolean isInvisible(int c) {
        return Character.getType(c) == Character.FORMAT || (c >= 0xFE00 && c <= 0xFE0F);
    }

    private static boolean isStyled(int c) {
        boolean ligature = c >= 0xFB00 && c <= 0xFB06;
        boolean fullWidth = c >= 0xFF01 && c <= 0xFF5E;
        boolean italic = (c >= 0x1D434 && c <= 0x1D467) || (c >= 0x1D608 && c <= 0x1D63B);
        boolean italicGreek = c >= 0x1D6E2 && c <= 0x1D71B;
        return ligature || fullWidth || italic || italicGreek || IN_FONTS.indexOf(c) >= 0;
    }
}
