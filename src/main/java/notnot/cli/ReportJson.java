package notnot.cli;

import static notnot.text.JsonText.quote;

import java.util.StringJoiner;
import java.util.function.Supplier;
import notnot.explain.Problem;
import notnot.explain.Report;
import notnot.text.Place;
import org.jspecify.annotations.Nullable;

/** A report as one line of JSON. Every key is always there; what is not known is null. */
final class ReportJson {
    private ReportJson() {}

    static String line(Report report) {
        StringJoiner errors = new StringJoiner(",", "[", "]");
        report.problems().forEach(problem -> errors.add(error(problem)));
        Place tree = report.tree();
        return "{\"file\":" + quote(report.file())
                + (tree == null ? "" : ",\"line\":" + tree.line())
                + ",\"status\":" + quote(report.outcome().word())
                + ",\"system\":" + text(report.system())
                + ",\"conclusion\":" + text(report.conclusion())
                + ",\"steps\":" + report.steps()
                + ",\"errors\":" + errors + "}\n";
    }

    private static String error(Problem problem) {
        Place place = problem.place();
        Supplier<String> path = problem.path();
        return "{\"path\":" + text(path == null ? null : path.get())
                + ",\"line\":" + (place == null ? "null" : place.line())
                + ",\"column\":" + (place == null ? "null" : place.column())
                + ",\"rule\":" + text(problem.rule())
                + ",\"message\":" + quote(problem.explanation().line()) + "}";
    }

    private static String text(@Nullable String text) {
        return text == null ? "null" : quote(text);
    }
}
