package notnot;

/** What is known about an input. */
public enum Status {
    /** Every step is an instance of its rule. */
    VALID,
    /** Some step is not; or a goal has no derivation, or a derivation no such translation. */
    INVALID,
    /** Only holes are missing. */
    INCOMPLETE,
    /** The input is not a derivation, or a name or an option is unknown. */
    UNREADABLE,
    /** A limit was reached, so the input is known neither to be right nor to be wrong. */
    UNDECIDED
}
