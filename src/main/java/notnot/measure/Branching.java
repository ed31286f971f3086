package notnot.measure;

import java.util.List;
import java.util.function.Function;
import notnot.kernel.Derivation;
import notnot.kernel.Inference;
import notnot.kernel.Step;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/** How to walk a tree of steps or of inferences. Only a node that uses no lemma has a claim and premises. */
record Branching<T>(Function<T, @Nullable T> lemma, Function<T, Judgment> claim, Function<T, List<T>> premises) {
    static final Branching<Inference> INFERENCES =
            new Branching<>(Inference::lemma, Inference::claim, Inference::premises);

    static Branching<Step> of(Derivation derivation) {
        return new Branching<>(
                step -> step instanceof Step.Use use ? derivation.lemmas().get(use.lemma()) : null,
                step -> ((Step.Claim) step).conclusion(),
                step -> ((Step.Claim) step).premises());
    }
}
