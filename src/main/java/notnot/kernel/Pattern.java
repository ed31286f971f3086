package notnot.kernel;

import java.util.List;

/** An expression or context entry of a rule, in which letters stand for anything. */
public sealed interface Pattern {
    /** Any expression; or, for a letter that ranges over variables, any name. */
    record Letter(String text, int slot, boolean variable) implements Pattern {}

    /** Any number of context entries. */
    record Entries(String text, int slot) implements Pattern {}

    record Node(String operator, List<Pattern> args) implements Pattern {}

    /** The scope of a variable, which must not already be free in it. */
    record Binder(Letter variable, Pattern body) implements Pattern {}

    /** The scope of a variable that does not occur, as in {@code A → B} for a product. */
    record Vacuous(Pattern body) implements Pattern {}

    /** {@code M{x := N}}: never taken apart, only computed once its letters are known. */
    record Substitution(Pattern target, Letter variable, Pattern value) implements Pattern {}
}
