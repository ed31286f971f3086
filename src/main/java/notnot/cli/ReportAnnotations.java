package notnot.cli;

import java.util.ArrayList;
import java.util.List;
import notnot.explain.Outcome;
import notnot.explain.Problem;
import notnot.explain.Report;
import notnot.text.Place;

/** A report as GitHub Actions workflow commands, which show beside the lines of a pull request. */
final class ReportAnnotations {
    private ReportAnnotations() {}

    static String lines(Report report) {
        StringBuilder text = new StringBuilder();
        for (Problem problem : report.problems()) {
            Place place = problem.place();
            List<String> message = new ArrayList<>(List.of(problem.explanation().line()));
            message.addAll(problem.explanation().details());
            text.append(problem.outcome() == Outcome.INCOMPLETE ? "::warning" : "::error")
                    .append(" file=")
                    .append(property(
                            place == null ? report.file() : place.source().name()))
                    .append(place == null ? "" : ",line=" + place.line() + ",col=" + place.column())
                    .append(",title=")
                    .append(property(problem.outcome().word() + (problem.rule() == null ? "" : " " + problem.rule())))
                    .append("::")
                    .append(data(String.join("\n", message)))
                    .append('\n');
        }
        return text.toString();
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
