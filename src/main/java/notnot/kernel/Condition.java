package notnot.kernel;

import java.util.List;

/** A side condition of a rule. It is asked once the step's letters are known, and is false if one is not. */
public interface Condition {
    /** As the rule prints it. */
    String text();

    boolean holds(Reading reading);

    /** What it looks at. Where the contexts are unknown, it is asked only if these are known all the same. */
    List<Pattern> operands();

    /** Whether it is asked only once the steps above are known not to be wrong, as a conversion is. */
    default boolean waitsForPremises() {
        return false;
    }
}
