package notnot.translate.logic;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.proof.Theory;
import notnot.translate.logic.Clauses.Style;

/**
 * The translations from classical proofs to intuitionistic ones, on proof terms. A source may mix the rules of cpl and
 * nk, and its ¬ is primitive. The image has only ⊃I and ⊃E for implication and negation.
 */
public enum NegativeTranslation {
    STANDARD("Im 2021, Theorem 3; Harper 2019, Theorem 2.1"),
    SELECTIVE("Im 2021, Theorem 8: f"),
    DIRECT("Im 2021, Theorem 8: g"),
    REFINED("Im 2021, section 6"),
    ONE_PASS("selective, with no administrative redexes"),
    SMALLEST("the fewest steps found, with the source's detours kept"),
    KOLMOGOROV("by name; Harper 2019, Theorem 2.2"),
    SELECTIVE_BY_NAME("after Im 2021, section 6"),
    GODEL_GENTZEN("¬¬ on atoms, and no ∨"),
    GLIVENKO("¬¬ on the conclusion alone");

    private final String source;

    NegativeTranslation(String source) {
        this.source = source;
    }

    public static Optional<NegativeTranslation> named(String name) {
        return Stream.of(values()).filter(known -> known.text().equals(name)).findFirst();
    }

    /** Its name after {@code --with}. */
    public String text() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whose it is, or what it does. */
    public String source() {
        return source;
    }

    /** One that needs an annotation takes that with the most T. */
    public Image ofPlain(Theory plain) {
        return ofPlain(plain, false);
    }

    /** One that has no use for this annotation ignores it. */
    public Image ofAnnotated(Theory annotated) {
        return ofAnnotated(annotated, false);
    }

    /** The image as steps, without ever holding all of it as a term. */
    Derivation derivation(Theory source, boolean annotated, ProofSystem target) {
        return (annotated ? ofAnnotated(source, true) : ofPlain(source, true)).in(target);
    }

    private Image ofPlain(Theory plain, boolean defers) {
        return of(() -> plain, () -> Annotation.of(plain, Discipline.REFUTATIONS), defers);
    }

    private Image ofAnnotated(Theory annotated, boolean defers) {
        return of(() -> Erasure.of(annotated), () -> annotated, defers);
    }

    private Image of(Supplier<Theory> plain, Supplier<Theory> annotated, boolean defers) {
        return switch (this) {
            case STANDARD -> ByValue.standard().deferring(defers).computation(plain.get());
            case SELECTIVE -> new ByValue(Style.LITERAL).deferring(defers).computation(annotated.get());
            case DIRECT -> new ByValue(Style.LITERAL).value(Obstacles.requireTrivial(annotated.get()));
            case REFINED -> new ByValue(Style.REFINED).deferring(defers).computation(annotated.get());
            case ONE_PASS -> new ByValue(Style.ONE_PASS).computation(annotated.get());
            case SMALLEST -> Smallest.of(plain.get(), annotated.get());
            case KOLMOGOROV -> new ByName(false).deferring(defers).computation(plain.get());
            case SELECTIVE_BY_NAME ->
                new ByName(true).deferring(defers).computation(Annotation.of(plain.get(), Discipline.BY_NAME));
            case GODEL_GENTZEN -> GodelGentzen.of(plain.get());
            case GLIVENKO -> new Glivenko().deferring(defers).computation(plain.get());
        };
    }
}
