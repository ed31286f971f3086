package notnot.formats.latex;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import notnot.formats.latex.TexToken.Kind;
import org.jspecify.annotations.Nullable;

/** Splits text into tokens, and passes over what is never typeset as a tree: comments and verbatim text. */
final class TexLexer {
    private static final Pattern DIRECTIVE =
            Pattern.compile("(?i)%+\\h*notnot[\\h:]+((?:system|constants|title|skip)\\b.*)");
    private static final Pattern HTML_DIRECTIVE =
            Pattern.compile("(?i)<!--\\h*notnot[\\h:]+((?:system|constants|title|skip)\\b.*?)-->");
    private static final Pattern QUOTATION = Pattern.compile("(?<=[\\r\\n]\\h{0,8}|\\A)>[>\\h]*+");
    private static final Pattern VERBATIM =
            Pattern.compile("\\\\begin\\s*\\{((?:[vV]erbatim|lstlisting|minted|comment|filecontents)\\*?)}");
    private static final Pattern INLINE_VERBATIM = Pattern.compile("\\\\(?:verb\\*?|lstinline)([^\\w\\s{\\[]).*?\\1");
    private static final Pattern URL = Pattern.compile("\\\\(?:url|href)\\{[^{}\\r\\n]*}");
    /** GitHub's {@code $`...`$} is mathematics, and a fence may hold a tree; other code in a line only names one. */
    private static final Pattern CODE_SPAN = Pattern.compile("(?<![$`])(``?)[^`\\r\\n]+\\1(?!`)");

    private final String text;
    private final boolean markdown;
    private int at;

    TexLexer(String text, boolean markdown) {
        this.text = text;
        this.markdown = markdown;
    }

    static List<TexToken> tokens(String text) {
        return Stream.generate(new TexLexer(text, false)::next)
                .takeWhile(Objects::nonNull)
                .toList();
    }

    @Nullable
    TexToken next() {
        while (at < text.length()) {
            int start = at;
            int c = text.codePointAt(at);
            Matcher inHtml = markdown && c == '<' ? match(HTML_DIRECTIVE) : null;
            if (inHtml != null) {
                at = inHtml.end();
                return new TexToken(Kind.DIRECTIVE, inHtml.group(1).strip(), start, 0);
            }
            if (c == '%' && !(markdown && isPercentSign())) {
                Matcher directive = match(DIRECTIVE);
                skipLine();
                if (directive != null) {
                    return new TexToken(Kind.DIRECTIVE, directive.group(1).strip(), start, 0);
                }
            } else if (isSpace(c)) {
                skipSpaces();
                return new TexToken(Kind.CHARACTER, " ", start, 0);
            } else if (!skipsVerbatim(c)) {
                at += Character.charCount(c);
                return c == '\\' ? command(start) : new TexToken(Kind.CHARACTER, Character.toString(c), start, 0);
            }
        }
        return null;
    }

    /** Passes over drafts parked after the end of a document, unless another document follows. */
    void endDocument() {
        if (!markdown) {
            int next = text.indexOf("\\documentclass", at);
            at = next < 0 ? text.length() : next;
        }
    }

    private TexToken command(int start) {
        while (at < text.length() && isLetter(text.charAt(at))) {
            at++;
        }
        if (at > start + 1) {
            TexToken word = new TexToken(Kind.COMMAND, text.substring(start + 1, at), start, 0);
            skipSpaces();
            return word;
        }
        int symbol = at < text.length() ? text.codePointAt(at) : ' ';
        at += Character.charCount(symbol);
        return new TexToken(Kind.COMMAND, isSpace(symbol) ? " " : Character.toString(symbol), start, 0);
    }

    private boolean skipsVerbatim(int c) {
        if (markdown && text.startsWith("<!--", at)) {
            return skipPast("-->");
        }
        if (c == '`' || c == '>') {
            return markdown && skips(c == '`' ? CODE_SPAN : QUOTATION);
        }
        if (c != '\\' || at + 1 == text.length() || "bvluh".indexOf(text.charAt(at + 1)) < 0) {
            return false;
        }
        Matcher environment = match(VERBATIM);
        return environment != null
                ? skipPast("\\end{" + environment.group(1) + "}")
                : skips(INLINE_VERBATIM) || skips(URL);
    }

    /** In Markdown, the sign starts a comment only in mathematics. Before it on its line, prose has no command. */
    private boolean isPercentSign() {
        int start = at;
        while (start > 0 && "\r\n\\$%".indexOf(text.charAt(start - 1)) < 0) {
            start--;
        }
        String before = text.substring(start, at).strip();
        boolean afterMathematics =
                (start > 0 && text.charAt(start - 1) == '\\') || before.endsWith("}") || before.endsWith("{");
        return !afterMathematics && before.chars().anyMatch(Character::isLetterOrDigit);
    }

    private @Nullable Matcher match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length()).useTransparentBounds(true);
        return matcher.lookingAt() ? matcher : null;
    }

    private boolean skips(Pattern pattern) {
        Matcher matcher = match(pattern);
        at = matcher == null ? at : matcher.end();
        return matcher != null;
    }

    private boolean skipPast(String end) {
        int found = text.indexOf(end, at);
        at = found < 0 ? text.length() : found + end.length();
        return true;
    }

    private void skipLine() {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        skipSpaces();
    }

    private void skipSpaces() {
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
    }

    private static boolean isLetter(char c) {
        return c == '@' || (c < 128 && Character.isLetter(c));
    }

    private static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }
}
