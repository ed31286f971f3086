package notnot;

import java.util.List;
import java.util.function.Supplier;
import notnot.catalog.Translations;
import notnot.explain.Explanation;
import notnot.explain.Report;
import notnot.formats.json.DerivationWriter;
import notnot.kernel.Checked;
import notnot.kernel.Verdict;
import notnot.render.Options;
import notnot.syntax.Printer;
import notnot.text.Place;
import notnot.translate.Refusal;

/** A derivation with the kernel's verdict on it. It is immutable and safe to share between threads. */
public final class Derivation {
    private final Notnot maker;
    private final Place start;
    private final Verdict verdict;

    Derivation(Notnot maker, Place start, Verdict verdict) {
        this.maker = maker;
        this.start = start;
        this.verdict = verdict;
    }

    /** The verdict, which is never {@link Status#UNREADABLE}. */
    public Status status() {
        return Status.valueOf(verdict.status().name());
    }

    /** Every wrong step and hole, in written order; none if the derivation is valid. */
    public List<Problem> problems() {
        return guarded(() -> Problem.of(Report.of(start, verdict)));
    }

    /** The name of its system. */
    public String system() {
        return verdict.system().name();
    }

    /** The judgment that it ends in, cut at 2,000 characters. */
    public String conclusion() {
        return guarded(() -> Printer.brief().text(verdict.conclusion()));
    }

    /** Its exact size. */
    public Size size() {
        return guarded(() -> new Size(notnot.measure.Size.of(verdict)));
    }

    /**
     * A new, valid derivation, as {@code notnot translate --with} makes it.
     *
     * @throws NotnotException if this derivation is not valid, the translation does not apply, or a limit is reached
     */
    public Derivation translate(String translation) {
        return guarded(() -> {
            Checked source = verdict.checked().orElseThrow(() -> new NotnotException(Report.of(start, verdict)));
            try {
                return new Derivation(
                        maker,
                        start,
                        Translations.find(translation, source.system())
                                .apply(source)
                                .verdict());
            } catch (Refusal e) {
                throw new NotnotException(Report.refused(start, e.offset(), Explanation.of(e.reason())));
            }
        });
    }

    /** The derivation as a JSON file's text. */
    public String toJson() {
        return guarded(() -> DerivationWriter.text(verdict));
    }

    /** Its picture, with any wrong steps marked. */
    public Picture picture() {
        return new Picture(this, Options.DEFAULT);
    }

    /** Its status, system and conclusion. */
    @Override
    public String toString() {
        return status() + " in " + system() + ": " + conclusion();
    }

    Verdict verdict() {
        return verdict;
    }

    <T> T guarded(Supplier<T> work) {
        return maker.guarded(start.source().name(), work);
    }
}
