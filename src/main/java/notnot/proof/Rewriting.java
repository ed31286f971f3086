package notnot.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import notnot.syntax.Expr;

/** What every pass over a theory needs: an image for each variable, and each lemma rewritten once. */
public final class Rewriting {
    private final Function<Assumption, Assumption> firstImage;
    private final Map<Assumption, Assumption> variables = new HashMap<>();
    private final Map<Theorem, Theorem> lemmas = new HashMap<>();

    public Rewriting(Function<Assumption, Assumption> image) {
        this.firstImage = image;
    }

    /** For a pass that changes formulas, and keeps the names and labels of variables. */
    public static Rewriting mapping(FormulaMap formulas) {
        return new Rewriting(
                variable -> new Assumption(formulas.of(variable.formula()), variable.name(), variable.label()));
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

    /** Chooses the image, where a pass meets the discharge. */
    public Assumption bind(Assumption variable, Assumption image) {
        variables.put(variable, image);
        return image;
    }

    /** The images of the variables that a step uses or discharges. */
    public List<Assumption> images(Proof step) {
        List<Assumption> own = step.variables();
        return switch (own.size()) {
            case 0 -> own;
            case 1 -> image(own.get(0)).alone();
            default -> own.stream().map(this::image).toList();
        };
    }

    /** The same rule at the same place, with the images of its variables and premises. */
    public Proof step(Proof source, Expr formula, UnaryOperator<Proof> premise) {
        if (source.lemma() != null) {
            return use(source);
        }
        List<Assumption> images = images(source);
        Proof[] premises = new Proof[source.premises().size()];
        for (int i = 0; i < premises.length; i++) {
            premises[i] = premise.apply(source.premise(i));
        }
        return source.rebuilt(formula, Formulas.TRIVIAL, images, List.of(premises));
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
