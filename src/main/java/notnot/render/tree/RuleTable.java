package notnot.render.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.kernel.Condition;
import notnot.kernel.ProofSystem;
import notnot.kernel.Rule;
import notnot.kernel.Schema;
import notnot.render.line.Line;
import notnot.render.line.Typesetter;
import notnot.syntax.Expr;
import notnot.syntax.Printer;
import notnot.text.Unreadable;
import notnot.text.Words;

/** The rules of a system as one figure. */
public final class RuleTable {
    private final Typesetter typesetter;
    private final Metrics metrics;
    private final Style style;

    private RuleTable(ProofSystem system, Style style, Metrics metrics) {
        this.typesetter = new Typesetter(system.notation(), style.arrow());
        this.metrics = metrics;
        this.style = style;
    }

    public static Figure of(
            ProofSystem system, Style style, String title, List<String> remarks, Metrics metrics, double width) {
        RuleTable table = new RuleTable(system, style, metrics);
        List<Figure.Part> parts = system.rules().stream()
                .map(rule -> new Figure.Part(Line.EMPTY, table.fitted(rule, width)))
                .toList();
        List<String> derived =
                system.rules().stream().filter(Rule::isDerived).map(Rule::name).toList();
        List<String> notes = new ArrayList<>(remarks);
        if (!derived.isEmpty()) {
            notes.add("Derived: " + Words.and(derived) + ".");
        }
        return Figure.of(title, parts, table.tables(system), notes, metrics, width);
    }

    /** The sets that side conditions refer to, as a pure type system's sorts, axioms and rules. */
    private List<Line> tables(ProofSystem system) {
        List<Line> lines = new ArrayList<>();
        system.tables().forEach((name, rows) -> {
            boolean plain = rows.stream().flatMap(List::stream).allMatch(cell -> cell.arity() == 0);
            if (plain && !rows.isEmpty()) {
                String members = rows.stream().map(RuleTable::tuple).collect(Collectors.joining(", "));
                lines.add(typesetter.condition(name + " = {" + members + "}"));
            }
        });
        return lines;
    }

    private static String tuple(List<Expr> cells) {
        String text = cells.stream().map(Expr::text).collect(Collectors.joining(", "));
        return cells.size() == 1 ? text : "(" + text + ")";
    }

    /** Side conditions stand beside the name; if that is too wide, among the premises, and those over one another. */
    private Tree fitted(Rule rule, double width) {
        boolean marked = rule.isClassical() && style.marks().contains(Style.Mark.CLASSICAL);
        Look look = marked ? new Look(Look.Bar.SINGLE, Look.Tone.MARKED, "", "") : Look.RULE;
        Line name = typesetter.ruleName(rule.name());
        Line conclusion = line(rule.conclusion());
        List<Line> premises = rule.premises().stream().map(this::line).toList();
        List<String> conditions =
                rule.conditions().stream().map(Condition::text).toList();
        List<Line> all = Stream.concat(premises.stream(), conditions.stream().map(typesetter::condition))
                .toList();
        Line side = conditions.isEmpty() ? Line.EMPTY : typesetter.condition("(" + String.join(", ", conditions) + ")");
        List<Tree> stacked = List.of();
        for (Line line : all) {
            stacked = List.of(Tree.unbarred(line, stacked, metrics));
        }
        return Stream.of(
                        new Tree(conclusion, name.beside(side), look, row(premises), metrics),
                        new Tree(conclusion, name, look, row(all), metrics),
                        new Tree(conclusion, name, look, stacked, metrics))
                .filter(tree -> tree.width() <= width)
                .findFirst()
                .orElseThrow(() -> new Unreadable("the rule " + rule.name() + " is too wide; give a greater --width"));
    }

    private List<Tree> row(List<Line> lines) {
        return lines.stream()
                .map(line -> Tree.unbarred(line, List.of(), metrics))
                .toList();
    }

    private Line line(Schema schema) {
        return typesetter.line(Printer.brief().tokens(schema.written()));
    }
}
