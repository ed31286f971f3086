package notnot.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import notnot.explain.Outcome;
import notnot.explain.Report;
import notnot.formats.Document;
import notnot.formats.Entry;
import notnot.formats.ReadOptions;
import notnot.kernel.Checker;
import notnot.text.Unreadable;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Check derivations, and report every wrong step.", sortOptions = false)
final class CheckCommand extends Subcommand {
    enum Format {
        TEXT,
        JSON,
        GITHUB
    }

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files, folders, or - for standard input.")
    List<String> arguments = new ArrayList<>();

    @Option(names = "--json", description = "One line of JSON for each derivation.")
    boolean json;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, json, or github for CI annotations.")
    Format format = Format.TEXT;

    @Option(names = "--watch", description = "Check again whenever a file is saved.")
    boolean watch;

    @Mixin
    Inputs inputs = new Inputs();

    /** The command, if it has only files and {@code --json}. Editors run that on each save, and picocli is slow to start. */
    static @Nullable CheckCommand ofPlain(String[] args) {
        CheckCommand command = new CheckCommand();
        for (int i = 1; i < args.length; i++) {
            if (args[i].equals("--json") && !command.json) {
                command.json = true;
            } else if (args[i].equals(Inputs.STANDARD_INPUT) || !args[i].startsWith("-")) {
                command.arguments.add(args[i]);
            } else {
                return null;
            }
        }
        return command.arguments.isEmpty() || !args[0].equals("check") ? null : command;
    }

    @Override
    int run(Terminal terminal) {
        if (json && format == Format.GITHUB) {
            throw new Unreadable("give either --json or --format github");
        }
        return watch ? new Watch(arguments, terminal, () -> checkAll(terminal)).untilInterrupted() : checkAll(terminal);
    }

    private int checkAll(Terminal terminal) {
        ReadOptions options = inputs.options();
        Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
        Batch.run(Inputs.files(arguments), file -> reports(file, options, terminal), reports -> {
            for (Report report : reports) {
                terminal.out().print(text(report, terminal));
                counts.put(report.outcome(), counts.getOrDefault(report.outcome(), 0) + 1);
            }
        });
        int total = 0;
        int exitCode = 0;
        List<String> summary = new ArrayList<>();
        for (Map.Entry<Outcome, Integer> count : counts.entrySet()) {
            total += count.getValue();
            exitCode = Math.max(exitCode, count.getKey().exitCode());
            summary.add(count.getValue() + " " + count.getKey().word());
        }
        if (total == 0) {
            throw new Unreadable("found no proof tree in " + Words.and(arguments));
        }
        if (total > 1 && !json && format != Format.JSON) {
            terminal.err().line(Words.count(total, "derivation") + ": " + String.join(", ", summary));
        }
        return exitCode;
    }

    private String text(Report report, Terminal terminal) {
        if (json || format == Format.JSON) {
            return ReportJson.line(report);
        }
        return format == Format.GITHUB
                ? ReportAnnotations.lines(report)
                : new ReportText(terminal.out().coloured()).whole(report);
    }

    private List<Report> reports(String file, ReadOptions options, Terminal terminal) {
        List<Report> reports = new ArrayList<>();
        try {
            for (Entry entry : inputs.entries(file, options, terminal)) {
                reports.add(report(file, entry).at(entry.part() == null ? null : entry.place()));
            }
        } catch (Failure e) {
            reports.add(e.report());
        }
        return reports;
    }

    private static Report report(String file, Entry entry) {
        try {
            return Failure.in(file, () -> {
                Document document = entry.read();
                return Report.of(document.place(), Checker.check(document.requireDerivation()));
            });
        } catch (Failure e) {
            return e.report();
        }
    }
}
