package notnot.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.text.Accents;
import notnot.text.LatexSymbols;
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

    /** A way to write a symbol, and the lexeme that it makes. */
    private record Spelling(String written, Kind kind, String symbol) {}

    private static final Spelling[] NO_SPELLINGS = {};
    private static final int SLOTS = 256;
    private static final String LATEX_SPACES = ",;:! ";
    private static final Set<String> LATEX_LAYOUT = Set.of("\\quad", "\\qquad", "\\left", "\\right");

    private final Map<String, String> canonical = new HashMap<>();
    /** By the low bits of their first character, the longest first. */
    private final Spelling[][] spellingsByStart = new Spelling[SLOTS][];

    private final String ownCharacters;
    private final Set<String> symbolNames;

    /**
     * @param own the notation's symbols and keywords
     * @param spellings further spellings, each mapped to the symbol that it stands for
     * @param symbolNames symbols that are read as names, as {@code ⊥} is in the type systems
     */
    Lexicon(Collection<String> own, Map<String, String> spellings, Set<String> symbolNames) {
        this.symbolNames = symbolNames;
        this.ownCharacters = String.join("", own) + String.join("", spellings.keySet());
        List<String> symbols = new ArrayList<>(own);
        symbols.addAll(symbolNames);
        for (String symbol : symbols) {
            canonical.put(symbol, symbol);
        }
        for (Map.Entry<String, String> spelling : spellings.entrySet()) {
            canonical.putIfAbsent(spelling.getKey(), spelling.getValue());
        }
        for (List<String> group : Spellings.groups()) {
            addGroup(group, symbols);
        }
        Arrays.fill(spellingsByStart, NO_SPELLINGS);
        for (Map.Entry<String, String> spelling : canonical.entrySet()) {
            if (!isKeyword(spelling.getKey()) || opensSubscript(spelling.getKey(), spelling.getValue())) {
                index(spelling.getKey(), spelling.getValue());
            }
        }
    }

    /** With {@code catch_} as a spelling of {@code catch}, the text {@code catch_α} is two words. */
    private static boolean opensSubscript(String written, String symbol) {
        return written.equals(symbol + "_");
    }

    private void addGroup(List<String> group, List<String> symbols) {
        for (String symbol : group) {
            if (symbols.contains(symbol)) {
                for (String spelling : group) {
                    canonical.putIfAbsent(spelling, symbol);
                }
                return;
            }
        }
    }

    private void index(String written, String symbol) {
        List<Spelling> slot = new ArrayList<>(List.of(spellingsByStart[written.charAt(0) % SLOTS]));
        int position = 0;
        while (position < slot.size() && slot.get(position).written().length() > written.length()) {
            position++;
        }
        boolean word = symbolNames.contains(symbol) || isKeyword(symbol);
        slot.add(position, new Spelling(written, word ? Kind.WORD : Kind.SYMBOL, symbol));
        spellingsByStart[written.charAt(0) % SLOTS] = slot.toArray(NO_SPELLINGS);
    }

    /** A keyword is read as a whole word. A Greek letter in a form, such as λ, is a symbol: it ends a name. */
    static boolean isKeyword(String symbol) {
        for (int at = 0; at < symbol.length(); at += Character.charCount(symbol.codePointAt(at))) {
            if (!isNamePart(symbol.codePointAt(at))) {
                return false;
            }
        }
        return symbol.charAt(0) < 128;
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

    boolean reads(String spelling) {
        return canonical.containsKey(spelling);
    }

    List<Lexeme> split(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 128 && isDisguised(text.codePointAt(at))) {
                return splitPasted(text);
            }
        }
        return splitPlain(text);
    }

    private boolean isDisguised(int c) {
        return ownCharacters.indexOf(c) < 0 && Lookalikes.isOne(c);
    }

    /** Reads each look-alike as what it stands for, at the offset where it was written. */
    private List<Lexeme> splitPasted(String text) {
        StringBuilder plain = new StringBuilder();
        List<Integer> offsets = new ArrayList<>();
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int c = text.codePointAt(at);
            plain.append(isDisguised(c) ? Lookalikes.meaning(c) : Character.toString(c));
            while (offsets.size() < plain.length()) {
                offsets.add(at);
            }
        }
        offsets.add(text.length());
        List<Lexeme> lexemes = splitPlain(plain.toString());
        lexemes.replaceAll(lexeme -> new Lexeme(lexeme.kind(), lexeme.text(), offsets.get(lexeme.offset())));
        return lexemes;
    }

    private List<Lexeme> splitPlain(String text) {
        List<Lexeme> lexemes = new ArrayList<>(Math.min(text.length() / 2 + 2, 64));
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            at = (c <= ' ' || c >= 128) && isSpace(c) ? at + 1 : read(text, at, lexemes);
        }
        lexemes.add(new Lexeme(Kind.END, "", at));
        return lexemes;
    }

    private int read(String text, int start, List<Lexeme> lexemes) {
        Spelling spelling = spellingAt(text, start);
        if (spelling != null) {
            lexemes.add(new Lexeme(spelling.kind(), spelling.symbol(), start));
            return start + spelling.written().length();
        }
        char first = text.charAt(start);
        if ((first == 'ᵀ' || first == 'ᴺ') && canonical.containsKey("^")) {
            lexemes.add(new Lexeme(Kind.SYMBOL, "^", start));
            lexemes.add(new Lexeme(Kind.WORD, first == 'ᵀ' ? "T" : "N", start));
            return start + 1;
        }
        if (first == '\\') {
            return readCommand(text, start, lexemes);
        }
        int end = endOfName(text, start);
        if (end == start) {
            end = text.offsetByCodePoints(start, 1);
            // LaTeX's dollars around the whole text say nothing.
            if (first != '$' || !text.strip().startsWith("$") || !text.strip().endsWith("$")) {
                lexemes.add(new Lexeme(Kind.STRAY, text.substring(start, end), start));
            }
            return end;
        }
        String written = normalized(text.substring(start, end));
        String word = canonical.getOrDefault(written, written);
        boolean symbol = canonical.containsKey(word) && !isKeyword(word) && !symbolNames.contains(word);
        lexemes.add(new Lexeme(symbol ? Kind.SYMBOL : Kind.WORD, word, start));
        return end;
    }

    /** Of the LaTeX commands that are not symbols of the notation, spaces and Greek letters are read. */
    private int readCommand(String text, int start, List<Lexeme> lexemes) {
        if (start + 1 < text.length() && LATEX_SPACES.indexOf(text.charAt(start + 1)) >= 0) {
            return start + 2;
        }
        int letters = start + 1;
        while (isAsciiLetter(text, letters)) {
            letters++;
        }
        if (LATEX_LAYOUT.contains(text.substring(start, letters))) {
            return letters;
        }
        int end = endOfName(text, letters);
        String letter = LatexSymbols.character(text.substring(start, letters)).orElse("");
        lexemes.add(
                !letter.isEmpty() && Character.isLetter(letter.codePointAt(0)) && !canonical.containsKey(letter)
                        ? new Lexeme(Kind.WORD, normalized(letter + text.substring(letters, end)), start)
                        : new Lexeme(Kind.STRAY, text.substring(start, end), start));
        return end;
    }

    private int endOfName(String text, int start) {
        int end = start;
        while (end < text.length()) {
            int c = text.codePointAt(end);
            if (!isNamePart(c) || (end > start && (c >= 128 || c == '_') && spellingAt(text, end) != null)) {
                break;
            }
            end += Character.charCount(c);
        }
        return end > start && text.charAt(end - 1) == '_' ? endOfSubscript(text, end) : end;
    }

    /** The braces in {@code p_{12}} belong to the name. */
    private static int endOfSubscript(String text, int brace) {
        int end = brace + 1;
        while (end < text.length() && text.charAt(end) < 128 && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        return text.startsWith("{", brace) && end > brace + 1 && text.startsWith("}", end) ? end + 1 : brace;
    }

    static String normalized(String name) {
        String unbraced = name.endsWith("}") ? name.replace("{", "").replace("}", "") : name;
        return Accents.composed(unbraced).replace('′', '\'').replace('’', '\'');
    }

    private @Nullable Spelling spellingAt(String text, int start) {
        for (Spelling spelling : spellingsByStart[text.charAt(start) % SLOTS]) {
            String written = spelling.written();
            if (text.startsWith(written, start) && !runsOn(written, text, start + written.length())) {
                return spelling;
            }
        }
        return null;
    }

    /** {@code \to} is not the start of {@code \top}, but {@code \neg} is the start of {@code \negA}. */
    private static boolean runsOn(String written, String text, int end) {
        return isAsciiLetter(written, written.length() - 1)
                && isAsciiLetter(text, end)
                && !(written.charAt(0) == '\\' && Character.isUpperCase(text.charAt(end)));
    }

    private static boolean isAsciiLetter(String text, int at) {
        return at < text.length() && text.charAt(at) < 128 && Character.isLetter(text.charAt(at));
    }
}
