package notnot.cli;

import java.io.File;
import notnot.formats.Document;
import notnot.kernel.Checked;
import notnot.text.Unreadable;
import notnot.text.Words;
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
        boolean isFile = argument.equals(Inputs.STANDARD_INPUT)
                || new File(argument).exists()
                || argument.matches("\\S*\\w\\.(json|gz|tex|md|p|txt)");
        if (!isFile && inputs.system == null) {
            throw new Unreadable("there is no file " + Words.quote(argument)
                    + "; to derive a judgment, name its system, as in --system nk");
        }
        Document document = isFile || inputs.system == null
                ? inputs.document(argument, terminal)
                : Goals.document(argument, Inputs.system(inputs.system));
        Checked result = Goals.derived(document, terminal);
        new Output(out, terminal).derivation(result.verdict());
        if (out != null) {
            terminal.err().line(TranslateCommand.describe(out, result));
        }
        return 0;
    }
}
