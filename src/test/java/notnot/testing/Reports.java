package notnot.testing;

import java.util.List;
import java.util.stream.Collectors;
import notnot.explain.Problem;
import notnot.explain.Report;
import notnot.formats.Document;
import notnot.formats.Entry;
import notnot.formats.Formats;
import notnot.formats.ReadOptions;
import notnot.kernel.Checker;
import notnot.limits.LimitReached;
import notnot.text.Source;
import notnot.text.Unreadable;

/** The verdicts on the trees of a text, each in one line. */
public final class Reports {
    private Reports() {}

    public static List<String> lines(String name, String text) {
        return Formats.entries(new Source(name, text), ReadOptions.PLAIN).stream()
                .map(entry -> line(of(entry)))
                .toList();
    }

    public static Report of(Entry entry) {
        try {
            Document document = entry.read();
            return Report.of(document.place(), Checker.check(document.requireDerivation()));
        } catch (Unreadable e) {
            return Report.of(entry.name(), e);
        } catch (LimitReached e) {
            return Report.of(entry.name(), e);
        }
    }

    /** Like {@code invalid in nj: A ⊢ B | 3: no rule …}, where 3 is the line of the error. */
    public static String line(Report report) {
        return report.outcome().word()
                + (report.system() == null ? "" : " in " + report.system() + ": " + report.conclusion())
                + report.problems().stream().map(Reports::problem).collect(Collectors.joining());
    }

    private static String problem(Problem problem) {
        return " | " + (problem.place() == null ? "" : problem.place().line() + ": ")
                + problem.explanation().message();
    }
}
