package notnot.formats.latex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import notnot.limits.Limit;
import notnot.text.Source;
import notnot.text.Unreadable;
import org.jspecify.annotations.Nullable;

/** A stream of tokens from which commands take their arguments, and into which macros put their text. */
final class TexInput {
    private final Source source;
    private final Supplier<@Nullable TexToken> rest;
    private final Deque<TexToken> ahead = new ArrayDeque<>();

    private long reread;

    TexInput(Source source, Supplier<@Nullable TexToken> rest) {
        this.source = source;
        this.rest = rest;
    }

    static TexInput of(Source source, List<TexToken> tokens) {
        TexInput input = new TexInput(source, () -> null);
        input.putBack(tokens);
        return input;
    }

    /** The tokens as they were written, without spaces: the name of an environment, or a number. */
    static String word(List<TexToken> tokens) {
        return tokens.stream()
                .filter(token -> !token.is(" "))
                .map(TexToken::toString)
                .collect(Collectors.joining());
    }

    /** The stretches between the separators that stand outside braces. */
    static List<List<TexToken>> split(List<TexToken> tokens, String separator) {
        List<List<TexToken>> split = new ArrayList<>(List.of(new ArrayList<>()));
        int depth = 0;
        for (TexToken token : tokens) {
            depth += token.nesting();
            if (depth == 0 && token.is(separator)) {
                split.add(new ArrayList<>());
            } else {
                split.get(split.size() - 1).add(token);
            }
        }
        return split;
    }

    Source source() {
        return source;
    }

    @Nullable
    TexToken next() {
        return ahead.isEmpty() ? rest.get() : ahead.pop();
    }

    @Nullable
    TexToken peek() {
        TexToken token = next();
        if (token != null) {
            ahead.push(token);
        }
        return token;
    }

    /** What comes before the first token that ends it, but no more than so many tokens. Nothing is used up. */
    List<TexToken> lookAhead(int most, Predicate<TexToken> ends) {
        List<TexToken> seen = new ArrayList<>();
        for (TexToken token = peek(); token != null && seen.size() < most && !ends.test(token); token = peek()) {
            seen.add(ahead.pop());
        }
        putBack(seen);
        return seen;
    }

    void putBack(List<TexToken> tokens) {
        for (int i = tokens.size() - 1; i >= 0; i--) {
            ahead.push(tokens.get(i));
        }
    }

    /** Forgets what macros have produced and nobody has read yet. */
    void dropExpansions() {
        ahead.removeIf(token -> token.depth() > 0);
    }

    /** Whether this character comes next, after any spaces. */
    boolean sees(String character) {
        skipSpaces();
        TexToken token = peek();
        return token != null && token.is(character);
    }

    boolean skip(String character) {
        boolean seen = sees(character);
        if (seen) {
            ahead.pop();
        }
        return seen;
    }

    void skipWhile(Predicate<TexToken> wanted) {
        for (TexToken token = peek(); token != null && wanted.test(token); token = peek()) {
            ahead.pop();
        }
    }

    /** A group without its braces, or else one token. */
    List<TexToken> argument(TexToken command) {
        if (skip("{")) {
            return upTo(command, "}");
        }
        TexToken token = peek();
        if (token == null || token.is("}")) {
            throw error(command, command + " lacks an argument");
        }
        return List.of(ahead.pop());
    }

    @Nullable
    List<TexToken> optional(TexToken command) {
        return skip("[") ? upTo(command, "]") : null;
    }

    List<TexToken> upTo(TexToken command, String closing) {
        return upTo(command, List.of(new TexToken(TexToken.Kind.CHARACTER, closing, 0, 0)));
    }

    /** All before the first delimiter outside braces. If there is none, nothing is used up. */
    List<TexToken> upTo(TexToken command, List<TexToken> delimiter) {
        List<TexToken> tokens = new ArrayList<>();
        int depth = 0;
        while (depth >= 0) {
            TexToken token = next();
            if (token == null) {
                break;
            }
            tokens.add(token);
            if (depth == 0 && endsWith(tokens, delimiter)) {
                return tokens.subList(0, tokens.size() - delimiter.size());
            }
            depth += token.nesting();
        }
        // Each brace that is never closed has the rest of the file gone through again.
        reread += tokens.size();
        Limit.MACRO_EXPANSION.require(reread);
        putBack(tokens);
        throw error(command, "the argument of " + command + " is never closed by " + word(delimiter));
    }

    Unreadable error(TexToken at, String reason) {
        return new Unreadable(reason, source.at(at.offset()));
    }

    private void skipSpaces() {
        skipWhile(token -> token.is(" "));
    }

    static boolean endsWith(List<TexToken> tokens, List<TexToken> end) {
        int start = tokens.size() - end.size();
        for (int i = 0; i < end.size() && start >= 0; i++) {
            TexToken token = tokens.get(start + i);
            if (token.isCommand() != end.get(i).isCommand()
                    || !token.text().equals(end.get(i).text())) {
                return false;
            }
        }
        return start >= 0;
    }
}
