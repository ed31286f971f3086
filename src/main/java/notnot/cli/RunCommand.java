package notnot.cli;

import notnot.text.Unreadable;
import picocli.CommandLine.Command;

@Command(description = "Evaluate the term of a derivation.", sortOptions = false)
final class RunCommand extends Subcommand {
    @Override
    int run(Terminal terminal) {
        throw new Unreadable("run is not supported");
    }
}
