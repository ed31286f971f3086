package notnot.cli;

import notnot.catalog.Machines;
import notnot.catalog.Translations;
import notnot.eval.Machine;
import notnot.eval.Stuck;
import notnot.explain.Explanation;
import notnot.formats.Document;
import notnot.kernel.Checked;
import notnot.kernel.Step;
import notnot.text.Unreadable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Evaluate the term of a derivation or a goal, and print its value.", sortOptions = false)
final class RunCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "A typing derivation, a goal with a term, or a proof in one of the logics; - for standard input.")
    String file = "";

    @Option(names = "--trace", description = "Show each reduction with its evaluation context.")
    boolean trace;

    @Option(names = "--top", description = "First apply the term to the identity continuation.")
    boolean top;

    @Option(names = "--by-name", description = "Pass arguments unevaluated.")
    boolean byName;

    @Mixin
    Inputs inputs = new Inputs();

    @Override
    int run(Terminal terminal) {
        Document document = inputs.document(file, terminal);
        Checked typed = document.derivation() == null ? Goals.derived(document, terminal) : Inputs.checked(document);
        Machine.Options options = new Machine.Options(top, byName, trace ? terminal.out()::line : null);
        try {
            terminal.out().line(Failure.in(document.place(), () -> value(typed, options)));
        } catch (Stuck e) {
            throw Failure.at(document.place(), Step.NOWHERE, Explanation.of(e.reason()));
        }
        return 0;
    }

    private static String value(Checked derivation, Machine.Options options) {
        Checked program = Translations.from(derivation.system()).stream()
                .filter(translation -> translation.name().equals("terms"))
                .findFirst()
                .map(terms -> terms.apply(derivation))
                .orElse(derivation);
        return Machines.of(program.system())
                .orElseThrow(() -> new Unreadable(
                        "notnot has no machine that runs " + program.system().name()))
                .run(program.conclusion(), options);
    }
}
