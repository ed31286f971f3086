package notnot.kernel;

/** A side condition of a rule. It is asked once the step's letters are known, and is false if one is not. */
public interface Condition {
    /** As the rule prints it. */
    String text();

    boolean holds(Reading reading);

    /** Whether it looks at a context, and so cannot be judged where the contexts are unknown. */
    default boolean readsContexts() {
        return false;
    }

    /** Whether it is asked only once the steps above are known not to be wrong, as a conversion is. */
    default boolean waitsForPremises() {
        return false;
    }
}
