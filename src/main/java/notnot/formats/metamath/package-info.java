/** Metamath's pmproofs.txt: Hilbert proofs by condensed detachment. */
@NullMarked
package notnot.formats.metamath;

import org.jspecify.annotations.NullMarked;
