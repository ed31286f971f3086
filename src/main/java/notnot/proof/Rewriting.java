package notnot.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What every pass over a theory needs: an image for each variable, and each lemma rewritten once. */
public final class Rewriting {
    private final Function<Assumption, Assumption> firstImage;
    private final Map<Assumption, Assumption> variables = new HashMap<>();
    private final Map<Theorem, Theorem> lemmas = new HashMap<>();

    public Rewriting(Function<Assumption, Assumption> image) {
        this.firstImage = image;
    }

    public Theory theory(Theory source, UnaryOperator<Proof> lemmaProof, UnaryOperator<Proof> mainProof) {
        List<Theorem> rewritten = new ArrayList<>();
        for (Theorem lemma : source.lemmas()) {
            Theorem image = theorem(lemma, lemmaProof);
            lemmas.put(lemma, image);
            rewritten.add(image);
        }
        return new Theory(rewritten, theorem(source.main(), mainProof));
    }

    public Assumption image(Assumption variable) {
        return variables.computeIfAbsent(variable, firstImage);
    }

    /** The image of the lemma that a step uses. */
    public Theorem lemma(Proof use) {
        return Objects.requireNonNull(lemmas.get(use.lemma()));
    }

    /** A use of the lemma's image, on the images of the variables that the source gave it. */
    public Proof use(Proof use) {
        return Proof.use(
                lemma(use),
                use.premises().stream()
                        .map(argument -> Proof.hyp(image(argument.variable())))
                        .toList());
    }

    private Theorem theorem(Theorem source, UnaryOperator<Proof> proof) {
        List<Assumption> hypotheses =
                source.hypotheses().stream().map(this::image).toList();
        return new Theorem(source.name(), hypotheses, proof.apply(source.proof()));
    }
}
