package notnot.cli;

import java.util.List;

/** Lines up the cells of a table as text. */
final class Columns {
    private Columns() {}

    /** {@code alignment} has an l or an r for each column. */
    static String text(List<List<String>> rows, String indent, String alignment) {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - width(row.get(i)));
                String cell = ReportText.safe(row.get(i));
                line.append(alignment.charAt(i) == 'r' ? padding + cell : cell + padding)
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
