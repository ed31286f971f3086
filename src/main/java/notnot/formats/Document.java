package notnot.formats;

import java.util.Objects;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.syntax.Judgment;
import notnot.syntax.Parser;
import notnot.syntax.SyntaxError;
import notnot.text.Place;
import notnot.text.Source;
import notnot.text.Unreadable;
import org.jspecify.annotations.Nullable;

/**
 * What was read from one file, or from one tree of a file: a derivation, a goal, or both.
 *
 * @param place where it starts; the offsets of its steps are in the same source
 */
public record Document(
        Place place,
        ProofSystem system,
        @Nullable Derivation derivation,
        @Nullable Judgment goal,
        @Nullable String title,
        @Nullable String note) {
    public static Document of(Place place, Derivation derivation) {
        return new Document(
                place, derivation.system(), derivation, derivation.goal(), derivation.title(), derivation.note());
    }

    /** A goal that is the whole text of the source. */
    public static Document goal(Source source, ProofSystem system) {
        try {
            Judgment goal = new Parser(system.notation()).goal(source.text()).standingAlone();
            return new Document(source.at(0), system, null, goal, null, null);
        } catch (SyntaxError e) {
            throw new Unreadable(e.reason(), source.at(e.offset()));
        }
    }

    public Judgment requireGoal() {
        return Objects.requireNonNull(goal);
    }

    public Derivation requireDerivation() {
        if (derivation == null) {
            throw new Unreadable("there is a goal here but no derivation; `notnot derive` builds one", place);
        }
        return derivation;
    }
}
