package notnot.cli;

import java.util.List;
import notnot.explain.Outcome;
import notnot.explain.Problem;
import notnot.explain.Report;
import notnot.text.Place;
import notnot.text.Words;

/** A report as a compiler would print it: place, message, source line, figure, likely cause. */
final class ReportText {
    private static final int BEFORE_PLACE = 40;
    private static final int AFTER_PLACE = 80;
    private static final String BOLD = "1";
    private static final String FAINT = "2";
    private static final String CYAN = "36";

    private final boolean coloured;

    ReportText(boolean coloured) {
        this.coloured = coloured;
    }

    /** The problems, then the verdict. */
    String whole(Report report) {
        String where = report.tree() == null
                ? report.file()
                : report.file() + ":" + report.tree().line();
        return problems(report) + paint(BOLD, safe(where) + ":") + " "
                + paint(colour(report.outcome()), report.outcome().word()) + safe(summary(report)) + "\n";
    }

    String problems(Report report) {
        StringBuilder text = new StringBuilder();
        report.problems().forEach(problem -> problem(report, problem, text));
        return text.toString();
    }

    private static String summary(Report report) {
        if (report.system() == null || report.steps() == null) {
            return "";
        }
        long holes = report.problems().stream()
                .filter(problem -> problem.outcome() == Outcome.INCOMPLETE)
                .count();
        long errors = report.problems().stream()
                .filter(problem -> problem.outcome() == Outcome.INVALID)
                .count();
        String counts = Words.count(report.steps(), "step")
                + (errors == 0 ? "" : ", " + Words.count(errors, "error"))
                + (holes == 0 ? "" : ", " + Words.count(holes, "hole"));
        return " in " + report.system() + " (" + counts + ")"
                + (report.outcome() == Outcome.VALID ? ": " + report.conclusion() : "");
    }

    private void problem(Report report, Problem problem, StringBuilder text) {
        Place place = problem.place();
        String kind = switch (problem.outcome()) {
            case INCOMPLETE -> "hole";
            case UNDECIDED -> "undecided";
            default -> "error";
        };
        text.append(paint(BOLD, safe(place == null ? report.file() : place.toString()) + ":"))
                .append(' ')
                .append(paint(colour(problem.outcome()), kind + ":"))
                .append(' ')
                .append(safe(problem.explanation().message()))
                .append('\n');
        if (place != null && !place.source().text().isEmpty()) {
            excerpt(place, text);
        }
        List<String> details = problem.explanation().details();
        details.forEach(
                line -> text.append(line.isEmpty() ? "" : "      " + safe(line)).append('\n'));
        String hint = problem.explanation().hint();
        if (hint != null) {
            text.append("  ")
                    .append(paint(CYAN, "hint:"))
                    .append(' ')
                    .append(safe(hint))
                    .append('\n');
        }
    }

    private void excerpt(Place place, StringBuilder text) {
        String source = place.source().text();
        int from = Math.max(place.lineStart(), place.offset() - BEFORE_PLACE);
        int to = place.offset();
        while (to < source.length() && to < place.offset() + AFTER_PLACE && "\r\n".indexOf(source.charAt(to)) < 0) {
            to++;
        }
        boolean more = to < source.length() && "\r\n".indexOf(source.charAt(to)) < 0;
        String before = (from > place.lineStart() ? "…" : "") + source.substring(from, place.offset());
        String line = safe((before + source.substring(place.offset(), to)).replace('\t', ' ')) + (more ? "…" : "");
        String number = "  " + place.line();
        text.append(paint(FAINT, number + " | ")).append(line).append('\n');
        text.append(paint(FAINT, " ".repeat(number.length()) + " | "))
                .append(" ".repeat(before.codePointCount(0, before.length())))
                .append(paint(CYAN, "^"))
                .append('\n');
    }

    /** Users' text must not steer the terminal. */
    static String safe(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(c -> safe.appendCodePoint(Character.isISOControl(c) ? '\uFFFD' : c));
        return safe.toString();
    }

    private static String colour(Outcome outcome) {
        return switch (outcome) {
            case VALID -> "1;32";
            case INCOMPLETE, UNDECIDED -> "1;33";
            default -> "1;31";
        };
    }

    private String paint(String code, String text) {
        return coloured ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
