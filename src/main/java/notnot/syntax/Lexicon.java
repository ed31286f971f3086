package notnot.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits text into words and the symbols of one notation, each in its one canonical spelling. */
final class Lexicon {
    enum Kind {
        WORD,
        SYMBOL,
        /** A character that the notation does not have. */
        STRAY,
        END
    }

    record Lexeme(Kind kind, String text, int offset) {}

    private static final Map<Character, String> RAISED = Map.of('ᵀ', "T", 'ᴺ', "N");

    private final Map<String, String> canonical = new HashMap<>();
    private final Map<Character, List<String>> symbolsByStart = new HashMap<>();
    private final Set<String> symbolNames;

    /**
     * @param own the notation's symbols and keywords
     * @param spellings further spellings, each mapped to the symbol that it stands for
     * @param symbolNames symbols that are read as names, as {@code ⊥} is in the type systems
     */
    Lexicon(Collection<String> own, Map<String, String> spellings, Set<String> symbolNames) {
        this.symbolNames = symbolNames;
        own.forEach(symbol -> canonical.put(symbol, symbol));
        symbolNames.forEach(symbol -> canonical.put(symbol, symbol));
        spellings.forEach(canonical::putIfAbsent);
        for (List<String> group : Spellings.groups()) {
            group.stream()
                    .filter(symbol -> own.contains(symbol) || symbolNames.contains(symbol))
                    .findFirst()
                    .ifPresent(symbol -> group.forEach(spelling -> canonical.putIfAbsent(spelling, symbol)));
        }
        canonical.keySet().stream()
                .filter(spelling -> !isKeyword(spelling))
                .sorted(Comparator.comparing(String::length).reversed())
                .forEach(symbol -> symbolsByStart
                        .computeIfAbsent(symbol.charAt(0), start -> new ArrayList<>())
                        .add(symbol));
    }

    /** A keyword is read as a whole word. A Greek letter in a form, such as λ, is a symbol: it ends a name. */
    static boolean isKeyword(String symbol) {
        return symbol.charAt(0) < 128 && symbol.codePoints().allMatch(Lexicon::isNamePart);
    }

    static boolean isNamePart(int c) {
        if (c < 128) {
            return Character.isLetterOrDigit(c) || c == '_' || c == '\'';
        }
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.OTHER_NUMBER
                || c == '′'
                || c == '’';
    }

    static boolean isSpace(int c) {
        return c == ' '
                || Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || Character.getType(c) == Character.FORMAT;
    }

    List<Lexeme> split(String text) {
        List<Lexeme> lexemes = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            at = isSpace(text.charAt(at)) ? at + 1 : read(text, at, lexemes);
        }
        lexemes.add(new Lexeme(Kind.END, "", at));
        return lexemes;
    }

    private int read(String text, int start, List<Lexeme> lexemes) {
        String spelling = symbolAt(text, start);
        if (spelling != null) {
            String symbol = canonical.getOrDefault(spelling, spelling);
            boolean word = symbolNames.contains(symbol) || isKeyword(symbol);
            lexemes.add(new Lexeme(word ? Kind.WORD : Kind.SYMBOL, symbol, start));
            return start + spelling.length();
        }
        String raised = RAISED.get(text.charAt(start));
        if (raised != null && canonical.containsKey("^")) {
            lexemes.add(new Lexeme(Kind.SYMBOL, "^", start));
            lexemes.add(new Lexeme(Kind.WORD, raised, start));
            return start + 1;
        }
        int end = endOfName(text, text.charAt(start) == '\\' ? start + 1 : start);
        if (end == start || text.charAt(start) == '\\') {
            end = Math.max(end, text.offsetByCodePoints(start, 1));
            lexemes.add(new Lexeme(Kind.STRAY, text.substring(start, end), start));
            return end;
        }
        String written = normalized(text.substring(start, end));
        String word = canonical.getOrDefault(written, written);
        boolean symbol = canonical.containsKey(word) && !isKeyword(word) && !symbolNames.contains(word);
        lexemes.add(new Lexeme(symbol ? Kind.SYMBOL : Kind.WORD, word, start));
        return end;
    }

    private int endOfName(String text, int start) {
        int end = start;
        while (end < text.length()) {
            int c = text.codePointAt(end);
            if (!isNamePart(c) || (end > start && (c >= 128 || c == '_') && symbolAt(text, end) != null)) {
                break;
            }
            end += Character.charCount(c);
        }
        return end;
    }

    static String normalized(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 128) {
                return Normalizer.normalize(name, Normalizer.Form.NFC)
                        .replace('′', '\'')
                        .replace('’', '\'');
            }
        }
        return name;
    }

    private @Nullable String symbolAt(String text, int start) {
        for (String symbol : symbolsByStart.getOrDefault(text.charAt(start), List.of())) {
            int end = start + symbol.length();
            // \to is not the start of \top.
            if (text.startsWith(symbol, start)
                    && !(isAsciiLetter(symbol, symbol.length() - 1) && isAsciiLetter(text, end))) {
                return symbol;
            }
        }
        return null;
    }

    private static boolean isAsciiLetter(String text, int at) {
        return at < text.length() && text.charAt(at) < 128 && Character.isLetter(text.charAt(at));
    }
}
