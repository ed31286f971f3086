package notnot.render.markup;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import notnot.render.font.Fonts;
import notnot.render.line.Atom;
import notnot.render.line.Atom.Role;
import notnot.render.line.Line;
import notnot.text.LatexSymbols;
import notnot.text.LatexText;
import notnot.text.Scripts;
import org.jspecify.annotations.Nullable;

/** Writes lines for LaTeX's math mode, and says how wide TeX will set them at 10 points. */
final class LatexMath {
    private static final double EM = 10;
    /** Computer Modern is wider for its size at 7 points than at 10. */
    private static final double SCRIPT_WIDENING = 1.22;
    /** Room for the difference between TeX's italic corrections and ours, in ems. */
    private static final double SLACK = 0.025;

    private static final Pattern SCRIPTS = Pattern.compile("(.*?)([₀-₉]*)(′*)");

    private final Map<String, String> given;
    private final Fonts fonts = new Fonts(List.of());
    private final Map<Atom, String> written = new HashMap<>();
    private final Map<Atom, Double> widths = new HashMap<>();
    private final Set<Integer> missing = new LinkedHashSet<>();
    private final Set<Integer> cyrillic = new TreeSet<>();

    /** {@code given} is the system's own LaTeX for some symbols. */
    LatexMath(Map<String, String> given) {
        this.given = given;
    }

    /** The characters written so far that pdflatex lacks. */
    Set<Integer> missing() {
        return missing;
    }

    /** What must stand before all that was written so far, in a group. */
    String definitions() {
        return Cyrillic.definitions(cyrillic);
    }

    double width(Atom atom) {
        return widths.computeIfAbsent(atom, unused -> {
            if (atom.isSpace()) {
                return EM * atom.role().width();
            }
            double ems = fonts.width(atom) + (atom.face() == Atom.Face.SYMBOL ? 0 : SLACK);
            for (int character : atom.text().codePoints().toArray()) {
                ems += Scripts.isLowered(character) || character == '′' ? 0.09 : extraWidth(character, atom);
            }
            String own = own(atom);
            double unknown = own == null
                    ? 0
                    : 0.6
                            * own.replaceAll("\\\\[a-zA-Z]+", "xx")
                                    .replaceAll("[{} ]", "")
                                    .length();
            return EM * Math.max(ems, unknown) * (atom.level() == Atom.Level.BASE ? 1 : SCRIPT_WIDENING);
        });
    }

    /** In the style of a subscript. */
    double smallWidth(Line line) {
        return 0.7 * SCRIPT_WIDENING * line.width(this::width);
    }

    private static double extraWidth(int character, Atom atom) {
        if (Cyrillic.has(character)) {
            return Character.isUpperCase(character) ? 0.25 : 0.1;
        }
        if (!LatexText.has(character) && !LatexText.MATH_ACCENTS.containsKey(character)) {
            return 4.5;
        }
        if (character == '✗' || character == '…' || character == '◇' || character == '⟦' || character == '⟧') {
            return 0.25;
        }
        // Text fonts kern, and TeX builds some symbols from others.
        return atom.text().length() > 1 || character > 0x2300 ? SLACK : 0;
    }

    String math(Line line) {
        StringBuilder latex = new StringBuilder();
        Atom.Level level = Atom.Level.BASE;
        boolean endsInCommand = false;
        for (Atom atom : line.atoms()) {
            if (atom.level() != level) {
                boolean hasScript = latex.length() > 0 && latex.charAt(latex.length() - 1) == '\'';
                latex.append(level != Atom.Level.BASE ? "}" : hasScript ? "{}" : "");
                level = atom.level();
                latex.append(level == Atom.Level.RAISED ? "^{" : level == Atom.Level.LOWERED ? "_{" : "");
                endsInCommand = false;
            }
            String next = written.computeIfAbsent(atom, this::atom);
            if (!next.isEmpty()) {
                latex.append(endsInCommand && Character.isLetter(next.charAt(0)) ? " " : "")
                        .append(next);
                endsInCommand = next.indexOf('\\') >= 0 && Character.isLetter(next.charAt(next.length() - 1));
            }
        }
        return latex.append(level == Atom.Level.BASE ? "" : "}").toString();
    }

    String text(String text) {
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .filter(character -> !LatexText.has(character))
                .forEach(character -> (Cyrillic.has(character) ? cyrillic : missing).add(character));
        return LatexText.escape(text, Cyrillic::has);
    }

    private @Nullable String own(Atom atom) {
        return atom.face() == Atom.Face.SYMBOL || atom.face() == Atom.Face.SANS ? given.get(atom.text()) : null;
    }

    private String atom(Atom atom) {
        if (atom.isSpace()) {
            return switch (atom.role()) {
                case AFTER_DOT -> "\\, ";
                case APPLICATION -> "\\; ";
                case BETWEEN_WORDS -> "\\ ";
                default -> " ";
            };
        }
        String own = own(atom);
        if (own != null) {
            return spaced(own, atom.role());
        }
        Matcher scripts = SCRIPTS.matcher(atom.text());
        if (!scripts.matches() || scripts.group(1).isEmpty()) {
            return atom.text().isEmpty() ? "" : "\\text{" + text(atom.text()) + "}";
        }
        String digits = scripts.group(2)
                .chars()
                .mapToObj(digit -> String.valueOf(Scripts.plain(digit)))
                .collect(Collectors.joining());
        return stem(scripts.group(1), atom)
                + (digits.isEmpty() ? "" : "_{" + digits + "}")
                + "'".repeat(scripts.group(3).length());
    }

    private String stem(String stem, Atom atom) {
        boolean letters = stem.matches("[A-Za-z]+");
        return switch (atom.face()) {
            case MATH, SYMBOL -> symbols(stem, atom.role());
            case ITALIC -> "\\textit{" + text(stem) + "}";
            case SANS -> letters ? "\\mathsf{" + stem + "}" : "\\textsf{" + text(stem) + "}";
            case ROMAN ->
                stem.matches("[0-9]+") ? stem : letters ? "\\mathrm{" + stem + "}" : "\\textrm{" + text(stem) + "}";
        };
    }

    private String symbols(String text, Role role) {
        LatexSymbols.Symbol single =
                text.codePointCount(0, text.length()) == 1 ? LatexSymbols.of(text.codePointAt(0)) : null;
        if (single != null && single.spacing().name().equals(role.name())) {
            return single.latex();
        }
        List<String> pieces = new ArrayList<>();
        text.codePoints().forEach(character -> {
            String accent = LatexText.MATH_ACCENTS.get(character);
            pieces.add(
                    accent != null && !pieces.isEmpty()
                            ? accent + "{" + pieces.remove(pieces.size() - 1) + "}"
                            : ordinary(character));
        });
        String joined = String.join(pieces.stream().anyMatch(piece -> piece.startsWith("\\")) ? " " : "", pieces);
        return role == Role.ORDINARY ? joined : spaced(joined, role);
    }

    private String ordinary(int character) {
        LatexSymbols.Symbol symbol = LatexSymbols.of(character);
        if (symbol != null) {
            return symbol.spacing() == LatexSymbols.Spacing.ORDINARY ? symbol.latex() : "{" + symbol.latex() + "}";
        }
        String text = Character.toString(character);
        if (character > 127 || character == '"' || character == '`') {
            return (Character.isLetter(character) ? "\\textit{" : "\\text{") + text(text) + "}";
        }
        return character == '\'' ? "{}'" : text;
    }

    private static String spaced(String latex, Role role) {
        return (role == Role.RELATION ? "\\mathrel{" : role == Role.BINARY ? "\\mathbin{" : "{") + latex + "}";
    }
}
