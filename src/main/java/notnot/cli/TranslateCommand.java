package notnot.cli;

import java.util.ArrayList;
import java.util.List;
import notnot.catalog.Translations;
import notnot.formats.Document;
import notnot.kernel.Checked;
import notnot.limits.Limit;
import notnot.measure.Size;
import notnot.syntax.Judgment;
import notnot.syntax.Printer;
import notnot.text.Unreadable;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Translate a derivation into a new, checked one.", sortOptions = false)
final class TranslateCommand extends Subcommand {
    enum Shown {
        DERIVATION,
        JUDGMENT,
        TERM
    }

    @Parameters(paramLabel = "FILE", description = "A derivation or a goal, or - for standard input.")
    String file = "";

    @Option(
            names = "--with",
            completionCandidates = Completion.TranslationNames.class,
            required = true,
            split = ",",
            paramLabel = "NAME",
            description = "The translation; several are applied in turn. `notnot rules` lists them.")
    List<String> translations = new ArrayList<>();

    @Option(names = "--show", paramLabel = "WHAT", description = "derivation (default), its end judgment, or its term.")
    Shown shown = Shown.DERIVATION;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write; .json.gz is zipped.")
    @Nullable
    String out;

    @Mixin
    Inputs inputs = new Inputs();

    @Override
    int run(Terminal terminal) {
        translations.forEach(Translations::known);
        inputs.classical = translations.stream().limit(1).anyMatch(Translations::isClassical);
        Document document = inputs.document(file, terminal);
        Checked result = Failure.in(document.place(), () -> translated(source(document, terminal)));
        Output output = new Output(out, terminal);
        Judgment end = result.conclusion();
        switch (shown) {
            case DERIVATION -> output.derivation(result.verdict());
            case JUDGMENT -> output.text(whole(end).text(end) + "\n");
            case TERM -> output.text(whole(end).text(end.form().parts().get(0), end.part(0)) + "\n");
        }
        if (out != null) {
            terminal.err().line(describe(out, result));
        }
        return 0;
    }

    /** A file with only a goal stands for the derivation that {@code derive} finds. */
    static Checked source(Document document, Terminal terminal) {
        return document.derivation() == null ? Goals.derived(document, terminal) : Inputs.checked(document);
    }

    static String describe(String file, Checked result) {
        return ReportText.safe(file + ": " + Words.count(Size.steps(result.verdict()), "step") + " in "
                + result.system().name() + ": " + Printer.brief().text(result.conclusion()));
    }

    private Checked translated(Checked source) {
        Checked result = source;
        for (String name : translations) {
            result = Translations.find(name, result.system()).apply(result);
        }
        if (shown == Shown.TERM
                && !result.conclusion().form().parts().get(0).name().equals("term")) {
            if (Translations.from(result.system()).stream()
                    .noneMatch(known -> known.name().equals("terms"))) {
                throw new Unreadable(
                        "the judgments of " + result.system().name() + " have no term; try --show judgment");
            }
            return Translations.find("terms", result.system()).apply(result);
        }
        return result;
    }

    private static Printer whole(Judgment judgment) {
        judgment.parts().forEach(part -> Limit.PRINTED.require(part.size()));
        judgment.contexts().forEach(context -> context.entries().forEach(entry -> Limit.PRINTED.require(entry.size())));
        return Printer.whole();
    }
}
