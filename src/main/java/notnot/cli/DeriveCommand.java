package notnot.cli;

import notnot.formats.Document;
import notnot.kernel.Checked;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Build a derivation of a goal, or fill the holes of one.", sortOptions = false)
final class DeriveCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE|JUDGMENT",
            description = "A file with a goal or with holes; or, with --system, the judgment itself.")
    String argument = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write.")
    @Nullable
    String out;

    @Mixin
    Inputs inputs = new Inputs();

    @Override
    int run(Terminal terminal) {
        Document document = Goals.fileOrGoal(argument, inputs, terminal);
        Checked result = Goals.derived(document, () -> classical(terminal), terminal);
        new Output(out, terminal).derivation(result.verdict());
        if (out != null) {
            terminal.err().line(TranslateCommand.describe(out, result));
        }
        return 0;
    }

    private Document classical(Terminal terminal) {
        inputs.classical = true;
        return inputs.document(argument, terminal);
    }
}
