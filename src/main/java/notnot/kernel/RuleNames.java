package notnot.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import notnot.syntax.Spellings;
import notnot.text.Accents;

/** Brings the spellings of a rule's name to one key: {@code ⊃I}, {@code ->i} and {@code \to-Intro} agree. */
public final class RuleNames {
    /** Each spelling with its symbol, by its first character. */
    private static final Map<Character, List<Map.Entry<String, String>>> SYMBOLS = symbols();

    private static final Pattern FILLER = Pattern.compile("[\\s\\p{Z}\\p{Cf}\\p{Pd}_.(){}$]");

    private RuleNames() {}

    public static String key(String name) {
        // Before and after: some spellings do not survive being made plain, and a wide ＆ is one only then.
        String plain = withSymbols(Accents.plain(withSymbols(name))).toLowerCase(Locale.ROOT);
        return FILLER.matcher(plain)
                .replaceAll("")
                .replace("introduction", "intro")
                .replace("intro", "i")
                .replace("elimination", "elim")
                .replace("elim", "e");
    }

    private static String withSymbols(String name) {
        StringBuilder spelt = new StringBuilder();
        for (int at = 0; at < name.length(); ) {
            Map.Entry<String, String> symbol = symbolAt(name, at);
            spelt.append(symbol.getValue());
            at += symbol.getKey().length();
        }
        return spelt.toString();
    }

    private static Map<Character, List<Map.Entry<String, String>>> symbols() {
        Map<Character, List<Map.Entry<String, String>>> symbols = new HashMap<>();
        for (List<String> group : Spellings.groups()) {
            for (String spelling : group) {
                if (!spelling.equals("-o")) {
                    symbols.computeIfAbsent(spelling.charAt(0), first -> new ArrayList<>())
                            .add(Map.entry(spelling, group.get(0)));
                }
            }
        }
        return symbols;
    }

    private static Map.Entry<String, String> symbolAt(String name, int at) {
        Map.Entry<String, String> longest = Map.entry("", "");
        for (Map.Entry<String, String> symbol : SYMBOLS.getOrDefault(name.charAt(at), List.of())) {
            if (symbol.getKey().length() > longest.getKey().length() && name.startsWith(symbol.getKey(), at)) {
                longest = symbol;
            }
        }
        String character = name.substring(at, at + 1);
        return longest.getKey().isEmpty() ? Map.entry(character, character) : longest;
    }
}
