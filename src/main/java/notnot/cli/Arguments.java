package notnot.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import notnot.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line and runs the subcommand. */
final class Arguments {
    private static final List<String> COMMANDS =
            List.of("check", "translate", "compare", "render", "derive", "import", "run", "rules");

    private Arguments() {}

    static int run(String[] args, Terminal terminal) {
        boolean named = args.length > 0 && COMMANDS.contains(args[0]);
        if (!named && args.length > 0 && !args[0].startsWith("-")) {
            terminal.err().line("notnot: " + Words.unknown("command", args[0], COMMANDS));
            return Main.USAGE;
        }
        // Each annotated subcommand is slow to register, so only the one that is called is.
        CommandLine line = commandLine(named ? List.of(args[0]) : COMMANDS);
        try {
            ParseResult parsed = line.parseArgs(args);
            ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
            if (last.isVersionHelpRequested()) {
                terminal.out().line("notnot " + version());
                return 0;
            }
            if (last.commandSpec().userObject() instanceof Subcommand command && !last.isUsageHelpRequested()) {
                return command.execute(terminal);
            }
            Terminal.Stream to = last.isUsageHelpRequested() ? terminal.out() : terminal.err();
            to.print(last.commandSpec().commandLine().getUsageMessage(to.coloured() ? Ansi.ON : Ansi.OFF));
            return last.isUsageHelpRequested() ? 0 : Main.USAGE;
        } catch (ParameterException e) {
            StringWriter suggestions = new StringWriter();
            UnmatchedArgumentException.printSuggestions(e, new PrintWriter(suggestions));
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            terminal.err().line(command + ": " + e.getMessage() + "\n" + suggestions + "See `" + command + " --help`.");
            return Main.USAGE;
        }
    }

    static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    private static CommandLine commandLine(List<String> commands) {
        CommandSpec root = CommandSpec.create().name("notnot").mixinStandardHelpOptions(true);
        root.usageMessage()
                .description("Checks, translates, compares and draws proof derivations.")
                .footer(
                        "",
                        "Exit codes: 0 valid, 1 invalid or incomplete, 2 unreadable input or a wrong command line,",
                        "3 undecided (a limit was reached), 70 internal error.");
        CommandLine line = new CommandLine(root);
        commands.forEach(name -> line.addSubcommand(name, subcommand(name)));
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100);
    }

    private static Subcommand subcommand(String name) {
        return switch (name) {
            case "check" -> new CheckCommand();
            case "translate" -> new TranslateCommand();
            case "compare" -> new CompareCommand();
            case "render" -> new RenderCommand();
            case "derive" -> new DeriveCommand();
            case "import" -> new ImportCommand();
            case "run" -> new RunCommand();
            default -> new RulesCommand();
        };
    }

    private static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
