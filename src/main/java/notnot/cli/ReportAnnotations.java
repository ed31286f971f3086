package notnot.cli;

import java.io.File;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.explain.Outcome;
import notnot.explain.Problem;
import notnot.explain.Report;
import notnot.text.Place;

/** A report as GitHub Actions workflow commands, which show beside the lines of a pull request. */
final class ReportAnnotations {
    private ReportAnnotations() {}

    static String lines(Report report) {
        StringBuilder text = new StringBuilder();
        report.problems().forEach(problem -> text.append(line(report.file(), problem)));
        return text.toString();
    }

    private static String line(String reportFile, Problem problem) {
        Place place = problem.place();
        String file = place == null ? reportFile : place.source().name();
        boolean hole = problem.outcome() == Outcome.INCOMPLETE;
        String title = hole ? "hole" : problem.outcome().word() + (problem.rule() == null ? "" : " " + problem.rule());
        String message = Stream.concat(
                        Stream.of(problem.explanation().line()), problem.explanation().details().stream())
                .map(ReportAnnotations::data)
                .collect(Collectors.joining("%0A"));
        return (hole ? "::warning" : "::error")
                + " file=" + property(asInRepository(file))
                + (place == null ? "" : ",line=" + place.line() + ",col=" + place.column())
                + ",title=" + property(title)
                + "::" + message + "\n";
    }

    /** GitHub finds the line only under the path that git has for the file. */
    private static String asInRepository(String file) {
        return file.replace(File.separatorChar, '/').replaceFirst("^(\\./+)+", "");
    }

    /** With no line break left, a user's text cannot start a command of its own. */
    private static String data(String text) {
        return ReportText.safe(text).replace("%", "%25");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
