package notnot.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import notnot.explain.Report;
import notnot.formats.Document;
import notnot.formats.Entry;
import notnot.formats.json.GoalWriter;
import notnot.kernel.Verdict;
import notnot.text.SourceFiles;
import notnot.text.Unreadable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write LaTeX, Carnap, pmproofs.txt or TPTP input as JSON, a file for each tree.",
        sortOptions = false)
final class ImportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The file, or - for standard input.")
    String file = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "Made if it is missing.")
    String folder = "";

    @Mixin
    Inputs inputs = new Inputs();

    private final Set<String> taken = new HashSet<>();

    @Override
    int run(Terminal terminal) {
        List<Entry> entries = inputs.entries(file, inputs.options(), terminal);
        if (entries.isEmpty()) {
            throw new Unreadable("found no proof tree in " + file);
        }
        try {
            Files.createDirectories(Inputs.path(folder));
        } catch (IOException e) {
            throw new Unreadable("cannot make the folder " + folder + ": " + SourceFiles.cause(e));
        }
        int exitCode = 0;
        for (Entry entry : entries) {
            exitCode = Math.max(exitCode, Failure.reported(terminal, () -> write(entry, terminal)));
        }
        return exitCode;
    }

    /** A tree with errors is written too, so that it can be mended as JSON. */
    private int write(Entry entry, Terminal terminal) {
        Document document = Failure.in(file, entry::read);
        Path target = target(entry);
        Output output = new Output(target.toString(), terminal);
        Verdict verdict = document.derivation() == null ? null : Inputs.verdict(document);
        if (verdict == null) {
            output.text(GoalWriter.text(document.system(), Objects.requireNonNull(document.goal()), document.title()));
        } else {
            output.derivation(verdict);
        }
        terminal.out().line(target.toString());
        return verdict == null ? 0 : new Failure(Report.of(document.place(), verdict)).print(terminal);
    }

    private Path target(Entry entry) {
        String part = entry.part();
        Path name =
                file.equals(Inputs.STANDARD_INPUT) ? null : Inputs.path(file).getFileName();
        String stem = name == null ? "tree" : name.toString().replaceFirst("(?<=.)\\.[^.]+(\\.gz)?$", "");
        String wanted = part == null ? stem : part.matches("\\d+") ? stem + "." + part : part;
        String plain = wanted.replaceAll("[^\\p{L}\\p{N}._+-]", "_");
        Path target = Inputs.path(folder).resolve(plain + ".json");
        for (int copy = 2; isInput(target) || !taken.add(target.toString().toLowerCase(Locale.ROOT)); copy++) {
            target = Inputs.path(folder).resolve(plain + "-" + copy + ".json");
        }
        return target;
    }

    private boolean isInput(Path target) {
        try {
            return Files.isSameFile(target, Inputs.path(file));
        } catch (IOException e) {
            return false;
        }
    }
}
