package notnot.kernel;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import notnot.syntax.Spellings;

/** Brings the spellings of a rule's name to one key: {@code ⊃I}, {@code ->i} and {@code \to-Intro} agree. */
public final class RuleNames {
    private static final List<Map.Entry<String, String>> SYMBOLS = Spellings.groups().stream()
            .flatMap(group -> group.stream().map(spelling -> Map.entry(spelling, group.get(0))))
            .filter(entry -> !entry.getKey().equals("-o"))
            .sorted(Comparator.comparing(entry -> -entry.getKey().length()))
            .toList();
    private static final Pattern FILLER = Pattern.compile("[\\s\\p{Z}\\p{Cf}\\p{Pd}_.(){}$]");
    private static final Pattern INTRODUCTION = Pattern.compile("intro(duction)?");
    private static final Pattern ELIMINATION = Pattern.compile("elim(ination)?");

    private RuleNames() {}

    public static String key(String name) {
        StringBuilder spelt = new StringBuilder();
        for (int at = 0; at < name.length(); ) {
            Map.Entry<String, String> symbol = symbolAt(name, at);
            spelt.append(symbol.getValue());
            at += symbol.getKey().length();
        }
        String plain = Normalizer.normalize(spelt, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        plain = FILLER.matcher(plain).replaceAll("");
        return ELIMINATION.matcher(INTRODUCTION.matcher(plain).replaceAll("i")).replaceAll("e");
    }

    private static Map.Entry<String, String> symbolAt(String name, int at) {
        for (Map.Entry<String, String> symbol : SYMBOLS) {
            if (name.startsWith(symbol.getKey(), at)) {
                return symbol;
            }
        }
        String character = name.substring(at, at + 1);
        return Map.entry(character, character);
    }
}
