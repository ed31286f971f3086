package notnot.translate.programs;

import static notnot.systems.TermSystems.CONT;
import static notnot.systems.TermSystems.EFFECTS;
import static notnot.systems.TermSystems.LETCC;
import static notnot.systems.TermSystems.MU;
import static notnot.systems.TermSystems.PURE;
import static notnot.translate.Translation.unlisted;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import notnot.kernel.Checked;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.proof.Normalizer;
import notnot.proof.Simplifier;
import notnot.proof.Theory;
import notnot.systems.TermSystems;
import notnot.translate.Refusal;
import notnot.translate.Translation;
import notnot.translate.Translation.Listing;
import notnot.translate.logic.Annotation;
import notnot.translate.logic.Discipline;
import notnot.translate.logic.Erasure;
import notnot.translate.logic.Image;
import notnot.translate.logic.NegativeTranslation;

/** The transformations of simply typed programs. Each takes the terms off, translates the proof, and puts terms back. */
public final class ProgramTranslations {
    private static final Set<NegativeTranslation> USUAL =
            Set.of(NegativeTranslation.STANDARD, NegativeTranslation.SELECTIVE, NegativeTranslation.ONE_PASS);
    private static final String TO_PURE = "stlc systems → stlc";
    private static final String BARTHE = "Barthe, Hatcliff and Sørensen 1999, Figure ";
    private static final String DANVY = "Danvy and Nielsen 2001, Figure ";

    public static final List<Translation> ALL = Stream.of(
                    Stream.of(
                            unlisted(
                                    "terms",
                                    "logics → stlc systems",
                                    "gives a proof its terms",
                                    Correspondence::hasTerms,
                                    Correspondence::terms),
                            unlisted(
                                    "logic",
                                    "stlc systems → logics",
                                    "takes the terms away",
                                    TermSystems::includes,
                                    Correspondence::logic),
                            unlisted(
                                    "annotate",
                                    "stlc-cont → stlc-effects",
                                    "Im 2021, Definition 13",
                                    is(CONT),
                                    into(EFFECTS, proof -> Annotation.of(proof, Discipline.CONTINUATIONS))),
                            unlisted(
                                    "erase",
                                    "stlc-effects → stlc-cont",
                                    "Im 2021, Definition 13",
                                    is(EFFECTS),
                                    into(CONT, Erasure::of))),
                    Stream.of(NegativeTranslation.values()).map(ProgramTranslations::negative),
                    Stream.of(
                            unlisted(
                                    "by-name",
                                    "stlc, stlc-mu → stlc",
                                    BARTHE + 4,
                                    is(PURE, MU),
                                    cps(PlotkinByName::plain)),
                            unlisted(
                                    "modified",
                                    "stlc, stlc-mu → stlc",
                                    BARTHE + 2,
                                    is(PURE, MU),
                                    cps(PlotkinByName::modified)),
                            compact("compact-plotkin", 1, CompactCps.Order.PLOTKIN),
                            compact("compact-fischer", 2, CompactCps.Order.FISCHER),
                            unlisted(
                                    "simplify",
                                    "within stlc, stlc-cont or stlc-letcc",
                                    "β-reduces where the term gets no larger; it may drop a jump",
                                    is(PURE, CONT, LETCC),
                                    within(Simplifier::simplify)),
                            unlisted(
                                    "normalize",
                                    "within stlc",
                                    "the normal form of a term",
                                    is(PURE),
                                    within(Normalizer::normalize))))
            .flatMap(group -> group)
            .toList();

    private ProgramTranslations() {}

    private static Translation negative(NegativeTranslation translation) {
        Listing listing = USUAL.contains(translation) ? Listing.BY_DEFAULT : Listing.UNDER_ALL;
        return new Translation(
                translation.text(),
                TO_PURE,
                translation.source(),
                translation == NegativeTranslation.DIRECT ? Listing.NEVER : listing,
                TermSystems::includes,
                source -> cps(program -> image(translation, source.system(), program.theory()))
                        .apply(source));
    }

    private static Image image(NegativeTranslation translation, ProofSystem system, Theory proof) {
        try {
            return system.name().equals(EFFECTS) ? translation.ofAnnotated(proof) : translation.ofPlain(proof);
        } catch (Refusal e) {
            // The logic's words name a rule and a formula that the program does not have.
            throw translation == NegativeTranslation.DIRECT
                    ? new Refusal(
                            "direct needs the effect T, but this step makes it N; selective takes any effect",
                            e.offset())
                    : e;
        }
    }

    private static Translation compact(String name, int figure, CompactCps.Order order) {
        return unlisted(
                name,
                "stlc, stlc-cont, stlc-effects → stlc",
                DANVY + figure,
                is(PURE, CONT, EFFECTS),
                cps(program -> CompactCps.translate(program, order)));
    }

    private static Function<Checked, Derivation> cps(Function<Program, Image> clauses) {
        return source -> {
            Program program = TermErasure.program(source);
            return ProofTerms.derivation(PURE, clauses.apply(program), program.constants());
        };
    }

    private static Function<Checked, Derivation> into(String target, UnaryOperator<Theory> pass) {
        return source -> {
            Program program = TermErasure.program(source);
            Theory result = pass.apply(program.theory());
            return ProofTerms.derivation(target, Correspondence.endingAs(result, result), program.constants());
        };
    }

    private static Function<Checked, Derivation> within(UnaryOperator<Theory> pass) {
        return source -> {
            Program program = TermErasure.program(source);
            Image image = Correspondence.endingAs(program.theory(), pass.apply(program.theory()));
            return ProofTerms.derivation(source.system().name(), image, program.constants());
        };
    }

    private static Predicate<ProofSystem> is(String... names) {
        return system -> system.isBuiltIn() && List.of(names).contains(system.name());
    }
}
