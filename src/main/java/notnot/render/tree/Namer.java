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
import notnot.render.line.Typesetter;
import notnot.render.tree.Naming.NamedContext;
import notnot.render.tree.Naming.NamedExpr;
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

/** Chooses what to name so that no formula or context is wider than a budget, and the letters of the names. */
final class Namer {
    /** Nobody reads a formula or a context in full that is wider than so many ems. */
    static final double LONGEST = 60;
    /** Enough characters to tell that something is over any budget. */
    static final int MEASURED_LENGTH = 300;

    /** On average, in ems: only some parts need them. */
    private static final double BRACKETS = 0.4;

    private static final int LONG_NAME = 12;
    private static final String ANY_NAME = "F₀";

    /** An expression as its parts, once for each occurrence, and the width of all else. */
    private record Outline(double width, List<NamedExpr> parts) {}

    private final Map<Expr, Outline> outlines = new HashMap<>();
    private final double nameWidth;
    private final Typesetter typesetter;
    private final Metrics metrics;
    private final List<NamedExpr> parts;
    private final List<NamedContext> contexts;
    private final Map<Expr, Sort> entries = new LinkedHashMap<>();
    private final Map<Double, Map<Expr, Sort>> byBudget = new HashMap<>();
    private final String formulaLetter;
    private final String termLetter;
    private final String contextLetter;

    Namer(Shown shown, Metrics metrics) {
        this.typesetter = shown.typesetter();
        this.metrics = metrics;
        this.nameWidth = metrics.width(typesetter.line(List.of(new Token(Token.Kind.ABBREVIATION, ANY_NAME))));
        Map<Expr, Sort> sorts = new LinkedHashMap<>();
        Map<Context, Zone> zones = new LinkedHashMap<>();
        for (Node node : shown.nodes()) {
            Judgment judgment = node.content().judgment();
            for (int i = 0; i < judgment.parts().size(); i++) {
                sorts.putIfAbsent(judgment.part(i), judgment.form().parts().get(i));
            }
            for (int i = 0; i < judgment.contexts().size(); i++) {
                zones.putIfAbsent(
                        judgment.contexts().get(i), judgment.form().zones().get(i));
            }
        }
        this.parts = sorts.entrySet().stream()
                .map(part -> new NamedExpr(part.getValue(), part.getKey()))
                .sorted(Comparator.comparingLong(part -> part.expr().size()))
                .toList();
        this.contexts = zones.entrySet().stream()
                .map(zone -> new NamedContext(zone.getValue(), zone.getKey()))
                .sorted(Comparator.comparingInt(named -> named.context().size()))
                .toList();
        Set<Context> seen = new HashSet<>();
        zones.forEach((context, zone) -> {
            for (Context start = context; !start.isEmpty() && seen.add(start); start = start.rest()) {
                entries.putIfAbsent(start.last(), zone.entries());
            }
        });
        Set<String> taken = lettersTaken(Stream.concat(sorts.keySet().stream(), entries.keySet().stream())
                .toList());
        this.formulaLetter = freeLetter("FGHKW", taken);
        this.termLetter = freeLetter("MNUV", taken);
        this.contextLetter = freeLetter("ΓΔΘΞΨ", taken);
    }

    /** With no formula and no context much wider than these, nor than {@link #LONGEST}. */
    Naming within(double formula, double context) {
        double longest = LONGEST * metrics.em();
        Map<Expr, Sort> expressions =
                byBudget.computeIfAbsent(Math.min(formula, longest), budget -> new Shortening(budget).named);
        Map<Context, Zone> named = new HashMap<>();
        Printer trial = trial(expressions, named);
        for (NamedContext next : contexts) {
            double width = metrics.width(typesetter.line(trial.tokens(next.zone(), next.context())));
            if (width > Math.max(Math.min(context, longest), shortestNamed())) {
                named.put(next.context(), next.zone());
            }
        }
        return new Naming(expressions, named);
    }

    /** One that the derivation does not use with a number: Γ for a context, M for a term, F for a formula or type. */
    String letter(Naming.Named named) {
        if (!(named instanceof NamedExpr part)) {
            return contextLetter;
        }
        boolean term = part.sort().name().endsWith("term")
                || part.sort().name().endsWith("value")
                || part.sort().name().equals("command");
        return term && !part.expr().text().contains("Π") ? termLetter : formulaLetter;
    }

    private Printer trial(Map<Expr, Sort> expressions, Map<Context, Zone> named) {
        return Printer.cutAt(MEASURED_LENGTH)
                .naming(
                        expr -> expressions.containsKey(expr) ? ANY_NAME : null,
                        context -> named.containsKey(context) ? "Γ₀" : null);
    }

    /** A name for anything shorter would save nothing. */
    private double shortestNamed() {
        return 2.2 * metrics.em();
    }

    /** Prints each expression once, with its parts named, so that no width costs more than a sum. */
    private Outline outline(Expr expr, Sort sort) {
        Outline known = outlines.get(expr);
        if (known == null) {
            Map<Expr, Sort> inner = new LinkedHashMap<>();
            closedParts(expr, sort, new HashSet<>(), inner);
            List<NamedExpr> printed = new ArrayList<>();
            Printer shallow = Printer.cutAt(MEASURED_LENGTH)
                    .naming(
                            part -> {
                                Sort its = inner.get(part);
                                return its != null && printed.add(new NamedExpr(its, part)) ? ANY_NAME : null;
                            },
                            context -> null);
            List<Token> tokens = shallow.definition(sort, expr);
            double width = metrics.width(typesetter.line(tokens)) - printed.size() * nameWidth;
            if (tokens.get(tokens.size() - 1).text().equals("…")) {
                inner.forEach((part, its) -> printed.add(new NamedExpr(its, part)));
            }
            known = new Outline(width, printed);
            outlines.put(expr, known);
        }
        return known;
    }

    /** The expressions to name under one budget. */
    private final class Shortening {
        private final Map<Expr, Sort> named = new HashMap<>();
        private final Map<Expr, Double> widths = new HashMap<>();

        Shortening(double budget) {
            for (NamedExpr part : parts) {
                if (shorten(part, budget) > Math.max(budget, shortestNamed())) {
                    named.put(part.expr(), part.sort());
                }
            }
            entries.forEach((entry, sort) -> shorten(new NamedExpr(sort, entry), LONGEST * metrics.em()));
        }

        /**
         * Names the widest parts until the whole is within the budget, so that its main connective stays in sight.
         * Returns its width then.
         */
        private double shorten(NamedExpr whole, double budget) {
            Double known = widths.get(whole.expr());
            if (known != null) {
                return known;
            }
            Outline outline = outline(whole.expr(), whole.sort());
            for (NamedExpr part : outline.parts()) {
                shorten(part, budget);
            }
            double width = width(outline);
            while (width > budget && nameWidest(outline, budget)) {
                width = width(outline);
            }
            widths.put(whole.expr(), width);
            return width;
        }

        private boolean nameWidest(Outline outline, double budget) {
            NamedExpr widest = null;
            double most = Math.max(shortestNamed(), budget / 4);
            for (NamedExpr part : outline.parts()) {
                if (width(part.expr()) > most && !named.containsKey(part.expr())) {
                    most = width(part.expr());
                    widest = part;
                }
            }
            if (widest != null) {
                named.put(widest.expr(), widest.sort());
            }
            return widest != null;
        }

        private double width(Outline outline) {
            double width = outline.width();
            for (NamedExpr part : outline.parts()) {
                boolean mayBeBracketed = part.expr().arity() > 1 && !named.containsKey(part.expr());
                width += width(part.expr()) + (mayBeBracketed ? BRACKETS * metrics.em() : 0);
            }
            return width;
        }

        private double width(Expr part) {
            return named.containsKey(part) ? nameWidth : Objects.requireNonNull(widths.get(part));
        }
    }

    /** The largest compound parts that mention no bound variable. */
    private static void closedParts(Expr whole, Sort sort, Set<Expr> seen, Map<Expr, Sort> parts) {
        Form form = sort instanceof Category category && whole.arity() > 0 ? category.formOf(whole) : null;
        for (int i = 0; form != null && i < form.arity(); i++) {
            Expr arg = whole.arg(i);
            while (arg.kind() == Expr.Kind.BINDER) {
                Expr binder = arg;
                arg = Binding.isPrintedOpen(binder)
                        ? Binding.open(binder, Binding.fresh(binder.text(), name -> Binding.mentions(binder, name)))
                        : binder.body();
            }
            boolean worthNaming = arg.arity() > 0 || (arg.isName() && arg.text().length() > LONG_NAME);
            if (form.arguments().get(i).sort() instanceof Category its && worthNaming && seen.add(arg)) {
                if (arg.reach() == 0) {
                    parts.put(arg, its);
                } else {
                    closedParts(arg, its, seen, parts);
                }
            }
        }
    }

    /** The letters that the derivation itself uses with a number. */
    private static Set<String> lettersTaken(List<Expr> expressions) {
        Pattern numbered = Pattern.compile("(.+?)_?[0-9₀-₉]+");
        Set<String> texts = new HashSet<>();
        Set<Expr> seen = new HashSet<>();
        expressions.forEach(expr -> Binding.subexpressions(expr, seen, part -> texts.add(part.text())));
        return texts.stream()
                .map(numbered::matcher)
                .filter(Matcher::matches)
                .map(name -> name.group(1))
                .collect(Collectors.toSet());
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
}
