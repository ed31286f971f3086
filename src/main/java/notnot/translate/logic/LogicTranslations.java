package notnot.translate.logic;

import static notnot.translate.Translation.Listing.BY_DEFAULT;
import static notnot.translate.Translation.Listing.NEVER;

import java.util.List;
import java.util.function.Predicate;
import notnot.kernel.ProofSystem;
import notnot.translate.Translation;

/** The translations between the propositional logics. */
public final class LogicTranslations {
    public static final List<Translation> ALL = List.of(
            new Translation(
                    "annotate", "cpl → cpl-annotated", "Im 2021, Theorem 7", NEVER, is("cpl"), Annotation::annotate),
            new Translation(
                    "erase", "cpl-annotated → cpl", "Im 2021, Theorem 7", NEVER, is("cpl-annotated"), Erasure::erase),
            new Translation(
                    "standard",
                    "cpl → ipl",
                    "Im 2021, Theorem 3",
                    BY_DEFAULT,
                    is("cpl", "cpl-annotated"),
                    Standard::translate),
            new Translation(
                    "selective",
                    "cpl-annotated → ipl",
                    "Im 2021, Theorem 8: f",
                    BY_DEFAULT,
                    is("cpl", "cpl-annotated"),
                    Selective::selective),
            new Translation(
                    "direct",
                    "cpl-annotated → ipl",
                    "Im 2021, Theorem 8: g",
                    NEVER,
                    is("cpl", "cpl-annotated"),
                    Selective::direct));

    private LogicTranslations() {}

    private static Predicate<ProofSystem> is(String... names) {
        return system -> system.isBuiltIn() && List.of(names).contains(system.name());
    }
}
