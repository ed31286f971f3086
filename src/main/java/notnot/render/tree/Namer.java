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
import notnot.syntax.Zone;

/** Chooses what to name so that no formula or context is wider than a budget, and the letters of the names. */
final class Namer {
    /** Nobody reads a formula or a context in full that is wider than so many ems. */
    static final double LONGEST = 60;
    /** Enough characters to tell that something is over any budget. */
    static final int MEASURED_LENGTH = 300;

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
                        expr -> expressions.containsKey(expr) ? "F₀" : null,
                        context -> named.containsKey(context) ? "Γ₀" : null);
    }

    /** A name for anything shorter would save nothing. */
    private double shortestNamed() {
        return 2.2 * metrics.em();
    }

    /** The expressions to name under one budget. */
    private final class Shortening {
        private final Map<Expr, Sort> named = new HashMap<>();
        private final Set<Expr> shortened = new HashSet<>();
        private final Printer trial = trial(named, Map.of());

        Shortening(double budget) {
            for (NamedExpr part : parts) {
                shorten(part, budget);
                if (width(part) > Math.max(budget, shortestNamed())) {
                    named.put(part.expr(), part.sort());
                }
            }
            entries.forEach((entry, sort) -> shorten(new NamedExpr(sort, entry), LONGEST * metrics.em()));
        }

        /** Names the widest parts until the whole is within the budget, so that its main connective stays in sight. */
        private void shorten(NamedExpr whole, double budget) {
            boolean small = whole.expr().size() < MEASURED_LENGTH;
            if (whole.expr().arity() == 0 || !shortened.add(whole.expr()) || (small && width(whole) <= budget)) {
                return;
            }
            List<NamedExpr> inner = new ArrayList<>();
            closedParts(whole, new HashSet<>(), inner);
            for (NamedExpr part : inner) {
                shorten(part, budget);
            }
            if (width(whole) <= budget) {
                return;
            }
            Map<NamedExpr, Double> widths =
                    inner.stream().distinct().collect(Collectors.toMap(part -> part, this::width));
            inner.sort(Comparator.comparing(widths::get, Comparator.reverseOrder()));
            for (NamedExpr part : inner) {
                if (Objects.requireNonNull(widths.get(part)) <= Math.max(shortestNamed(), budget / 4)) {
                    return;
                }
                named.put(part.expr(), part.sort());
                if (width(whole) <= budget) {
                    return;
                }
            }
        }

        private double width(NamedExpr part) {
            return metrics.width(typesetter.line(trial.tokens(part.sort(), part.expr())));
        }
    }

    /** The largest parts that mention no bound variable. */
    private static void closedParts(NamedExpr whole, Set<Expr> seen, List<NamedExpr> parts) {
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
                    parts.add(new NamedExpr(sort, arg));
                } else {
                    closedParts(new NamedExpr(sort, arg), seen, parts);
                }
            }
        }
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
}
