package notnot.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import notnot.explain.Report;
import notnot.formats.Document;
import notnot.formats.Entry;
import notnot.formats.Formats;
import notnot.formats.ReadOptions;
import notnot.kernel.Checked;
import notnot.kernel.Checker;
import notnot.kernel.ProofSystem;
import notnot.kernel.Verdict;
import notnot.limits.LimitReached;
import notnot.systems.SystemFile;
import notnot.systems.SystemReference;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.Source;
import notnot.text.SourceFiles;
import notnot.text.Unreadable;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads derivations, and the reading itself. */
final class Inputs {
    static final String STANDARD_INPUT = "-";

    private static final List<String> IN_FOLDERS = List.of(".json", ".json.gz", ".tex");
    private static final int LARGEST_SYSTEM_FILE = 100_000;

    @Option(
            names = "--system",
            completionCandidates = Completion.SystemNames.class,
            paramLabel = "NAME",
            description = "The system, for input that names none.")
    @Nullable
    String system;

    @Option(names = "--macros", paramLabel = "FILE", description = "A file of LaTeX macros. May be repeated.")
    List<String> macros = new ArrayList<>();

    @Option(names = "--tree", paramLabel = "N", description = "Take only the Nth tree of a file that has several.")
    @Nullable
    Integer tree;

    /** Set by a command whose translations start from a classical logic. */
    boolean classical;

    private @Nullable Source standardInput;

    /** The files themselves, and those in and below each folder, in the order of their names. */
    static List<String> files(List<String> arguments) {
        List<String> files = new ArrayList<>();
        for (String argument : arguments) {
            List<String> inside = isFolder(argument) ? filesBelow(argument) : List.of();
            files.addAll(inside.isEmpty() ? List.of(argument) : inside);
        }
        return files;
    }

    static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException e) {
            throw new Unreadable(Words.quote(file) + " cannot be a file's name here");
        }
    }

    /** The system that a name, a path or a JSON specification on the command line stands for. */
    static ProofSystem system(String argument) {
        Source source = new Source("--system", argument);
        JsonValue reference = argument.strip().startsWith("{")
                ? JsonTokens.parse(source)
                : new JsonValue.Text(source.at(0), argument);
        try {
            return SystemReference.resolve(reference, Path.of(""));
        } catch (Unreadable e) {
            throw reference.place().equals(e.place()) ? new Unreadable(e.reason()) : e;
        }
    }

    ReadOptions options() {
        List<Source> macroFiles = new ArrayList<>();
        for (String file : macros) {
            macroFiles.add(Failure.in(file, () -> SourceFiles.read(path(file))));
        }
        return new ReadOptions(Path.of(""), system == null ? null : system(system), macroFiles, classical);
    }

    /** The derivations of a file, less those that {@code --tree} leaves out. */
    List<Entry> entries(String file, ReadOptions options, Terminal terminal) {
        return Failure.in(file, () -> {
            if (isFolder(file)) {
                throw new Unreadable("this is a folder"
                        + (filesBelow(file).isEmpty()
                                ? " with no " + Words.or(IN_FOLDERS) + " files"
                                : ", and one file is needed"));
            }
            List<Entry> entries = file.equals(STANDARD_INPUT)
                    ? Formats.entries(standardInput(terminal), options)
                    : Formats.entries(SourceFiles.read(path(file)), options.beside(path(file)));
            if (tree != null && (tree < 1 || tree > entries.size())) {
                throw new Unreadable("there is no tree " + tree + "; it has " + Words.count(entries.size(), "tree"));
            }
            return tree == null ? entries : List.of(entries.get(tree - 1));
        });
    }

    /** The one derivation or goal of a file. */
    Document document(String file, Terminal terminal) {
        List<Entry> entries = entries(file, options(), terminal);
        return Failure.in(file, () -> {
            if (entries.size() != 1) {
                throw new Unreadable(
                        entries.isEmpty()
                                ? "it has no proof tree"
                                : "it has " + entries.size() + " trees; pick one with --tree N");
            }
            return entries.get(0).read();
        });
    }

    static Verdict verdict(Document document) {
        return Failure.in(document.place(), () -> Checker.checkKeepingAll(document.requireDerivation()));
    }

    /** Anything but a valid derivation is a failure, with its errors. */
    static Checked checked(Document document) {
        Verdict verdict = verdict(document);
        return verdict.checked().orElseThrow(() -> new Failure(Report.of(document.place(), verdict)));
    }

    private synchronized Source standardInput(Terminal terminal) {
        if (standardInput == null) {
            standardInput = SourceFiles.read(STANDARD_INPUT, terminal.in());
        }
        return standardInput;
    }

    private static boolean isFolder(String file) {
        return !file.equals(STANDARD_INPUT) && new File(file).isDirectory();
    }

    /** Users keep a system file beside the derivations that name it. */
    private static boolean isSystemFile(String file) {
        try {
            return new File(file).length() < LARGEST_SYSTEM_FILE && SystemFile.isOne(SourceFiles.read(path(file)));
        } catch (Unreadable | LimitReached reportedWhenItIsRead) {
            return false;
        }
    }

    private static List<String> filesBelow(String folder) {
        // The dot makes a link to a folder count as the folder.
        try (Stream<Path> paths = Files.walk(Path.of(folder).resolve("."))) {
            Path start = Path.of(folder).resolve(".");
            return paths.filter(Files::isRegularFile)
                    .map(found ->
                            Path.of(folder).resolve(start.relativize(found)).toString())
                    .filter(name -> IN_FOLDERS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith))
                    .filter(name -> !isSystemFile(name))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new Unreadable("cannot list " + folder + ": " + SourceFiles.cause(e));
        } catch (UncheckedIOException e) {
            throw new Unreadable(
                    "cannot list " + folder + ": " + SourceFiles.cause(Objects.requireNonNull(e.getCause())));
        }
    }
}
