package notnot.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import notnot.syntax.Lexicon.Kind;
import notnot.syntax.Lexicon.Lexeme;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** A position in the lexemes of one text. Parsing backtracks, so it remembers the farthest failure to report. */
final class Cursor {
    private final Notation notation;
    private final List<Lexeme> lexemes;
    private final Set<String> expected = new LinkedHashSet<>();
    private int position;
    private int farthest = -1;
    private @Nullable SyntaxError cause;

    Cursor(Notation notation, String text) {
        this.notation = notation;
        this.lexemes = notation.lexicon().split(text);
    }

    int position() {
        return position;
    }

    void moveTo(int target) {
        position = target;
    }

    Lexeme peek() {
        return lexemes.get(position);
    }

    Lexeme peek(int ahead) {
        return lexemes.get(Math.min(position + ahead, lexemes.size() - 1));
    }

    Lexeme take() {
        return lexemes.get(position++);
    }

    boolean atEnd() {
        return peek().kind() == Kind.END;
    }

    boolean sees(String symbol) {
        return peek().text().equals(symbol);
    }

    boolean has(String symbol) {
        for (int i = 0; i < lexemes.size(); i++) {
            if (lexemes.get(i).text().equals(symbol)) {
                return true;
            }
        }
        return false;
    }

    boolean skip(String symbol) {
        boolean seen = sees(symbol);
        position += seen ? 1 : 0;
        return seen;
    }

    boolean expect(String symbol) {
        if (skip(symbol)) {
            return true;
        }
        failed("\"" + symbol + "\"");
        return false;
    }

    boolean expectEnd() {
        if (!atEnd()) {
            if (peek().kind() == Kind.WORD) {
                failed("an operator");
            }
            failed("the end");
        }
        return atEnd();
    }

    void failed(String wanted) {
        if (position > farthest) {
            farthest = position;
            expected.clear();
            cause = null;
        }
        if (position == farthest) {
            expected.add(wanted);
        }
    }

    /** Fails here for a reason that is better than a list of what was expected. */
    void failed(SyntaxError reason) {
        failed("");
        if (position == farthest && cause == null) {
            cause = reason;
        }
    }

    SyntaxError error() {
        if (cause != null) {
            return cause;
        }
        int at = Math.max(farthest, 0);
        Lexeme found = lexemes.get(at);
        String before = at == 0 ? "" : lexemes.get(at - 1).text();
        String absence = notation.absence(found.text());
        if (absence == null && !before.isEmpty()) {
            absence = notation.absence(before);
        }
        if (absence != null) {
            return new SyntaxError(absence, found.offset());
        }
        SyntaxError habit = OtherNotations.cause(notation, lexemes, at);
        if (habit != null) {
            return habit;
        }
        if (found.kind() == Kind.STRAY) {
            return new SyntaxError(describe(found.text()) + " is not a symbol of this system", found.offset());
        }
        if (found.text().equals(")") && count("(", at) <= count(")", at)) {
            return new SyntaxError("this \")\" has no \"(\"", found.offset());
        }
        String after = at == 0 ? "" : " after " + Words.quote(before);
        String instead = found.kind() == Kind.END ? "but the text ends" : "but found " + Words.quote(found.text());
        return new SyntaxError("expected " + Words.or(expected) + after + ", " + instead, found.offset());
    }

    private long count(String symbol, int before) {
        return lexemes.subList(0, before).stream()
                .filter(lexeme -> lexeme.text().equals(symbol))
                .count();
    }

    private static String describe(String stray) {
        int first = stray.codePointAt(0);
        return first > 32 && first < 127 ? Words.quote(stray) : String.format("%s (U+%04X)", Words.quote(stray), first);
    }
}
