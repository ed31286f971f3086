package notnot.explain;

import java.util.List;
import java.util.Locale;
import notnot.syntax.Expr;
import notnot.syntax.Printer;
import notnot.syntax.Sort;
import org.jspecify.annotations.Nullable;

/** Why a text that looks right to its writer is not what the rule needs. */
final class Slips {
    static final String PRIMITIVE_NEGATION = "in this system ¬ is primitive, so ¬A and A ⊃ ⊥ are different formulas";

    private static final int LONGEST = 200;

    private Slips() {}

    /** An ellipsis in what is needed stands for anything. */
    static @Nullable String between(String needed, Sort sort, Expr found) {
        Printer printer = Printer.brief();
        String text = printer.text(sort, found);
        if (needed.length() > LONGEST || text.length() > LONGEST || needed.equals(text)) {
            return null;
        }
        if (needed.equalsIgnoreCase(text)) {
            return "upper and lower case make different names";
        }
        if (needed.equals("⊥") && List.of("F", "f", "0", "False", "bot").contains(text)) {
            return text + " is an ordinary name; falsehood is ⊥ or false";
        }
        if ((needed.startsWith("¬") && text.endsWith(" ⊃ ⊥")) || (found.is("¬") && needed.endsWith(" ⊃ ⊥"))) {
            return PRIMITIVE_NEGATION;
        }
        String bracketed = printer.naming(
                        inner -> inner.arity() > 1 && found.args().contains(inner)
                                ? "(" + printer.text(sort, inner) + ")"
                                : null,
                        context -> null)
                .text(sort, found);
        if (found.arity() == 2 && !bracketed.equals(text) && fits(bare(needed), bare(text))) {
            return "without brackets, it reads as " + bracketed;
        }
        return otherScript(needed, text);
    }

    /** Whether one is ¬A and the other A ⊃ ⊥. */
    static boolean areBothNegations(Expr one, Expr other) {
        Expr negation = one.is("¬") ? one : other;
        Expr implication = one.is("¬") ? other : one;
        return negation.is("¬")
                && implication.is("⊃")
                && implication.arg(1).is("⊥")
                && implication.arg(0).equals(negation.arg(0));
    }

    private static String bare(String text) {
        return text.replace("(", "").replace(")", "");
    }

    private static boolean fits(String needed, String text) {
        int first = needed.indexOf('…');
        return first < 0
                ? needed.equals(text)
                : needed.lastIndexOf('…') == first
                        && text.startsWith(needed.substring(0, first))
                        && text.endsWith(needed.substring(first + 1));
    }

    /** A Cyrillic А or a Greek Α among Latin letters cannot be seen. */
    private static @Nullable String otherScript(String needed, String text) {
        int at = 0;
        while (at < needed.length() && at < text.length() && needed.charAt(at) == text.charAt(at)) {
            at++;
        }
        if (needed.length() != text.length()) {
            return null;
        }
        char one = (char) Math.min(needed.charAt(at), text.charAt(at));
        char other = (char) Math.max(needed.charAt(at), text.charAt(at));
        return one < 128 && Character.isLetter(one) && "АВЕКМНОРСТХаеорсухΑΒΕΖΗΙΚΜΝΟΡΤΥΧο".indexOf(other) >= 0
                ? String.format(
                        "%s (U+%04X) is the %s, not the Latin %s",
                        other, (int) other, Character.getName(other).toLowerCase(Locale.ROOT), one)
                : null;
    }
}
