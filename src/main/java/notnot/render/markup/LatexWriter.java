package notnot.render.markup;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import notnot.kernel.ProofSystem;
import notnot.render.line.Line;
import notnot.render.tree.Figure;
import notnot.render.tree.Look;
import notnot.render.tree.Metrics;
import notnot.render.tree.Tree;
import notnot.syntax.Printer;
import notnot.syntax.Sort;
import notnot.text.JsonText;
import notnot.text.JsonValue;

/** Writes a figure for ebproof or bussproofs. TeX places the steps, so the metrics repeat each package's rules. */
public final class LatexWriter {
    public enum Dialect {
        EBPROOF,
        BUSSPROOFS
    }

    private static final List<String> ARITIES = List.of("Unary", "Binary", "Trinary", "Quaternary", "Quinary");
    private static final double COLOUR_BOX = 7;
    private static final double LEVEL = 19;
    private static final double PAGE_HEIGHT = 680;
    /** The levels of the highest tree that a page of the standard classes holds. */
    public static final int PAGE_LEVELS = 28;

    /** How wide type of 10, 9 and 8 points is at most. Computer Modern's smaller sizes are wider for their height. */
    public static final List<Double> SCALES = List.of(1.0, 0.93, 0.88);

    /** Fitted trees are set closer than the packages' own, and in ems, so that the distances shrink with the type. */
    private static final Map<Dialect, String> FITTED_DISTANCES = Map.of(
            Dialect.EBPROOF,
            "\\ebproofset{separation=1.2em,label separation=.3em}\n",
            Dialect.BUSSPROOFS,
            "\\def\\defaultHypSeparation{\\hskip1em}\\def\\ScoreOverhang{.2em}\\def\\labelSpacing{.3em}\n");

    private final Dialect target;
    private final ProofSystem system;
    private final JsonValue reference;
    private final double width;
    private final LatexMath latex;
    private final StringBuilder out = new StringBuilder();
    private boolean coloured;

    /** {@code width} is that to which the figure is to be fitted, or 0. */
    public LatexWriter(Dialect target, ProofSystem system, JsonValue reference, double width) {
        this.width = width;
        this.reference = reference;
        this.target = target;
        this.system = system;
        this.latex = new LatexMath(system.notation().latex());
    }

    public Metrics metrics() {
        Metrics.LabelWidth label =
                (line, look) -> latex.smallWidth(line) + (box(look).isEmpty() ? 0 : COLOUR_BOX);
        boolean fitted = width > 0;
        return target == Dialect.EBPROOF
                ? new Metrics(latex::width, label, 10, fitted ? 12 : 15, 0, fitted ? 3 : 5, Metrics.Packing.BOXES)
                : new Metrics(latex::width, label, 10, fitted ? 10 : 14.5, fitted ? 2 : 4, 3, Metrics.Packing.BOXES);
    }

    /** The characters written that pdflatex lacks. */
    public Set<Integer> missing() {
        return latex.missing();
    }

    public String write(Figure figure, String title, boolean standalone) {
        if (!figure.title().isEmpty()) {
            out.append("\\begin{center}\n").append(prose(figure.title())).append("\n\\end{center}\n");
        }
        int smaller = (int)
                SCALES.stream().filter(scale -> scale > figure.scale() + 1e-9).count();
        List<List<Figure.Part>> rows = figure.rows(metrics(), width > 0 ? width / SCALES.get(smaller) : figure.width());
        for (int i = 0; i < rows.size(); i++) {
            out.append(
                    i > 0
                            ? "\\par\\medskip\\noindent\n"
                            : standalone && figure.title().isEmpty() ? "\\noindent\n" : "");
            row(rows.get(i));
        }
        if (!figure.legend().isEmpty() || !figure.notes().isEmpty()) {
            out.append("\\begin{flushleft}\n");
            legend(figure);
            out.append(figure.legend().isEmpty() || figure.notes().isEmpty() ? "" : "\\smallskip\n");
            figure.notes().forEach(note -> out.append(prose(note)).append("\\par\n"));
            out.append("\\end{flushleft}\n");
        }
        String packages = "amsmath,amssymb," + target.name().toLowerCase(Locale.ROOT) + (coloured ? ",xcolor" : "");
        String head = comment("notnot system: " + reference())
                + constants()
                + (title.isBlank() ? "" : comment("notnot title: " + title));
        // The fitting holds for one size of type, whatever the document's own.
        String size = "\\fontsize{" + (10 - smaller) + "}{" + (12 - smaller) + "}\\selectfont\n";
        String settings = (width > 0 ? size + FITTED_DISTANCES.get(target) : "") + latex.definitions();
        if (standalone) {
            return head + preamble(figure, packages) + "\\begin{document}\n" + settings + out + "\\end{document}\n";
        }
        head += comment("Needs \\usepackage{" + packages + "}");
        return settings.isEmpty() ? head + out : head + "\\begingroup" + settings + out + "\\endgroup\n";
    }

    private String reference() {
        return reference instanceof JsonValue.Text name
                ? name.value()
                : JsonText.indented(reference, "").replaceAll("\\n\\s*", " ");
    }

    /** With this line, the file can be read back and checked. */
    private String constants() {
        JsonValue table = system.description().definition().fields("tables").get(ProofSystem.CONSTANTS);
        if (table == null || system.table(ProofSystem.CONSTANTS).isEmpty()) {
            return "";
        }
        Sort types = system.notation().category(table.get("of").text());
        return comment(system.table(ProofSystem.CONSTANTS).stream()
                .map(row -> row.get(0).text() + " : " + Printer.brief().text(types, row.get(1)))
                .collect(Collectors.joining("; ", "notnot constants: ", "")));
    }

    private static String comment(String text) {
        // TeX reads ^^M as the end of a line.
        return "% " + Line.printable(text).replace("^^", "^ ^") + "\n";
    }

    /** The page is cut to the figure, unless that needs several. */
    private String preamble(Figure figure, String packages) {
        double highest = figure.parts().stream()
                .mapToDouble(part -> part.tree().levels() * LEVEL + 30)
                .max()
                .orElse(0);
        double height = Math.max(PAGE_HEIGHT, highest);
        double text = width > 0 ? width : figure.width() + 2;
        return String.format(Locale.ROOT, """
                \\documentclass{article}
                \\usepackage[paperwidth=%.2fpt,paperheight=%.0fpt,margin=10pt]{geometry}
                \\usepackage{%s}
                \\pagestyle{empty}
                \\setlength{\\parindent}{0pt}
                \\AtEndDocument{\\par\\ifdefined\\pdfpageheight\\ifnum\\value{page}=1
                  \\global\\pdfpageheight=\\dimexpr\\pagetotal+20pt\\relax\\fi\\fi}
                """, text + 20, height + 20, packages);
    }

    private String prose(List<Line> lines) {
        return lines.stream().map(line -> latex.text(line.plain())).collect(Collectors.joining("\\\\\n"));
    }

    private void legend(Figure figure) {
        for (List<Figure.Definition> row : figure.legendRows(metrics())) {
            for (int i = 0; i < row.size(); i++) {
                String definition = row.get(i).lines().stream()
                        .map(latex::math)
                        .collect(Collectors.joining(" \\break\n  {}\\qquad ", "$", "$"));
                if (i + 1 == row.size()) {
                    out.append(definition).append("\\par\n");
                } else {
                    double column =
                            figure.scale() * (row.get(i + 1).left() - row.get(i).left());
                    out.append("\\makebox[" + (int) column + "pt][l]{" + definition + "}%\n");
                }
            }
        }
    }

    /** Named parts are centred on their headings; rules share the baseline of their conclusions. */
    private void row(List<Figure.Part> parts) {
        for (int i = 0; i < parts.size(); i++) {
            Figure.Part part = parts.get(i);
            boolean onBaseline = parts.size() > 1 && part.heading().isEmpty();
            String start = (i == 0 ? "\\[ " : "\n\\quad\\qquad ")
                    + (part.heading().isEmpty() ? "" : latex.math(part.heading()) + "\\; ");
            if (target == Dialect.EBPROOF) {
                out.append(start).append(onBaseline ? "\\begin{prooftree}[center=false]\n" : "\\begin{prooftree}\n");
                part.tree().visit(0, (step, x, level) -> ebproof(step, level));
                out.append("\\end{prooftree}");
            } else {
                out.append(start.stripTrailing()).append('\n');
                bussproofs(part.tree(), 0);
                out.append(onBaseline ? "\\bottomAlignProof" : "").append("\\DisplayProof");
            }
        }
        out.append(" \\]\n");
    }

    private void ebproof(Tree step, int level) {
        Look.Bar bar = step.look().bar();
        String conclusion = "{" + math(step.conclusion(), step.look()) + "}";
        if (bar == Look.Bar.NONE && step.premises().isEmpty()) {
            line(level, "\\hypo" + conclusion);
            return;
        }
        String rule = bar == Look.Bar.NONE ? "[no rule]" : bar == Look.Bar.DOUBLE ? "[double]" : "";
        int count = step.premises().size();
        String label = label(step);
        String option = label.isEmpty() ? "" : label.contains("]") ? "[{" + label + "}]" : "[" + label + "]";
        line(level, "\\infer" + rule + (count > 9 ? "{" + count + "}" : String.valueOf(count)) + option + conclusion);
    }

    private void bussproofs(Tree step, int level) {
        Look.Bar bar = step.look().bar();
        String conclusion = "{$" + math(step.conclusion(), step.look()) + "$}";
        if (step.premises().isEmpty()) {
            line(level, "\\AxiomC" + (bar == Look.Bar.NONE ? conclusion : "{}"));
            if (bar == Look.Bar.NONE) {
                return;
            }
        }
        int waiting = 0;
        for (Tree premise : step.premises()) {
            // bussproofs takes five premises at most, so the first five of more are joined without a bar.
            if (waiting == ARITIES.size()) {
                line(level, "\\noLine \\QuinaryInfC{}");
                waiting = 1;
            }
            bussproofs(premise, level + 1);
            waiting++;
        }
        String rule = bar == Look.Bar.NONE ? "\\noLine " : bar == Look.Bar.DOUBLE ? "\\doubleLine " : "";
        String label = step.label().isEmpty() ? "" : "\\RightLabel{" + label(step) + "} ";
        line(level, rule + label + "\\" + ARITIES.get(Math.max(0, waiting - 1)) + "InfC" + conclusion);
    }

    private void line(int level, String text) {
        out.append("  ".repeat(Math.min(level, 20) + 1)).append(text).append('\n');
    }

    private String math(Line line, Look look) {
        coloured |= look.tone() != Look.Tone.PLAIN;
        return (look.tone() == Look.Tone.ADDED ? "\\color{black!55}" : "") + latex.math(line);
    }

    private String label(Tree step) {
        if (step.label().isEmpty()) {
            return "";
        }
        String label = "$\\scriptstyle " + math(step.label(), step.look()) + "$";
        return box(step.look()).isEmpty() ? label : "\\colorbox{" + box(step.look()) + "}{" + label + "}";
    }

    private static String box(Look look) {
        return look.tone() == Look.Tone.MARKED ? "blue!20" : look.tone() == Look.Tone.WRONG ? "red!25" : "";
    }
}
