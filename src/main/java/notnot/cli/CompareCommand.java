package notnot.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import notnot.catalog.Translations;
import notnot.explain.Report;
import notnot.formats.Document;
import notnot.formats.Entry;
import notnot.formats.ReadOptions;
import notnot.kernel.Checked;
import notnot.kernel.ProofSystem;
import notnot.limits.LimitReached;
import notnot.measure.Comparison;
import notnot.measure.Size;
import notnot.syntax.Printer;
import notnot.systems.Systems;
import notnot.text.Unreadable;
import notnot.text.Words;
import notnot.translate.Refusal;
import notnot.translate.Translation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compare the sizes of derivations and their translations.", sortOptions = false)
final class CompareCommand extends Subcommand {
    private static final String ALL = "all";
    /** About twice the heap that one translation needs for each step of its source. */
    private static final BigInteger BYTES_PER_STEP = BigInteger.valueOf(1_500);

    /** What came of one file. */
    private record Results(List<Comparison> comparisons, List<Failure> failures, List<String> notes) {
        Results() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }

        void addAll(Results more) {
            comparisons.addAll(more.comparisons);
            failures.addAll(more.failures);
            notes.addAll(more.notes);
        }
    }

    /** What came of one translation. */
    private record Translated(Optional<Comparison.Row> row, Results remarks) {}

    @Parameters(arity = "0..*", paramLabel = "FILE", description = "Files, folders, or - for standard input.")
    List<String> arguments = new ArrayList<>();

    @Option(names = "--goal", paramLabel = "JUDGMENT", description = "Derive this, and compare that derivation.")
    @Nullable
    String goal;

    @Option(
            names = "--with",
            completionCandidates = Completion.TranslationNames.class,
            split = ",",
            paramLabel = "NAME",
            description = "The translations, or all that apply.")
    List<String> names = new ArrayList<>();

    @Option(names = "--simplify", description = "Simplify each source first.")
    boolean simplify;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, csv, json, markdown or latex.")
    SizeTable.@Nullable Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write. An .svg, .png or .pdf name draws the sizes.")
    @Nullable
    String out;

    @Mixin
    Inputs inputs = new Inputs();

    @Mixin
    Pictures pictures = new Pictures();

    private boolean drawn;

    @Override
    int run(Terminal terminal) {
        if (arguments.isEmpty() == (goal == null)) {
            throw new Unreadable("compare takes either files or --goal");
        }
        names.stream().filter(name -> !name.equalsIgnoreCase(ALL)).forEach(Translations::known);
        inputs.classical = names.isEmpty()
                || names.stream().anyMatch(name -> name.equalsIgnoreCase(ALL) || Translations.isClassical(name));
        Output output = new Output(out, terminal);
        drawn = Pictures.isImage(output);
        if (drawn && format != null) {
            throw new Unreadable("--format is for tables, but " + out + " is the name of a picture");
        }
        Results all = goal == null ? files(terminal) : goal(goal, terminal);
        all.notes().forEach(note -> terminal.err().line(ReportText.safe(note)));
        int exitCode = all.failures().stream()
                .mapToInt(failure -> failure.print(terminal))
                .max()
                .orElse(0);
        if (all.comparisons().isEmpty() && exitCode == 0) {
            throw new Unreadable("found no proof tree to compare");
        }
        if (!all.comparisons().isEmpty() && drawn) {
            pictures.comparisons(all.comparisons(), output);
        } else if (!all.comparisons().isEmpty()) {
            output.text(new SizeTable(all.comparisons()).as(format == null ? SizeTable.Format.of(output) : format));
        }
        return exitCode;
    }

    private Results files(Terminal terminal) {
        List<String> files = Inputs.files(arguments);
        ReadOptions options = inputs.options();
        Results all = new Results();
        try (Progress progress = new Progress(terminal.err(), files.size())) {
            Batch.run(files, file -> file(file, options, files.size() == 1, progress, terminal), results -> {
                all.addAll(results);
                progress.fileDone();
            });
        }
        return all;
    }

    private Results file(String file, ReadOptions options, boolean alone, Progress progress, Terminal terminal) {
        Results results = new Results();
        try {
            List<Entry> entries = inputs.entries(file, options, terminal);
            for (Entry entry : entries) {
                Supplier<Document> document = () -> Failure.in(file, entry::read);
                compare(entry.name(), document, alone && entries.size() == 1, results, progress, terminal);
            }
        } catch (Failure e) {
            results.failures().add(e);
        }
        return results;
    }

    private Results goal(String judgment, Terminal terminal) {
        Results results = new Results();
        try (Progress progress = new Progress(terminal.err(), 1)) {
            compare("goal", () -> goalDocument(judgment), true, results, progress, terminal);
        }
        return results;
    }

    /** In Im's logic if the formula has only ⊃ and ¬, and else in the one with all connectives. */
    private Document goalDocument(String judgment) {
        if (inputs.system != null) {
            return Goals.document(judgment, Inputs.system(inputs.system));
        }
        Document full = Goals.document(judgment, Systems.named("nk"));
        String printed = Printer.whole().text(Objects.requireNonNull(full.goal()));
        return printed.matches("[^∧∨⊥⊤]*") ? Goals.document(judgment, Systems.named("cpl")) : full;
    }

    /** A derivation that is {@code alone} in the run has all cores to itself, and is drawn with its trees. */
    private void compare(
            String name,
            Supplier<Document> input,
            boolean alone,
            Results results,
            Progress progress,
            Terminal terminal) {
        try {
            progress.working(name);
            Document document = input.get();
            Checked given = TranslateCommand.source(document, terminal);
            Checked source = simplify
                    ? Failure.in(
                            document.place(),
                            () -> Translations.find("simplify", given.system()).apply(given))
                    : given;
            boolean keep = drawn && alone;
            List<Comparison.Row> rows = new ArrayList<>(List.of(row(Comparison.SOURCE, source, keep)));
            List<Translation> chosen = Failure.in(document.place(), () -> translations(source.system()));
            Function<Translation, Translated> translate = translation -> {
                progress.working(name + ": " + translation.name());
                return Failure.in(document.place(), () -> translated(name, source, translation, keep));
            };
            Batch.run(chosen, alone ? fittingInMemory(rows.get(0).size()) : 1, translate, translated -> {
                translated.row().ifPresent(rows::add);
                results.addAll(translated.remarks());
            });
            if (chosen.isEmpty()) {
                results.notes().add(name + ": " + nothingToCompare(source.system()));
            }
            results.comparisons().add(new Comparison(name, rows));
        } catch (Failure e) {
            results.failures().add(e);
        }
    }

    private static int fittingInMemory(Size source) {
        BigInteger heap = BigInteger.valueOf(Runtime.getRuntime().maxMemory());
        return heap.divide(source.steps().multiply(BYTES_PER_STEP))
                .min(BigInteger.valueOf(Integer.MAX_VALUE))
                .intValue();
    }

    /** A limit costs only this row. So does a refusal, unless the translation was asked for by name. */
    private Translated translated(String file, Checked source, Translation translation, boolean keep) {
        Results results = new Results();
        try {
            return new Translated(Optional.of(row(translation.name(), translation.apply(source), keep)), results);
        } catch (LimitReached e) {
            results.failures()
                    .add(new Failure(Report.of(file, new LimitReached(translation.name() + " " + e.reason()))));
        } catch (Refusal e) {
            if (names.stream().anyMatch(translation.name()::equalsIgnoreCase)) {
                throw e;
            }
            results.notes().add(file + ": left out " + translation.name() + ": " + e.reason());
        }
        return new Translated(Optional.empty(), results);
    }

    private static String nothingToCompare(ProofSystem system) {
        List<String> others =
                Translations.from(system).stream().map(Translation::name).toList();
        return others.isEmpty()
                ? "there is no translation of " + system.name()
                : "a translation of " + system.name() + " is shown only by name; try --with " + Words.or(others);
    }

    private List<Translation> translations(ProofSystem system) {
        List<Translation> chosen = new ArrayList<>();
        if (names.isEmpty()) {
            Translations.from(system).stream()
                    .filter(translation -> translation.listing() == Translation.Listing.BY_DEFAULT)
                    .forEach(chosen::add);
        }
        for (String name : names) {
            if (name.equalsIgnoreCase(ALL)) {
                Translations.from(system).stream()
                        .filter(translation -> translation.listing() != Translation.Listing.NEVER)
                        .forEach(chosen::add);
            } else {
                chosen.add(Translations.find(name, system));
            }
        }
        return chosen.stream().distinct().toList();
    }

    private static Comparison.Row row(String translation, Checked derivation, boolean keep) {
        return new Comparison.Row(
                translation,
                Size.of(derivation.verdict()),
                derivation.system().name(),
                Printer.brief().text(derivation.conclusion()),
                keep ? derivation : null);
    }
}
