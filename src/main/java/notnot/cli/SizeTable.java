package notnot.cli;

import static notnot.text.JsonText.quote;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import notnot.measure.Comparison;
import notnot.measure.Size;
import notnot.text.LatexText;
import notnot.text.Words;
import org.apache.commons.text.StringEscapeUtils;

/** The table of {@code compare}, in each of its formats. */
final class SizeTable {
    enum Format {
        TEXT,
        CSV,
        JSON,
        MARKDOWN,
        LATEX;

        static Format of(Output output) {
            return switch (output.extension()) {
                case "csv" -> CSV;
                case "json" -> JSON;
                case "md" -> MARKDOWN;
                case "tex" -> LATEX;
                default -> TEXT;
            };
        }
    }

    /** A translation's sum over the files that have it, and the sum of those files' sources. */
    private record Total(Size size, Size source, int files) {
        Total plus(Total other) {
            return new Total(size.plus(other.size), source.plus(other.source), files + other.files);
        }
    }

    private static final int SHOWN_END = 100;

    private final List<Comparison> comparisons;
    private final Map<String, Total> totals = new LinkedHashMap<>();

    SizeTable(List<Comparison> comparisons) {
        this.comparisons = comparisons;
        for (Comparison comparison : comparisons) {
            for (Comparison.Row row : comparison.rows()) {
                totals.merge(row.translation(), new Total(row.size(), comparison.source(), 1), Total::plus);
            }
        }
    }

    String as(Format format) {
        return switch (format) {
            case TEXT -> Columns.text(cells(true), "", alignment(true));
            case CSV -> csv();
            case JSON -> json();
            case MARKDOWN -> markdown();
            case LATEX -> latex();
        };
    }

    private boolean several() {
        return comparisons.size() > 1;
    }

    private String alignment(boolean ends) {
        return (several() ? "l" : "") + "lrrrrr" + (ends ? "l" : "");
    }

    private List<List<String>> cells(boolean ends) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("file", List.of("translation", "steps", "ratio", "height", "symbols", "ratio"), "ends in", ends));
        for (Comparison comparison : comparisons) {
            for (Comparison.Row row : comparison.rows()) {
                String file = row.translation().equals(Comparison.SOURCE) ? comparison.file() : "";
                List<String> figures = figures(row.translation(), row.size(), comparison.source());
                rows.add(row(file, figures, Words.cut(row.end(), several() ? SHOWN_END : Integer.MAX_VALUE), ends));
            }
        }
        if (several()) {
            totals.forEach((translation, total) -> {
                boolean labelled = translation.equals(Comparison.SOURCE) || total.files() < comparisons.size();
                String file = labelled ? "total of " + Words.count(total.files(), "derivation") : "";
                rows.add(row(file, figures(translation, total.size(), total.source()), "", ends));
            });
        }
        return rows;
    }

    private List<String> row(String file, List<String> figures, String end, boolean ends) {
        List<String> row = new ArrayList<>(several() ? List.of(file) : List.of());
        row.addAll(figures);
        row.addAll(ends ? List.of(end) : List.of());
        return row;
    }

    private static List<String> figures(String translation, Size size, Size source) {
        return List.of(
                translation,
                Words.grouped(size.steps()),
                ratio(size.steps(), source.steps(), 2),
                Words.grouped(size.height()),
                Words.grouped(size.symbols()),
                ratio(size.symbols(), source.symbols(), 2));
    }

    private static String ratio(BigInteger size, BigInteger source, int digits) {
        return new BigDecimal(size)
                .divide(new BigDecimal(source.max(BigInteger.ONE)), digits, RoundingMode.HALF_UP)
                .toPlainString();
    }

    private String csv() {
        StringBuilder text = new StringBuilder("file,translation,steps,height,symbols\n");
        for (Comparison comparison : comparisons) {
            // A leading apostrophe keeps a spreadsheet from taking the name for a formula.
            String file = comparison.file().matches("(?s)\\s*[=+@-].+|[\t\r].*|[=+@]")
                    ? "'" + comparison.file()
                    : comparison.file();
            for (Comparison.Row row : comparison.rows()) {
                Size size = row.size();
                text.append(StringEscapeUtils.escapeCsv(file) + "," + row.translation() + "," + size.steps() + ","
                        + size.height() + "," + size.symbols() + "\n");
            }
        }
        return text.toString();
    }

    private String json() {
        StringJoiner files = new StringJoiner(",\n", "[\n", "\n]");
        for (Comparison comparison : comparisons) {
            String rows = comparison.rows().stream()
                    .map(row -> "{" + fields(row.translation(), row.size(), comparison.source()) + ",\"system\":"
                            + quote(row.system()) + ",\"conclusion\":" + quote(row.end()) + "}")
                    .collect(Collectors.joining(",\n  ", "[\n  ", "]"));
            files.add("{\"file\":" + quote(comparison.file()) + ",\"rows\":" + rows + "}");
        }
        StringJoiner sums = new StringJoiner(",\n", "[\n", "\n]");
        totals.forEach((translation, total) -> sums.add(
                "{" + fields(translation, total.size(), total.source()) + ",\"files\":" + total.files() + "}"));
        return "{\"files\":" + files + ",\n\"totals\":" + sums + "}\n";
    }

    private static String fields(String translation, Size size, Size source) {
        return "\"translation\":" + quote(translation) + ",\"steps\":" + size.steps() + ",\"height\":" + size.height()
                + ",\"symbols\":" + size.symbols() + ",\"ratio\":" + ratio(size.steps(), source.steps(), 4);
    }

    private String markdown() {
        List<String> lines = lines(cells(true), SizeTable::markdownText, "| ", " | ", " |\n");
        lines.add(1, alignment(true).replace("l", "|---").replace("r", "|--:") + "|\n");
        return String.join("", lines);
    }

    private static String markdownText(String cell) {
        return ReportText.safe(cell).replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
    }

    private String latex() {
        List<String> lines = lines(cells(false), LatexText::escape, "", " & ", " \\\\\n");
        if (several()) {
            lines.add(lines.size() - totals.size(), "\\hline\n");
        }
        lines.add(1, "\\hline\n");
        return "\\begin{tabular}{" + alignment(false) + "}\n\\hline\n" + String.join("", lines)
                + "\\hline\n\\end{tabular}\n";
    }

    private static List<String> lines(
            List<List<String>> rows, UnaryOperator<String> escape, String start, String between, String end) {
        return rows.stream()
                .map(row -> row.stream().map(escape).collect(Collectors.joining(between, start, end)))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
