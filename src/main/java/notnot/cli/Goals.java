package notnot.cli;

import java.util.List;
import java.util.Objects;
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

/** Goals, from a file or the command line, and their derivations. */
final class Goals {
    private Goals() {}

    static Document document(String judgment, ProofSystem system) {
        return Document.goal(new Source("goal", judgment), system);
    }

    /** A goal that has no derivation is a failure, with the evidence. */
    static Checked derived(Document document, Terminal terminal) {
        Answer answer = Failure.in(document.place(), () -> answer(document));
        if (answer instanceof Answer.Impossible none) {
            throw Failure.at(document.place(), none.offset(), new Explanation(none.reason(), none.evidence(), null));
        }
        Answer.Found found = (Answer.Found) answer;
        found.notes().forEach(note -> terminal.err().line(ReportText.safe(note)));
        String title = document.title();
        return title == null ? found.derivation() : found.derivation().titled(title);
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
