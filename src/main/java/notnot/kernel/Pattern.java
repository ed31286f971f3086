package notnot.kernel;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An expression or context entry of a rule, in which letters stand for anything. */
public sealed interface Pattern {
    /** The patterns directly inside it. */
    default List<Pattern> inner() {
        if (this instanceof Node node) {
            return node.args();
        }
        if (this instanceof Binder binder) {
            return List.of(binder.variable(), binder.body());
        }
        if (this instanceof Substitution substitution) {
            return List.of(substitution.target(), substitution.variable(), substitution.value());
        }
        Pattern only =
                this instanceof Vacuous vacuous ? vacuous.body() : this instanceof Entries all ? all.each() : null;
        return only == null ? List.of() : List.of(only);
    }

    /** It and all that is inside it. */
    default Stream<Pattern> all() {
        return Stream.concat(Stream.of(this), inner().stream().flatMap(Pattern::all));
    }

    default Stream<Letter> letters() {
        return all().filter(Letter.class::isInstance).map(Letter.class::cast);
    }

    /** Any expression; or, for a letter that ranges over variables, any name. */
    record Letter(String text, int slot, boolean variable) implements Pattern {}

    /**
     * Any number of context entries.
     *
     * @param each what is made of each entry, as in {@code □Γ}, with the letter's slot standing for the entry
     */
    record Entries(String text, int slot, @Nullable Pattern each) implements Pattern {}

    record Node(String operator, List<Pattern> args) implements Pattern {}

    /** The scope of a variable, which must not already be free in it. */
    record Binder(Letter variable, Pattern body) implements Pattern {}

    /** The scope of a variable that does not occur, as in {@code A → B} for a product. */
    record Vacuous(Pattern body) implements Pattern {}

    /** {@code M{x := N}}: computed once its letters are known or guessed. */
    record Substitution(Pattern target, Letter variable, Pattern value) implements Pattern {}
}
