package notnot.render.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.render.line.Line;
import notnot.render.line.Typesetter;
import notnot.syntax.Binding;
import notnot.syntax.Category;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Form;
import notnot.syntax.Judgment;
import notnot.syntax.Printer;
import notnot.syntax.Sort;
import notnot.syntax.Token;
import notnot.syntax.Zone;
import notnot.text.Scripts;
import org.jspecify.annotations.Nullable;

/** Names long contexts and formulas, as Γ₁ and F₁, and prints judgments and their legend with those names. */
final class Abbreviations {
    /** The widths above which a context or a formula is shortened. */
    record Budget(double context, double formula) {}

    private record Sorted(Sort sort, Expr expr) {}

    /** Enough characters to tell that something is over any budget. */
    private static final int MEASURED_LENGTH = 600;
    /** A term under a binder cannot be named, so it may be exponentially long even in the legend. */
    private static final int DEFINITION_LENGTH = 50_000;
    /** A formula up to this size is written out in the legend, unless the tree uses its name. */
    private static final int WRITTEN_OUT = 40;

    private final Typesetter typesetter;
    private final Metrics metrics;
    private final Map<Expr, Sort> named = new HashMap<>();
    private final Map<Expr, String> formulaNames = new HashMap<>();
    private final List<Sorted> numbered = new ArrayList<>();
    private final Map<Context, String> contextNames = new LinkedHashMap<>();
    private final Map<Context, Zone> zones = new LinkedHashMap<>();
    private final Set<Expr> shortened = new HashSet<>();
    private final Printer trial;
    private final Printer printer;
    private final String formulaLetter;
    private boolean cut;

    Abbreviations(Shown shown, Metrics metrics, Budget budget) {
        this.typesetter = shown.typesetter();
        this.metrics = metrics;
        Map<Expr, Sort> parts = new LinkedHashMap<>();
        for (Node node : shown.nodes()) {
            Judgment judgment = node.content().judgment();
            for (int i = 0; i < judgment.parts().size(); i++) {
                parts.putIfAbsent(judgment.part(i), judgment.form().parts().get(i));
            }
            for (int i = 0; i < judgment.contexts().size(); i++) {
                zones.putIfAbsent(
                        judgment.contexts().get(i), judgment.form().zones().get(i));
            }
        }
        Map<Expr, Sort> entries = entries();
        Set<String> taken = lettersTaken(Stream.concat(parts.keySet().stream(), entries.keySet().stream())
                .toList());
        this.formulaLetter = freeLetter("FGHKW", taken);
        String anyName = formulaLetter + "₀";
        this.trial = Printer.cutAt(MEASURED_LENGTH)
                .naming(expr -> named.containsKey(expr) ? anyName : null, contextNames::get);
        this.printer = Printer.cutAt(DEFINITION_LENGTH).naming(this::nameOf, contextNames::get);
        parts.keySet().stream()
                .sorted(Comparator.comparingLong(Expr::size))
                .forEach(part -> fit(new Sorted(Objects.requireNonNull(parts.get(part)), part), budget.formula()));
        entries.forEach(
                (entry, sort) -> shorten(new Sorted(sort, entry), Math.max(budget.formula(), metrics.em() * 60)));
        nameContexts(freeLetter("ΓΔΘΞΨ", taken), budget.context());
    }

    Line conclusion(Node node) {
        return conclusion(node, printer);
    }

    /** With no names, unless that is wider than the width. */
    Line conclusionInFull(Node node, double width) {
        Line full = conclusion(node, Printer.cutAt(MEASURED_LENGTH));
        return metrics.width(full) <= width && full.plain().length() < MEASURED_LENGTH / 2 ? full : conclusion(node);
    }

    /** The definition of every name that has been printed. */
    List<Line> legend() {
        Printer definitions = Printer.cutAt(DEFINITION_LENGTH)
                .naming(expr -> expr.size() > WRITTEN_OUT ? nameOf(expr) : formulaNames.get(expr), contextNames::get);
        List<Line> legend = new ArrayList<>();
        contextNames.forEach((context, name) -> legend.add(
                definition(name, definitions.definition(Objects.requireNonNull(zones.get(context)), context))));
        // A definition may bring in further names.
        for (int i = 0; i < numbered.size(); i++) {
            Sorted formula = numbered.get(i);
            legend.add(definition(
                    Objects.requireNonNull(nameOf(formula.expr())),
                    definitions.definition(formula.sort(), formula.expr())));
        }
        return legend;
    }

    /** Whether a definition was too long to print, and ends in an ellipsis. */
    boolean wasCut() {
        return cut;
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

    private Line definition(String name, List<Token> tokens) {
        cut |= tokens.get(tokens.size() - 1).text().equals("…");
        return typesetter
                .line(List.of(new Token(Token.Kind.ABBREVIATION, name)))
                .defined()
                .then(typesetter.line(tokens));
    }

    /** Formulas are numbered as they are first printed. */
    private @Nullable String nameOf(Expr expr) {
        Sort sort = named.get(expr);
        if (sort != null && !formulaNames.containsKey(expr)) {
            numbered.add(new Sorted(sort, expr));
            formulaNames.put(expr, formulaLetter + Scripts.lowered(Integer.toString(numbered.size())));
        }
        return sort == null ? null : formulaNames.get(expr);
    }

    private Map<Expr, Sort> entries() {
        Map<Expr, Sort> entries = new LinkedHashMap<>();
        Set<Context> seen = new HashSet<>();
        zones.forEach((context, zone) -> {
            for (Context start = context; !start.isEmpty() && seen.add(start); start = start.rest()) {
                entries.putIfAbsent(start.last(), zone.entries());
            }
        });
        return entries;
    }

    /** The letters that the derivation itself uses with a number. */
    private static Set<String> lettersTaken(List<Expr> expressions) {
        Pattern numbered = Pattern.compile("(.+?)_?[0-9₀-₉]+");
        Set<String> taken = new HashSet<>();
        Set<Expr> seen = new HashSet<>();
        for (Expr expr : expressions) {
            Binding.subexpressions(expr, seen, part -> {
                if (part.text().length() > 1) {
                    Matcher name = numbered.matcher(part.text());
                    taken.add(name.matches() ? name.group(1) : "");
                }
            });
        }
        return taken;
    }

    private static String freeLetter(String letters, Set<String> taken) {
        for (int i = 0; ; i++) {
            int position = i % letters.length();
            String letter = letters.substring(position, position + 1).repeat(1 + i / letters.length());
            if (!taken.contains(letter)) {
                return letter;
            }
        }
    }

    private void nameContexts(String letter, double budget) {
        List<Context> contexts = new ArrayList<>(zones.keySet());
        contexts.sort(Comparator.comparingInt(Context::size));
        for (Context context : contexts) {
            double width =
                    metrics.width(typesetter.line(trial.tokens(Objects.requireNonNull(zones.get(context)), context)));
            if (width > Math.max(budget, shortestNamed())) {
                contextNames.put(context, letter + Scripts.lowered(Integer.toString(contextNames.size() + 1)));
            }
        }
    }

    private void fit(Sorted part, double budget) {
        shorten(part, budget);
        if (width(part) > Math.max(budget, shortestNamed())) {
            named.put(part.expr(), part.sort());
        }
    }

    /** Names the widest parts until the whole is within the budget, so that its main connective stays in sight. */
    private void shorten(Sorted whole, double budget) {
        if (!shortened.add(whole.expr()) || width(whole) <= budget) {
            return;
        }
        List<Sorted> parts = new ArrayList<>();
        closedParts(whole, new HashSet<>(), parts);
        for (Sorted part : parts) {
            shorten(part, budget);
        }
        Map<Sorted, Double> widths = parts.stream().distinct().collect(Collectors.toMap(part -> part, this::width));
        parts.sort(Comparator.comparing(widths::get, Comparator.reverseOrder()));
        for (Sorted part : parts) {
            if (width(whole) <= budget || width(part) <= Math.max(shortestNamed(), budget / 4)) {
                return;
            }
            named.put(part.expr(), part.sort());
        }
    }

    /** The largest parts that mention no bound variable. */
    private static void closedParts(Sorted whole, Set<Expr> seen, List<Sorted> parts) {
        Form form = whole.sort() instanceof Category category && whole.expr().arity() > 0
                ? category.formOf(whole.expr())
                : null;
        for (int i = 0; form != null && i < form.arity(); i++) {
            Expr arg = whole.expr().arg(i);
            while (arg.kind() == Expr.Kind.BINDER) {
                arg = arg.body();
            }
            if (form.arguments().get(i).sort() instanceof Category sort && seen.add(arg)) {
                if (arg.reach() == 0) {
                    parts.add(new Sorted(sort, arg));
                } else {
                    closedParts(new Sorted(sort, arg), seen, parts);
                }
            }
        }
    }

    private double width(Sorted part) {
        return metrics.width(typesetter.line(trial.tokens(part.sort(), part.expr())));
    }

    /** A name for anything shorter would save nothing. */
    private double shortestNamed() {
        return 2.2 * metrics.em();
    }
}
