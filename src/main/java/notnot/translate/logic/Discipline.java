package notnot.translate.logic;

/** Which rules an annotation is inferred for. */
public enum Discipline {
    /** Im's: ¬ has no annotation, so every ¬E is a jump, with the effect N. */
    CONTINUATIONS,
    /** That of nk-annotated: ¬ is annotated like ⊃, so an intuitionistic ¬E can be T. */
    REFUTATIONS,
    /** ∧ and ∨ are annotated too. Under a connective that is N, every argument is a suspended computation. */
    BY_NAME,
    /** Contra, ⊥E and every proof of ⊥ are T, since a contradiction needs no continuation. */
    TRIVIAL_CONTRADICTIONS
}
