package notnot.syntax;

import java.util.List;

/** A piece of printed text, with what a typesetter needs to know about it. */
public record Token(Kind kind, String text) {
    public static final Token SPACE = new Token(Kind.SPACE, " ");

    public enum Kind {
        /** An atom, a variable or a letter of a rule: the user's own text. */
        NAME,
        /** A name that stands for a longer expression or context. */
        ABBREVIATION,
        /** A word of the notation, such as {@code callcc} or the effect {@code T}. */
        KEYWORD,
        /** An operator, bracket or mark. The token or bracketed group after {@code ^} is a superscript. */
        SYMBOL,
        SPACE
    }

    /** A symbol or keyword of a notation. */
    public static Token of(String symbol) {
        return new Token(Lexicon.isKeyword(symbol) ? Kind.KEYWORD : Kind.SYMBOL, symbol);
    }

    public static String text(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        tokens.forEach(token -> text.append(token.text()));
        return text.toString();
    }
}
