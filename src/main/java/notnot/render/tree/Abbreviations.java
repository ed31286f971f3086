package notnot.render.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import notnot.render.line.Atom;
import notnot.render.line.Line;
import notnot.render.line.Typesetter;
import notnot.render.tree.Naming.Named;
import notnot.render.tree.Naming.NamedContext;
import notnot.render.tree.Naming.NamedExpr;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Printer;
import notnot.syntax.Sort;
import notnot.syntax.Token;
import notnot.syntax.Zone;
import notnot.text.Scripts;
import org.jspecify.annotations.Nullable;

/** Prints judgments and their legend with names such as Γ₁ and F₁, which are numbered as they are first printed. */
final class Abbreviations {
    /** A term with a loose index cannot be named, so nothing else bounds a definition. */
    private static final int DEFINITION_LENGTH = 50_000;
    /** A formula up to this size is written out in the legend, unless the tree uses its name. */
    private static final int WRITTEN_OUT = 40;

    private final Typesetter typesetter;
    private final Metrics metrics;
    private final Namer namer;
    private final Naming naming;
    private final Printer printer;
    private final List<Named> numbered = new ArrayList<>();
    private final Map<Named, String> names = new HashMap<>();
    private final Map<String, Named> meanings = new HashMap<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();
    private final Map<Named, Line> definitions = new HashMap<>();
    private final Map<Node, Line> conclusions = new HashMap<>();
    private boolean cut;

    Abbreviations(Typesetter typesetter, Metrics metrics, Namer namer, Naming naming) {
        this.typesetter = typesetter;
        this.metrics = metrics;
        this.namer = namer;
        this.naming = naming;
        this.printer = Printer.cutAt(DEFINITION_LENGTH).naming(expr -> nameOf(expr, true), this::nameOf);
    }

    Naming naming() {
        return naming;
    }

    Line conclusion(Node node) {
        return conclusions.computeIfAbsent(node, unused -> conclusion(node, printer));
    }

    /** With no names, unless that is wider than the width. */
    Line conclusionInFull(Node node, double width) {
        Line full = conclusion(node, Printer.cutAt(Namer.MEASURED_LENGTH));
        boolean whole = full.plain().length() < Namer.MEASURED_LENGTH / 2;
        return whole && metrics.width(full) <= width ? full : conclusion(node);
    }

    /** What the names in the line stand for, once for each occurrence. */
    List<Named> namesIn(Line line) {
        List<Named> found = new ArrayList<>();
        for (Atom atom : meanings.isEmpty() ? List.<Atom>of() : line.atoms()) {
            Named named = atom.isSpace() ? null : meanings.get(atom.plain());
            if (named != null) {
                found.add(named);
            }
        }
        return found;
    }

    /** The names that the lines need, in order, each after those that its definition needs. */
    List<Named> neededBy(List<Line> lines) {
        List<Named> needed = new ArrayList<>();
        Set<Named> seen = new HashSet<>();
        lines.forEach(line -> collect(line, seen, needed));
        return needed;
    }

    /** The same names, numbered in this order. */
    Abbreviations renumbered(List<Named> order) {
        Abbreviations renumbered = new Abbreviations(typesetter, metrics, namer, naming);
        order.forEach(renumbered::number);
        return renumbered;
    }

    /** Formulas, terms, and then contexts, each kind by number. */
    List<Line> legend(List<Named> needed) {
        Set<Named> wanted = new HashSet<>(needed);
        return numbered.stream()
                .filter(wanted::contains)
                .sorted(Comparator.comparing(namer::letter))
                .map(named -> typesetter
                        .line(List.of(new Token(Token.Kind.ABBREVIATION, Objects.requireNonNull(names.get(named)))))
                        .defined()
                        .then(Objects.requireNonNull(definitions.get(named))))
                .toList();
    }

    /** Whether a definition was too long to print, and ends in an ellipsis. */
    boolean wasCut() {
        return cut;
    }

    private void collect(Line line, Set<Named> seen, List<Named> needed) {
        for (Named named : namesIn(line)) {
            if (seen.add(named)) {
                collect(definitions.computeIfAbsent(named, this::definition), seen, needed);
                needed.add(named);
            }
        }
    }

    private Line definition(Named named) {
        Printer sparing =
                Printer.cutAt(DEFINITION_LENGTH).naming(expr -> nameOf(expr, expr.size() > WRITTEN_OUT), this::nameOf);
        List<Token> tokens = named instanceof NamedExpr part
                ? sparing.definition(part.sort(), part.expr())
                : sparing.definition(((NamedContext) named).zone(), ((NamedContext) named).context());
        cut |= tokens.get(tokens.size() - 1).text().equals("…");
        return typesetter.line(tokens);
    }

    private Line conclusion(Node node, Printer with) {
        Line line = typesetter.line(with.tokens(node.content().judgment()));
        return node.content().kind() == Node.Kind.BRACKETED
                ? Line.symbol("[")
                        .then(line)
                        .then(Line.symbol("]"))
                        .withSuperscript(node.look().discharge())
                : line;
    }

    private @Nullable String nameOf(Expr expr, boolean mayBeNew) {
        Sort sort = naming.expressions().get(expr);
        if (sort == null) {
            return null;
        }
        return mayBeNew ? number(new NamedExpr(sort, expr)) : names.get(new NamedExpr(sort, expr));
    }

    private @Nullable String nameOf(Context context) {
        Zone zone = naming.contexts().get(context);
        return zone == null ? null : number(new NamedContext(zone, context));
    }

    private String number(Named named) {
        return names.computeIfAbsent(named, unused -> {
            String letter = namer.letter(named);
            String name = letter + Scripts.lowered(Integer.toString(lastNumbers.merge(letter, 1, Integer::sum)));
            numbered.add(named);
            meanings.put(name, named);
            return name;
        });
    }
}
