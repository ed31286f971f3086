package notnot.translate;

import java.util.function.Function;
import java.util.function.Predicate;
import notnot.kernel.Checked;
import notnot.kernel.Checker;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.limits.DeepStack;

/**
 * A named way from the derivations of some systems to derivations. Several may share a name, for different systems.
 *
 * @param systems from where to where, in words
 * @param source whose it is, or what it does
 * @param build makes the derivation, with the end judgment that the theorem promises as its goal
 */
public record Translation(
        String name,
        String systems,
        String source,
        Listing listing,
        Predicate<ProofSystem> accepts,
        Function<Checked, Derivation> build) {
    /** When {@code compare} shows it without being asked by name. */
    public enum Listing {
        BY_DEFAULT,
        UNDER_ALL,
        NEVER
    }

    public static Translation unlisted(
            String name,
            String systems,
            String source,
            Predicate<ProofSystem> accepts,
            Function<Checked, Derivation> build) {
        return new Translation(name, systems, source, Listing.NEVER, accepts, build);
    }

    /** The translation, checked by the kernel; or a {@link Refusal} if this derivation has none. */
    public Checked apply(Checked from) {
        return DeepStack.call(() -> {
            Derivation built = build.apply(from);
            if (built.goal() == null) {
                throw new IllegalStateException(name + " promised no end judgment");
            }
            String title = from.verdict().derivation().title();
            return Checker.certify(built.titled(title == null ? null : title + " (" + name + ")", built.note()));
        });
    }
}
