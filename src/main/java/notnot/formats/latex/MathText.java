package notnot.formats.latex;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import notnot.formats.trees.Scripts;
import notnot.text.Source;

/**
 * Turns the tokens of a formula or a label into the text that they print, with {@link Scripts} marked and rows on lines
 * of their own. A command that is not known stays as it is.
 */
final class MathText {
    static final String CENTER = "fCenter";

    private static final int DEEPEST_GROUP = 255;
    private static final String CENTER_MARK = "\uE000";
    private static final Pattern CENTER_ARROW = Pattern.compile(CENTER_MARK + " *[→⟶⇒⟹]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<=[\\p{L}\\p{N}]) +(?=[\\p{L}\\p{N}])");
    private static final Pattern ALIGNMENT = Pattern.compile("&(?= *⊢)|(?<=⊢ ?)&");
    private static final Pattern SPACES = Pattern.compile(" {2,}");
    private static final String INFIX = "⊢→⟶⇒⟹⊃↔⇔≡∧∨∈";
    private static final Set<String> STRIKES = Symbols.words("cancel bcancel xcancel sout");
    private static final Set<String> STACKS = Symbols.words("array tabular matrix gathered aligned");

    private final Source source;
    private final boolean aligned;
    private final StringBuilder text = new StringBuilder();
    private int fonts;
    private int depth;

    private MathText(Source source, boolean aligned) {
        this.source = source;
        this.aligned = aligned;
    }

    /** The macros must be expanded already. Where formulas are {@code aligned}, a bare ampersand prints nothing. */
    static String of(Source source, List<TexToken> tokens, boolean aligned) {
        MathText math = new MathText(source, aligned);
        math.all(tokens);
        String text = CENTER_ARROW.matcher(math.text).replaceAll("⊢");
        // Where a preamble that is not at hand defines \fCenter, it is the turnstile.
        boolean turnstile =
                text.contains("⊢") || text.contains("|-") || text.matches("(?s).*[⇒⟹] *" + CENTER_MARK + ".*");
        text = text.replace(CENTER_MARK, turnstile ? " " : "⊢");
        text = ALIGNMENT.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("");
        return Scripts.marked(text).strip();
    }

    private void all(List<TexToken> tokens) {
        TexInput input = TexInput.of(source, tokens);
        if (++depth > DEEPEST_GROUP && !tokens.isEmpty()) {
            throw input.error(tokens.get(0), "fonts and scripts are nested deeper than TeX allows");
        }
        for (TexToken token = input.next(); token != null; token = input.next()) {
            if (token.isCommand()) {
                command(token, input);
            } else if (token.kind() == TexToken.Kind.CHARACTER) {
                character(token, input);
            }
        }
        depth--;
    }

    private void character(TexToken token, TexInput input) {
        switch (token.text()) {
            case "{", "}", "$" -> {}
            case "~" -> text.append(' ');
            case "&" -> text.append(aligned ? " " : "&");
            case "^" -> text.append(Scripts.raised(script(token, input)));
            case "_" -> text.append(Scripts.lowered(script(token, input)));
            default -> text.append(token.text());
        }
    }

    private void command(TexToken command, TexInput input) {
        String name = command.text();
        String symbol = Symbols.of(name);
        String accent = Symbols.accent(name);
        String alphabet = Symbols.alphabet(name);
        if (symbol != null) {
            // TeX has dropped the space in "\alpha x", which are two names unless one font joins them.
            boolean apart = fonts == 0 && symbol.charAt(0) >= 'Α' && symbol.charAt(0) <= 'ϵ';
            boolean spaced = INFIX.contains(symbol) && !text.isEmpty() && text.charAt(text.length() - 1) == ' ';
            text.append(apart ? " " : "").append(symbol).append(apart || spaced ? " " : "");
        } else if (accent != null) {
            text.append(argument(command, input).strip()).append(accent);
        } else if (alphabet != null) {
            text.append(Symbols.inAlphabet(alphabet, argument(command, input)));
        } else if (Layout.isProse(name)) {
            text.append(prose(command, input));
        } else if (Layout.isFont(name)) {
            input.skip("*");
            text.append(argument(command, input));
        } else if (Layout.skip(command, input)) {
            text.append(Layout.isSpace(name) ? " " : "");
        } else if (STRIKES.contains(name)) {
            text.append('[').append(argument(command, input)).append(']');
        } else {
            construction(command, input);
        }
    }

    private void construction(TexToken command, TexInput input) {
        switch (command.text()) {
            case CENTER -> text.append(CENTER_MARK);
            case "left", "right" -> input.skip(".");
            case "textsuperscript" -> text.append(Scripts.raised(argument(command, input)));
            case "textsubscript" -> text.append(Scripts.lowered(argument(command, input)));
            case "textcircled" ->
                text.append('(').append(argument(command, input)).append(')');
            case "overset", "stackrel" -> {
                String above = argument(command, input);
                text.append(argument(command, input)).append(Scripts.raised(above));
            }
            case "cancelto" -> {
                String mark = argument(command, input);
                text.append('[').append(argument(command, input)).append(']').append(Scripts.raised(mark));
            }
            case "overline" -> {
                // With a label it is the bar of a hypothesis. Without, it may as well be a negation.
                String below = argument(command, input);
                text.append(input.sees("^") || input.sees("_") ? "[" + below + "]" : "\\overline " + below);
            }
            case "\\" -> {
                text.append('\n');
                skipRowSpace(command, input);
            }
            case "begin", "end" -> environment(command, input);
            case "hyperref" -> input.optional(command);
            case "tikz" -> text.append('(').append(lastNode(command, input)).append(')');
            case "AxiomC", "Axiom", "AXC", "hypo", "infer" ->
                throw input.error(
                        command, "a tree inside a formula cannot be read; is a brace missing before " + command + "?");
            default -> text.append(command).append(' ');
        }
    }

    /** The text of a small picture, such as a number in a circle. */
    private String lastNode(TexToken command, TexInput input) {
        input.optional(command);
        TexInput picture = TexInput.of(source, input.argument(command));
        String node = "";
        while (picture.peek() != null) {
            if (picture.sees("{")) {
                node = argument(command, picture);
            } else {
                picture.next();
            }
        }
        return node;
    }

    private static void skipRowSpace(TexToken command, TexInput input) {
        TexToken next = input.peek();
        if (next != null && next.is("[")) {
            input.optional(command);
        }
    }

    private void environment(TexToken command, TexInput input) {
        String name = TexInput.word(input.argument(command));
        if (!STACKS.contains(name)) {
            throw input.error(command, "the environment " + name + " cannot be read inside a tree");
        }
        if (command.isCommand("begin") && (name.equals("array") || name.equals("tabular"))) {
            input.optional(command);
            input.argument(command);
        }
    }

    /** Words such as "it rains" are one name. */
    private String prose(TexToken command, TexInput input) {
        return BETWEEN_WORDS.matcher(argument(command, input)).replaceAll("_");
    }

    /** A script without braces is one token, with the argument of that token if it is a font. */
    private String script(TexToken mark, TexInput input) {
        boolean braced = input.sees("{");
        TexToken next = input.peek();
        if (braced || next == null || !next.isCommand()) {
            return next == null ? "" : argument(mark, input);
        }
        int start = text.length();
        input.next();
        command(next, input);
        return cut(start);
    }

    private String argument(TexToken command, TexInput input) {
        int start = text.length();
        fonts++;
        all(input.argument(command));
        fonts--;
        return cut(start);
    }

    private String cut(int start) {
        String end = text.substring(start);
        text.setLength(start);
        return end;
    }
}
