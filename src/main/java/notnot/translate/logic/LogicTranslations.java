package notnot.translate.logic;

import static notnot.translate.Translation.unlisted;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import notnot.kernel.Checked;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.proof.Assembler;
import notnot.proof.Extractor;
import notnot.proof.FormulaMap;
import notnot.proof.Normalizer;
import notnot.proof.Simplifier;
import notnot.proof.Theory;
import notnot.systems.Systems;
import notnot.translate.Translation;
import notnot.translate.Translation.Listing;

/** The translations between the propositional logics. */
public final class LogicTranslations {
    private static final String ANNOTATED = "-annotated";
    private static final Predicate<ProofSystem> IM = is("cpl", "cpl-annotated");
    private static final Predicate<ProofSystem> PLAIN = is("cpl", "ipl", "nj", "nk");

    public static final List<Translation> ALL = Stream.of(
                    Stream.of(
                            unlisted(
                                    "annotate",
                                    "cpl → cpl-annotated, nk → nk-annotated",
                                    "Im 2021, Theorem 7",
                                    is("cpl", "nk"),
                                    LogicTranslations::annotate),
                            unlisted(
                                    "erase",
                                    "cpl-annotated → cpl, nk-annotated → nk",
                                    "Im 2021, Theorem 7",
                                    is("cpl-annotated", "nk-annotated"),
                                    LogicTranslations::erase)),
                    Stream.of(NegativeTranslation.values()).map(LogicTranslations::negative),
                    Stream.of(
                            unlisted(
                                    "nk",
                                    "cpl, ipl, nj → nk",
                                    "Peirce and Contra by RAA, ¬E and ⊥E",
                                    is("cpl", "cpl-annotated", "ipl", "nj"),
                                    source -> IntoNk.of(plain(source)).in(Systems.named("nk"))),
                            unlisted(
                                    "cpl",
                                    "nk → cpl",
                                    "every connective by ⊃ and ¬",
                                    is("nk", "nk-annotated"),
                                    source -> IntoCpl.of(plain(source)).in(Systems.named("cpl"))),
                            unlisted(
                                    "simplify",
                                    "within cpl, ipl, nj or nk",
                                    "removes detours where the proof gets no larger",
                                    PLAIN,
                                    source -> within(source, Simplifier::simplify)),
                            unlisted(
                                    "normalize",
                                    "within cpl, ipl, nj or nk",
                                    "removes all detours from an intuitionistic proof",
                                    PLAIN,
                                    source -> within(
                                            source,
                                            theory -> Normalizer.normalize(Obstacles.requireIntuitionistic(theory))))))
            .flatMap(group -> group)
            .toList();

    private LogicTranslations() {}

    private static Translation negative(NegativeTranslation translation) {
        Listing listing = switch (translation) {
            case STANDARD, SELECTIVE, SMALLEST -> Listing.BY_DEFAULT;
            default -> Listing.UNDER_ALL;
        };
        return new Translation(
                translation.text(),
                "cpl → ipl, nk → nj",
                translation.source(),
                translation == NegativeTranslation.DIRECT ? Listing.NEVER : listing,
                IM.or(is("nk", "nk-annotated")),
                source -> translation.derivation(
                        Extractor.theory(source),
                        isAnnotated(source),
                        Systems.named(IM.test(source.system()) ? "ipl" : "nj")));
    }

    private static Derivation annotate(Checked source) {
        Discipline discipline = IM.test(source.system()) ? Discipline.CONTINUATIONS : Discipline.REFUTATIONS;
        Theory annotated = Annotation.of(Extractor.theory(source), discipline);
        return Image.of(annotated, annotated.main(), formula -> formula, formula -> formula)
                .in(Systems.named(source.system().name() + ANNOTATED));
    }

    private static Derivation erase(Checked source) {
        Theory annotated = Extractor.theory(source);
        FormulaMap erased = Erasure.formulas();
        return Image.of(Erasure.of(annotated), annotated.main(), erased::of, erased::of)
                .in(Systems.named(source.system().name().replace(ANNOTATED, "")));
    }

    private static Derivation within(Checked source, UnaryOperator<Theory> pass) {
        return Assembler.derivation(source.system(), pass.apply(Extractor.asWritten(source)), source.conclusion());
    }

    private static Theory plain(Checked source) {
        return isAnnotated(source) ? Erasure.of(Extractor.theory(source)) : Extractor.theory(source);
    }

    private static boolean isAnnotated(Checked source) {
        return source.system().name().endsWith(ANNOTATED);
    }

    private static Predicate<ProofSystem> is(String... names) {
        return system -> system.isBuiltIn() && List.of(names).contains(system.name());
    }
}
