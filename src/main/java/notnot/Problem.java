package notnot;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import notnot.explain.Report;
import notnot.text.Place;

/** One wrong step, hole or other obstacle, with its place. */
public final class Problem {
    private final String file;
    private final notnot.explain.Problem problem;

    private Problem(String file, notnot.explain.Problem problem) {
        this.file = file;
        this.problem = problem;
    }

    static List<Problem> of(Report report) {
        return report.problems().stream()
                .map(found -> new Problem(report.file(), found))
                .toList();
    }

    /** What is wrong, and the likely cause if that is plain. The wording may change between releases. */
    public String message() {
        return problem.explanation().line();
    }

    /** The JSON Pointer of the step, if a step is at fault. */
    public Optional<String> path() {
        return Optional.ofNullable(problem.path()).map(Supplier::get);
    }

    /** The line, from 1; or 0 if there is no place. */
    public int line() {
        Place place = problem.place();
        return place == null ? 0 : place.line();
    }

    /** The column in characters, from 1; or 0 if there is no place. */
    public int column() {
        Place place = problem.place();
        return place == null ? 0 : place.column();
    }

    /** The place and the message, as a compiler would print them. */
    @Override
    public String toString() {
        return (problem.place() == null ? file : problem.place()) + ": " + message();
    }
}
