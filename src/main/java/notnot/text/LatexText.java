package notnot.text;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.text.translate.LookupTranslator;

/** Users' text for LaTeX's text mode, so that it stays text. */
public final class LatexText {
    private static final LookupTranslator ESCAPES = new LookupTranslator(escapes());

    private LatexText() {}

    public static String escape(String text) {
        return ESCAPES.translate(text.replaceAll("\\p{Cntrl}", " "));
    }

    private static Map<CharSequence, CharSequence> escapes() {
        Map<CharSequence, CharSequence> escapes = new HashMap<>(Map.of(
                "\\", "\\textbackslash{}",
                "^", "\\textasciicircum{}",
                "~", "\\textasciitilde{}",
                "<", "\\textless{}",
                ">", "\\textgreater{}",
                "|", "\\textbar{}",
                "[", "{[}",
                "*", "{*}"));
        "%$#&_{}".chars().forEach(c -> escapes.put(Character.toString(c), "\\" + (char) c));
        return escapes;
    }
}
