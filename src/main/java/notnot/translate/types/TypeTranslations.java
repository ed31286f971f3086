package notnot.translate.types;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import notnot.derive.types.Erasure;
import notnot.derive.types.IllTyped;
import notnot.derive.types.Lemmas;
import notnot.derive.types.Statement;
import notnot.derive.types.Typer;
import notnot.kernel.Checked;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.systems.PureTypeSystems;
import notnot.systems.Specification;
import notnot.text.Words;
import notnot.translate.Refusal;
import notnot.translate.Translation;
import notnot.translate.Translation.Listing;

/**
 * The translations of the pure type systems. All but erasure translate the end judgment, with its domains read off the
 * derivation, and derive the result; that also supplies the conversions which dependent types call for.
 */
public final class TypeTranslations {
    private static final String PAPER = "Barthe et al., ";
    private static final Predicate<ProofSystem> PURE = PureTypeSystems::isPure;
    private static final Predicate<ProofSystem> FREE = PURE.and(PureTypeSystems::isDomainFree);
    private static final Predicate<ProofSystem> FULL = PURE.and(FREE.negate());

    private static final Translation ERASE =
            translation("erase", "PTS → df-PTS", "Definition 16", Listing.NEVER, FULL, TypeTranslations::erase);
    private static final Translation DECORATE =
            translation("decorate", "df-PTS → PTS", "Proposition 3", Listing.NEVER, FREE, TypeTranslations::decorate);
    private static final Translation CPS =
            translation("cps", "PTS → PTS", "Figures 7, 15 and 17", Listing.BY_DEFAULT, PURE, TypeTranslations::cps);

    public static final List<Translation> ALL = List.of(
            CPS,
            translation(
                    "cps-optimized", "PTS → PTS", "Figure 8", Listing.BY_DEFAULT, PURE, TypeTranslations::optimized),
            translation(
                    "cps-indirect", "PTS → PTS", "section 6.3", Listing.UNDER_ALL, FULL, TypeTranslations::indirect),
            translation("direct-style", "PTS → PTS", "Figure 13", Listing.NEVER, PURE, TypeTranslations::directStyle),
            ERASE,
            DECORATE);

    private TypeTranslations() {}

    private static Translation translation(
            String name,
            String systems,
            String source,
            Listing listing,
            Predicate<ProofSystem> accepts,
            Function<Checked, Derivation> build) {
        return new Translation(name, systems, PAPER + source, listing, accepts, build);
    }

    private static Derivation cps(Checked source) {
        boolean domainFree = PureTypeSystems.isDomainFree(source.system());
        return continuationPassing("cps", source, domainFree ? Cps.Variant.PLAIN : Cps.Variant.NORMAL_DOMAINS);
    }

    private static Derivation optimized(Checked source) {
        return continuationPassing("cps-optimized", source, Cps.Variant.OPTIMIZED);
    }

    private static Derivation continuationPassing(String name, Checked source, Cps.Variant variant) {
        ProofSystem system = source.system();
        requireReach(name, system, PureTypeSystems.isDomainFree(system));
        return Typer.derivation(system, Cps.translate(system, Decoration.of(source), variant));
    }

    private static Derivation indirect(Checked source) {
        requireReach("cps-indirect", source.system(), true);
        return decorate(CPS.apply(ERASE.apply(source)));
    }

    private static Derivation directStyle(Checked source) {
        requireReach("direct-style", source.system(), PureTypeSystems.isDomainFree(source.system()));
        try {
            return Typer.derivation(source.system(), DirectStyle.translate(source));
        } catch (IllTyped e) {
            throw new Refusal(
                    "the term has the shape of a CPS term but not its types (Figures 10 and 11): in direct style, "
                            + e.why().line());
        }
    }

    private static Derivation erase(Checked source) {
        ProofSystem target = PureTypeSystems.variant(source.system(), true);
        return Lemmas.derivation(target, Steps.typing(source), Statement.of(source.conclusion()));
    }

    private static Derivation decorate(Checked source) {
        require("decorate", "functional", source.system(), Specification::notFunctional);
        Statement decorated = Decoration.of(source);
        if (!new Erasure().of(decorated).equals(Statement.of(source.conclusion()))) {
            throw new IllegalStateException("a decoration does not erase to its source");
        }
        try {
            return Typer.derivation(PureTypeSystems.variant(source.system(), false), decorated);
        } catch (IllTyped e) {
            throw new Refusal("decorate needs types that normalise; with the domains of this derivation, "
                    + e.why().line());
        }
    }

    /** Without domains, only an injective specification tells proofs from other terms. */
    private static void requireReach(String name, ProofSystem system, boolean domainFree) {
        require(name, "logical", system, Specification::notLogical);
        require(name, "locally persistent", system, Specification::notLocallyPersistent);
        if (domainFree) {
            require(name, "injective", system, Specification::notInjective);
        }
    }

    private static void require(
            String name, String property, ProofSystem system, Function<Specification, Optional<String>> obstacle) {
        obstacle.apply(PureTypeSystems.specification(system)).ifPresent(why -> {
            throw new Refusal(name + " needs " + Words.a(property) + " specification, and "
                    + (system.isBuiltIn() ? system.name() : "this one") + " is not " + property + ": " + why);
        });
    }
}
