package notnot.cli;

import notnot.text.Unreadable;
import picocli.CommandLine.Command;

@Command(description = "Draw a derivation.", sortOptions = false)
final class RenderCommand extends Subcommand {
    @Override
    int run(Terminal terminal) {
        throw new Unreadable("render is not supported");
    }
}
