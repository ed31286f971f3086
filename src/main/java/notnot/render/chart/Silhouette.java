package notnot.render.chart;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import notnot.kernel.Checked;
import notnot.kernel.Inference;
import notnot.kernel.Step;
import notnot.render.draw.Drawing;
import notnot.render.draw.Ink;
import notnot.render.draw.Mark;
import notnot.render.tree.Shown;

/** The shape of a derivation with its lemmas unfolded: a bar for each step, as wide as the leaves above it. */
final class Silhouette {
    private record Counts(BigInteger leaves, BigInteger steps, BigInteger added) {}

    /** Narrower bars than this, in points, would not print. */
    private static final double THINNEST = 0.1;

    private static final int MOST_BARS = 60_000;

    private final Inference root;
    private final boolean setsAddedApart;
    private final Map<Inference, Counts> counts = new HashMap<>();

    Silhouette(Checked derivation) {
        this.root = derivation.root();
        this.setsAddedApart = Shown.hasSourceSteps(derivation.verdict());
    }

    double leaves() {
        return count(root).leaves().doubleValue();
    }

    /** The share of its steps that a translation added. */
    double addedShare() {
        return Sizes.share(count(root).added(), count(root).steps());
    }

    /** With so many points for each leaf, and for each level. */
    Drawing draw(double leaf, double level, long levels) {
        List<Mark> bars = new ArrayList<>();
        Map<Inference, List<Double>> row = new LinkedHashMap<>(Map.of(unfolded(root), List.of(0.0)));
        // Where levels are too close to tell apart, only some are drawn.
        long stride = (long) Math.ceil(0.5 / level);
        for (long height = 0; !row.isEmpty() && bars.size() < MOST_BARS; height++) {
            Map<Inference, List<Double>> above = new LinkedHashMap<>();
            for (Map.Entry<Inference, List<Double>> places : row.entrySet()) {
                Inference step = places.getKey();
                double width = count(step).leaves().doubleValue() * leaf;
                for (double x : width < THINNEST ? List.<Double>of() : places.getValue()) {
                    if (height % stride == 0) {
                        double gap = Math.min(width / 4, 0.8);
                        bars.add(new Mark.Box(
                                x + gap / 2,
                                (levels - height - 1) * level,
                                width - gap,
                                level * stride * 0.8,
                                isAdded(step) ? Ink.SILVER : Ink.BLACK));
                    }
                    placePremises(step, x, leaf, above);
                }
            }
            row = above;
        }
        return new Drawing(leaves() * leaf, (levels + stride - 1) * level, bars);
    }

    private void placePremises(Inference step, double start, double leaf, Map<Inference, List<Double>> row) {
        double x = start;
        for (Inference premise : step.premises()) {
            row.computeIfAbsent(unfolded(premise), unused -> new ArrayList<>()).add(x);
            x += count(premise).leaves().doubleValue() * leaf;
        }
    }

    private boolean isAdded(Inference step) {
        return setsAddedApart && step.step().offset() == Step.NOWHERE;
    }

    private static Inference unfolded(Inference step) {
        Inference lemma = step.lemma();
        return lemma == null ? step : unfolded(lemma);
    }

    private Counts count(Inference written) {
        Inference step = unfolded(written);
        Counts known = counts.get(step);
        if (known == null) {
            known = new Counts(
                    step.premises().isEmpty() ? BigInteger.ONE : BigInteger.ZERO,
                    BigInteger.ONE,
                    isAdded(step) ? BigInteger.ONE : BigInteger.ZERO);
            for (Inference premise : step.premises()) {
                Counts above = count(premise);
                known = new Counts(
                        known.leaves().add(above.leaves()),
                        known.steps().add(above.steps()),
                        known.added().add(above.added()));
            }
            counts.put(step, known);
        }
        return known;
    }
}
