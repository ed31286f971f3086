package notnot.cli;

import notnot.catalog.Derivers;
import notnot.catalog.Machines;
import notnot.catalog.Translations;
import notnot.eval.Machine;
import notnot.eval.Stuck;
import notnot.explain.Explanation;
import notnot.formats.Document;
import notnot.kernel.Checked;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.text.Unreadable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Evaluate the term of a derivation or a goal, and print its value.", sortOptions = false)
final class RunCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE|TERM",
            description = "A typing derivation, a goal, or a proof in one of the logics; - for standard input."
                    + " With --system, the term itself.")
    String argument = "";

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
        Document document = Goals.fileOrGoal(argument, inputs, terminal);
        try {
            terminal.out().line(Failure.in(document.place(), () -> value(document, terminal)));
        } catch (Stuck e) {
            throw Failure.at(document.place(), Step.NOWHERE, Explanation.of(e.reason()));
        }
        return 0;
    }

    private String value(Document document, Terminal terminal) {
        Machine.Options options = new Machine.Options(top, byName, trace ? terminal.out()::line : null);
        boolean isGoal = document.derivation() == null;
        if (isGoal && Derivers.find(document.system()).isEmpty()) {
            // Nothing infers this system's typings, so its machine takes the term untyped.
            return machine(document.system()).run(document.requireGoal(), options);
        }
        Checked program = withTerms(isGoal ? Goals.derived(document, terminal) : Inputs.checked(document));
        return machine(program.system()).run(program.conclusion(), options);
    }

    private static Checked withTerms(Checked derivation) {
        return Translations.from(derivation.system()).stream()
                .filter(translation -> translation.name().equals("terms"))
                .findFirst()
                .map(terms -> terms.apply(derivation))
                .orElse(derivation);
    }

    private static Machine machine(ProofSystem system) {
        return Machines.of(system)
                .orElseThrow(() -> new Unreadable("notnot has no machine that runs " + system.name()));
    }
}
