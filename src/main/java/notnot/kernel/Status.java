package notnot.kernel;

/** What the checker found, from best to worst: a derivation has the worst status of its steps. */
public enum Status {
    VALID,
    INCOMPLETE,
    UNDECIDED,
    INVALID
}
