package notnot.translate.programs;

import java.util.List;
import notnot.proof.Assumption;
import notnot.proof.Theory;

/**
 * A typing derivation as a proof.
 *
 * @param constants the last hypotheses of the main theorem; those before them are the context's variables
 */
record Program(Theory theory, List<Assumption> constants) {}
