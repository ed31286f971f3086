package notnot.cli;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import notnot.catalog.Derivers;
import notnot.derive.Answer;
import notnot.explain.Explanation;
import notnot.explain.Report;
import notnot.formats.Document;
import notnot.kernel.Checked;
import notnot.kernel.Checker;
import notnot.kernel.ProofSystem;
import notnot.kernel.Status;
import notnot.kernel.Verdict;
import notnot.text.Source;
import notnot.text.Unreadable;
import notnot.text.Words;

/** Goals, from a file or the command line, and their derivations. */
final class Goals {
    private Goals() {}

    /** A goal from the command line, which messages call "goal". */
    static Document document(String judgment, ProofSystem system) {
        return Document.goal(new Source("goal", judgment), system);
    }

    /** An argument that is no file, and does not look like the name of one, is a judgment of {@code --system}. */
    static Document fileOrGoal(String argument, Inputs inputs, Terminal terminal) {
        if (argument.equals(Inputs.STANDARD_INPUT)
                || new File(argument).exists()
                || argument.matches("(?i)[^\\s\\\\λ]*\\w\\.(json|gz|tex|md|p|tptp|txt)")) {
            return inputs.document(argument, terminal);
        }
        if (inputs.system == null) {
            throw new Unreadable(
                    "there is no file " + Words.quote(argument) + "; for a judgment, name its system with --system");
        }
        return document(argument, Inputs.system(inputs.system));
    }

    /** A goal that has no derivation is a failure, with the evidence. */
    static Checked derived(Document document, Terminal terminal) {
        return derived(document, () -> document, terminal);
    }

    /** A tree that names no system is taken in its classical reading if its holes need that. */
    static Checked derived(Document document, Supplier<Document> classical, Terminal terminal) {
        Answer answer = Failure.in(document.place(), () -> answer(document));
        if (answer instanceof Answer.Impossible && document.derivation() != null) {
            Document stronger = classical.get();
            if (!stronger.system().name().equals(document.system().name())) {
                Checked filled = derived(stronger, terminal);
                terminal.err()
                        .line("the holes cannot be filled in "
                                + document.system().name() + ", so the tree is read in "
                                + stronger.system().name());
                return filled;
            }
        }
        if (answer instanceof Answer.Impossible none) {
            throw Failure.at(document.place(), none.offset(), new Explanation(none.reason(), none.evidence(), null));
        }
        Answer.Found found = (Answer.Found) answer;
        found.notes().forEach(note -> terminal.err().line(ReportText.safe(note)));
        return found.derivation().titled(document.title(), document.note());
    }

    private static Answer answer(Document document) {
        if (document.derivation() == null) {
            return Derivers.of(document.system()).derive(document.system(), Objects.requireNonNull(document.goal()));
        }
        Verdict verdict = Checker.check(document.requireDerivation());
        if (verdict.status() == Status.INCOMPLETE) {
            return Derivers.of(document.system()).fill(verdict);
        }
        Checked whole = verdict.checked().orElseThrow(() -> new Failure(Report.of(document.place(), verdict)));
        return new Answer.Found(whole, List.of("the derivation has no holes to fill"));
    }
}
