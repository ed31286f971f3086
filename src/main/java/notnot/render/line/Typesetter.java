package notnot.render.line;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import notnot.render.line.Atom.Face;
import notnot.render.line.Atom.Role;
import notnot.syntax.Form;
import notnot.syntax.JudgmentForm;
import notnot.syntax.Notation;
import notnot.syntax.Token;
import notnot.text.LatexSymbols;
import notnot.text.Scripts;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Turns printed tokens into lines. A notation says where spaces go; TeX's classes of symbols say how wide they are. */
public final class Typesetter {
    private static final Pattern VARIABLE = Pattern.compile("(\\p{L}\\p{M}*)(?:_?([0-9]+)|([₀-₉]*))(['′’]*)");
    private static final Pattern PIECE = Pattern.compile("=[βη]+|[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_'′]*|\\s+|\\X");
    private static final Pattern RULE_PIECE =
            Pattern.compile("(?:[\\p{IsLatin}\\p{IsCyrillic}\\p{M}0-9₀-₉_]|(?<=\\w)-(?=\\w))+|\\s+|\\X");
    private static final int LONGEST_RULE_NAME = 40;
    private static final String NO_OPERATORS = "()[]{}⟨⟩⟦⟧,;.!?";

    private final Notation notation;
    private final Map<String, String> replaced = new HashMap<>();
    private final Map<Token.Kind, Map<String, Atom>> atoms = new EnumMap<>(Token.Kind.class);
    private final Map<String, Atom> operators = new HashMap<>();
    private final Map<String, String> nameByLook = new HashMap<>();
    private final Map<String, Line> ruleNames = new HashMap<>();

    /** An arrow, ⊃ or →, replaces the other one, unless the notation has both. */
    public Typesetter(Notation notation, @Nullable String arrow) {
        this.notation = notation;
        notation.latex()
                .forEach((symbol, latex) ->
                        LatexSymbols.character(latex.strip()).ifPresent(shown -> replaced.put(symbol, shown)));
        if (arrow != null && !hasSymbol(arrow)) {
            replaced.put(arrow.equals("→") ? "⊃" : "→", arrow);
        }
    }

    public Line line(List<Token> tokens) {
        List<Atom> line = new ArrayList<>(tokens.size());
        Role pendingSpace = Role.APPLICATION;
        for (int i = 0; i < tokens.size(); ) {
            Token token = tokens.get(i);
            if (token.kind() == Token.Kind.SPACE) {
                line.add(pendingSpace.space());
                i++;
                continue;
            }
            int end = afterSuperscript(tokens, i + 1);
            Atom atom = isInfix(tokens, i, end, line) ? operator(token) : atom(token);
            pendingSpace = spaceAfter(atom);
            if (atom.role() != Role.ORDINARY
                    && !line.isEmpty()
                    && line.get(line.size() - 1).role() != Role.BESIDE_RELATION) {
                line.set(line.size() - 1, pendingSpace.space());
            }
            line.add(atom);
            int underscore = underscore(token);
            if (underscore > 0) {
                Atom script = name(Line.printable(token.text().substring(underscore + 1)));
                line.add(new Atom(
                        script.text(), script.face(), Role.ORDINARY, Atom.Level.LOWERED, "_" + script.plain()));
            }
            if (end > i + 1) {
                superscript(tokens.subList(i + 2, end), line);
            }
            i = end;
        }
        return new Line(line);
    }

    /** Upright, with its symbols set close, and a last digit lowered as in ∧E₁. */
    public Line ruleName(String name) {
        return ruleNames.computeIfAbsent(name, unused -> {
            List<Atom> line = new ArrayList<>();
            String shown = Words.cut(Line.printable(name).strip(), LONGEST_RULE_NAME);
            for (Map.Entry<String, String> symbol : new TreeMap<>(replaced).entrySet()) {
                shown = Character.isLetter(symbol.getKey().charAt(0))
                        ? shown
                        : shown.replace(symbol.getKey(), symbol.getValue());
            }
            for (Matcher pieces = RULE_PIECE.matcher(shown); pieces.find(); ) {
                String piece = pieces.group();
                if (piece.isBlank()) {
                    line.add(Role.BETWEEN_WORDS.space());
                } else if (piece.matches("[A-Z][0-9]") && pieces.start() > 0) {
                    line.add(new Atom(Scripts.lowered(piece), Face.ROMAN, Role.ORDINARY, Atom.Level.BASE, piece));
                } else {
                    boolean word = piece.matches("[\\p{IsLatin}\\p{IsCyrillic}0-9_].*");
                    line.add(Atom.of(piece, word ? Face.ROMAN : Face.SYMBOL));
                }
            }
            return new Line(line);
        });
    }

    /** A side condition, in which the notation's letters are variables and other words are upright. */
    public Line condition(String text) {
        List<Token> tokens = new ArrayList<>();
        for (Matcher pieces = PIECE.matcher(Line.printable(text).strip()); pieces.find(); ) {
            String piece = pieces.group();
            piece = piece.length() > 1 && piece.startsWith("=") ? "=_" + piece.substring(1) : piece;
            Token word = notation.sortOf(piece) != null ? new Token(Token.Kind.NAME, piece) : Token.of(piece);
            tokens.add(piece.isBlank() ? Token.SPACE : word);
        }
        return line(tokens);
    }

    private boolean hasSymbol(String symbol) {
        return Stream.concat(
                        notation.categories().stream()
                                .flatMap(category -> category.forms().stream())
                                .map(Form::items),
                        notation.judgments().stream().map(JudgmentForm::items))
                .flatMap(List::stream)
                .anyMatch(item -> item.isSymbol(symbol));
    }

    /** Where the subscript of a symbol such as ⊢_v starts, or -1. */
    private static int underscore(Token token) {
        int position = token.kind() == Token.Kind.SYMBOL ? token.text().indexOf('_') : -1;
        return position > 0
                        && position + 1 < token.text().length()
                        && Character.isLetterOrDigit(token.text().charAt(position + 1))
                ? position
                : -1;
    }

    /** The position after a caret and its token or bracketed group; the position itself if no caret is there. */
    private static int afterSuperscript(List<Token> tokens, int position) {
        if (position + 1 >= tokens.size()
                || !tokens.get(position).text().equals("^")
                || tokens.get(position + 1).kind() == Token.Kind.SPACE) {
            return position;
        }
        int depth = 0;
        int end = position + 1;
        do {
            String text = tokens.get(end++).text();
            depth += text.equals("(") || text.equals("{") ? 1 : text.equals(")") || text.equals("}") ? -1 : 0;
        } while (depth > 0 && end < tokens.size());
        return end;
    }

    private void superscript(List<Token> script, List<Atom> line) {
        boolean group = script.size() > 2;
        for (Token token : group ? script.subList(1, script.size() - 1) : script) {
            if (token.kind() != Token.Kind.SPACE) {
                Atom atom = atom(token);
                line.add(
                        group
                                ? new Atom(atom.text(), atom.face(), Role.ORDINARY, Atom.Level.RAISED, "")
                                : atom.asSuperscript());
            }
        }
        if (group) {
            line.add(new Atom("", Face.SYMBOL, Role.ORDINARY, Atom.Level.RAISED, "^" + Token.text(script)));
        }
    }

    /** Whether a symbol stands between spaces as an operator, and not as a constant such as a sort or an empty context. */
    private boolean isInfix(List<Token> tokens, int start, int end, List<Atom> line) {
        boolean spacedBefore = start == 0 || tokens.get(start - 1).kind() == Token.Kind.SPACE;
        boolean spacedAfter = end == tokens.size() || tokens.get(end).kind() == Token.Kind.SPACE;
        if (tokens.get(start).kind() != Token.Kind.SYMBOL || !spacedBefore || !spacedAfter) {
            return false;
        }
        Role role = operator(tokens.get(start)).role();
        if (role != Role.BINARY) {
            return role == Role.RELATION && tokens.size() > 1;
        }
        return start > 0
                && end + 1 < tokens.size()
                && line.get(line.size() - 1).role() == Role.APPLICATION
                && !(tokens.get(end + 1).kind() == Token.Kind.SYMBOL
                        && operator(tokens.get(end + 1)).role() == Role.RELATION);
    }

    private static Role spaceAfter(Atom atom) {
        if (atom.role() != Role.ORDINARY) {
            return atom.role() == Role.RELATION ? Role.BESIDE_RELATION : Role.BESIDE_BINARY;
        }
        return switch (atom.text()) {
            case ",", ";" -> Role.AFTER_COMMA;
            case "." -> Role.AFTER_DOT;
            default -> Role.APPLICATION;
        };
    }

    private Atom operator(Token token) {
        return operators.computeIfAbsent(token.text(), unused -> {
            Atom atom = atom(token);
            int first = atom.text().codePointAt(0);
            LatexSymbols.Symbol known = LatexSymbols.of(first);
            boolean single = atom.text().codePointCount(0, atom.text().length()) == 1;
            Role role = Role.RELATION;
            if (Character.isLetter(first) || NO_OPERATORS.indexOf(first) >= 0) {
                role = Role.ORDINARY;
            } else if (known != null && single) {
                role = Role.valueOf(known.spacing().name());
            }
            return new Atom(atom.text(), atom.face(), role, Atom.Level.BASE, atom.plain());
        });
    }

    private Atom atom(Token token) {
        Map<String, Atom> known = atoms.computeIfAbsent(token.kind(), kind -> new HashMap<>());
        Atom atom = known.get(token.text());
        if (atom == null) {
            String text = Line.printable(token.text());
            atom = switch (token.kind()) {
                case NAME, ABBREVIATION -> name(text);
                case KEYWORD ->
                    replaced.containsKey(text) ? Atom.of(replaced.get(text), Face.SYMBOL) : Atom.of(text, Face.SANS);
                case SYMBOL, SPACE -> {
                    String symbol = underscore(token) > 0 ? text.substring(0, underscore(token)) : text;
                    yield Atom.of(replaced.getOrDefault(symbol, symbol), Face.SYMBOL);
                }
            };
            known.put(token.text(), atom);
        }
        return atom;
    }

    /** A1, A_1 and A₁ are three names, so only the first of them to appear is set with a subscript. */
    private Atom name(String name) {
        Matcher variable = VARIABLE.matcher(name);
        if (variable.matches()) {
            String digits = variable.group(2) != null ? Scripts.lowered(variable.group(2)) : variable.group(3);
            String look =
                    variable.group(1) + digits + "′".repeat(variable.group(4).length());
            if (nameByLook.computeIfAbsent(look, unused -> name).equals(name) || look.equals(name)) {
                return new Atom(look, Face.MATH, Role.ORDINARY, Atom.Level.BASE, name);
            }
        }
        return Atom.of(name, name.matches("[0-9]+") ? Face.ROMAN : Face.ITALIC);
    }
}
