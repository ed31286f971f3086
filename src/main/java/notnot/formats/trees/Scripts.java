package notnot.formats.trees;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Superscripts and subscripts in a figure's text. They stand in raised and lowered brackets: {@code [A₍1₎]⁽u⁾}. */
public final class Scripts {
    private static final Pattern RAISED = Pattern.compile("[⁰¹²³⁴-⁹⁺⁻ⁱⁿᵃ-ᵛʰʲʳʷʸˡˢˣᶜᶠᶻ]+");
    private static final Pattern LOWERED = Pattern.compile("[₀-₉ₐ-ₜᵢ-ᵥⱼ]+");
    private static final Pattern CIRCLED = Pattern.compile("[①-⑳]");
    private static final Pattern PRIMES = Pattern.compile(" *(?:⁽('+)⁾|('+))");
    private static final Pattern PRIME_AFTER_INDEX = Pattern.compile("(₍[^₍₎]*₎)('+)");
    private static final Pattern INDEX = Pattern.compile(" *₍([^₍₎]*)₎");
    private static final Pattern MARKS = Pattern.compile("[⁽⁾₍₎]");

    private Scripts() {}

    public static String raised(String text) {
        return text.isBlank() ? "" : "⁽" + text.strip() + "⁾";
    }

    public static String lowered(String text) {
        return text.isBlank() ? "" : "₍" + text.strip() + "₎";
    }

    /** Marks the scripts that are written with Unicode's own characters in the same way as the others. */
    public static String marked(String text) {
        String marked = replace(text, LOWERED, "₍", "₎");
        return replace(replace(marked, RAISED, "⁽", "⁾"), CIRCLED, "(", ")");
    }

    /** The text on one level, as in a rule's name. */
    static String flat(String text) {
        return MARKS.matcher(text).replaceAll("");
    }

    /** The text as a formula is typed: {@code A₁}, {@code A_i}, {@code ⊃^T}. An index is part of its name. */
    static String typed(String text) {
        String primed = PRIMES.matcher(text).replaceAll("$1$2");
        primed = PRIME_AFTER_INDEX.matcher(primed).replaceAll("$2$1");
        String indexed =
                INDEX.matcher(primed).replaceAll(index -> Matcher.quoteReplacement(index(index.group(1)) + " "));
        return indexed.replace(" ⁽", "^").replace("⁽", "^").replace("⁾", " ");
    }

    private static String index(String written) {
        String index = written.replace(" ", "");
        if (!index.matches("[0-9]+")) {
            // A comma or a plus must not end the name and start something else.
            String spelt = index.replace(",", "_").replace("+", "_plus_").replace("-", "_minus_");
            return spelt.matches("[\\p{L}\\p{N}_']+") ? "_" + spelt : "_{" + index + "}";
        }
        StringBuilder digits = new StringBuilder();
        index.chars().forEach(digit -> digits.append((char) (digit - '0' + '₀')));
        return digits.toString();
    }

    private static String replace(String text, Pattern script, String opening, String closing) {
        return script.matcher(text)
                .replaceAll(found -> opening + Normalizer.normalize(found.group(), Normalizer.Form.NFKC) + closing);
    }
}
