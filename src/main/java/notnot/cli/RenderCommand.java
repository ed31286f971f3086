package notnot.cli;

import java.util.ArrayList;
import java.util.List;
import notnot.catalog.Translations;
import notnot.explain.Report;
import notnot.formats.Document;
import notnot.kernel.Checked;
import notnot.kernel.Verdict;
import notnot.render.Picture;
import notnot.render.tree.Style;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Draw a derivation.", sortOptions = false)
final class RenderCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A derivation, or - for standard input.")
    String file = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write: .svg, .png, .pdf, .tex, .txt, .dot or .html.")
    @Nullable
    String out;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "svg, png, pdf, ebproof (or latex), bussproofs, text, dot or html; by default that of OUT, or text.")
    @Nullable
    String format;

    @Option(
            names = "--with",
            split = ",",
            paramLabel = "NAME",
            description = "Draw this translation; several are applied in turn.")
    List<String> translations = new ArrayList<>();

    @Option(names = "--terms", description = "Show the proof terms of a logical derivation.")
    boolean terms;

    @Option(names = "--watch", description = "Draw again whenever the file is saved.")
    boolean watch;

    @Mixin
    Pictures pictures = new Pictures();

    @Mixin
    Inputs inputs = new Inputs();

    @Override
    int run(Terminal terminal) {
        translations.forEach(Translations::known);
        Output output = new Output(out, terminal);
        Picture picture = pictures.picture(format, output, Style.Kind.SEQUENT);
        return watch
                ? new Watch(List.of(file), terminal, () -> draw(picture, output)).untilInterrupted()
                : draw(picture, output);
    }

    private int draw(Picture picture, Output output) {
        Document document = inputs.document(file, output.terminal());
        Verdict verdict = translations.isEmpty() && !terms
                ? Inputs.verdict(document)
                : Failure.in(
                        document.place(),
                        () -> translated(Inputs.checked(document)).verdict());
        return Failure.in(document.place(), () -> {
            output.write(stream -> picture.derivation(verdict, stream));
            return verdict.faults().isEmpty()
                    ? 0
                    : new Failure(Report.of(document.place(), verdict)).print(output.terminal());
        });
    }

    private Checked translated(Checked source) {
        Checked result = source;
        for (String name : translations) {
            result = Translations.find(name, result.system()).apply(result);
        }
        boolean hasTerms = result.conclusion().form().parts().stream()
                .anyMatch(sort -> sort.name().equals("term"));
        return terms && !hasTerms ? Translations.find("terms", result.system()).apply(result) : result;
    }
}
