package notnot.cli;

import java.util.List;
import java.util.stream.Collectors;
import notnot.explain.RuleFigure;
import notnot.explain.TypeFaults;
import notnot.kernel.ProofSystem;
import notnot.kernel.Rule;
import notnot.systems.Legend;
import notnot.text.JsonText;
import notnot.text.Unreadable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "List the systems, translations and limits, or show one system's rules.", sortOptions = false)
final class RulesCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "SYSTEM",
            completionCandidates = Completion.SystemNames.class,
            description = "A built-in name, or the path of a system file.")
    @Nullable
    String system;

    @Option(names = "--json", description = "As JSON; for a system, as a system file.")
    boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write. A picture's name typesets the rules.")
    @Nullable
    String out;

    @Mixin
    Pictures pictures = new Pictures();

    @Override
    int run(Terminal terminal) {
        Output output = new Output(out, terminal);
        boolean asJson = json || output.extension().equals("json");
        boolean asText = List.of("", "txt").contains(output.extension());
        if (system == null && !asJson && !asText) {
            throw new Unreadable("name the system whose rules are to be drawn");
        }
        if (system == null) {
            output.text(asJson ? Overview.json() : Overview.text());
        } else if (asJson) {
            output.text(JsonText.indented(Inputs.system(system).description().definition(), "") + "\n");
        } else if (asText) {
            output.text(figures(Inputs.system(system)));
        } else {
            pictures.rules(Inputs.system(system), output);
        }
        return 0;
    }

    private static String figures(ProofSystem system) {
        ProofSystem.Description about = system.description();
        StringBuilder text = new StringBuilder(about.name());
        text.append(about.title().isEmpty() ? "" : ": " + about.title());
        text.append(about.source().isEmpty() ? "" : " (" + about.source() + ")").append('\n');
        TypeFaults.properties(system)
                .forEach(line -> text.append("  ").append(line).append('\n'));
        Legend.lines(system).forEach(line -> text.append("  ").append(line).append('\n'));
        for (Rule rule : system.rules()) {
            text.append('\n');
            String remark = rule.isDerived() ? "   (derived)" : "";
            for (String line : RuleFigure.lines(rule)) {
                text.append("  ")
                        .append(line)
                        .append(line.startsWith("─") ? remark : "")
                        .append('\n');
            }
        }
        return text.toString().lines().map(ReportText::safe).collect(Collectors.joining("\n", "", "\n"));
    }
}
