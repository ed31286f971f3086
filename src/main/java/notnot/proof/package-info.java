/** Propositional proofs as terms: what translations and search build, before the kernel sees it. */
@NullMarked
package notnot.proof;

import org.jspecify.annotations.NullMarked;
