package notnot.render.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import notnot.limits.Limit;
import notnot.render.line.Line;
import notnot.text.Unreadable;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Fits a derivation to its room. It tries more and more naming, and keeps the figure that is least work to read. */
public final class Fitter {
    /** The conclusion of each node, with the legend and notes that go with them. */
    public record Unarranged(Map<Node, Line> conclusions, Figure rest) {
        public Line conclusion(Node node) {
            return Objects.requireNonNull(conclusions.get(node));
        }
    }

    private record Candidate(Figure figure, double cost, boolean cut) {}

    /** With more distinct steps than these, the first figure that fits is taken. */
    private static final int SEARCHED = 400;
    /** The smallest type is 8 points. */
    private static final double[] SCALES = {1, 0.9, 0.8};
    /** The width allowed to one judgment, as a share of the room. */
    private static final double[] SHARES = {2, 0.8, 0.55, 0.4, 0.3, 0.22, 0.15, 0};

    private static final double LARGE_TREE_SHARE = 0.3;
    private static final double LARGE_TREE_EMS = 16;

    private final Shown shown;
    private final Metrics metrics;
    private final String title;
    private final Consumer<String> warnings;

    /** The title is drawn unless it is empty. */
    public Fitter(Shown shown, Metrics metrics, String title, Consumer<String> warnings) {
        this.shown = shown;
        this.metrics = metrics;
        this.title = title;
        this.warnings = warnings;
    }

    public Figure fit(Room room) {
        boolean unbounded = Double.isInfinite(room.whole().width());
        boolean mayBeWhole = unbounded
                ? shown.root().steps() <= Limit.PICTURE.value()
                : shown.nodes().size() <= 5 * SEARCHED;
        Candidate best = mayBeWhole ? attempt(generous(), room.whole(), 1, false) : null;
        if (best == null) {
            best = search(room);
            if (!room.asked()) {
                Figure figure = best.figure();
                warnings.accept("the tree is too large to draw whole, so it has "
                        + Words.count(figure.parts().size() - 1, "named subderivation") + " and "
                        + Words.count(figure.legend().size(), "abbreviation") + "; --width chooses the width");
            }
        }
        if (best.cut()) {
            warnings.accept("a formula is too long to print in full, so its definition ends in an ellipsis");
        }
        return best.figure();
    }

    /** For a picture in which something else places the nodes; no conclusion is much wider than {@code ems}. */
    public Unarranged unarranged(double ems, double width) {
        Abbreviations names = new Abbreviations(shown, metrics, budget(ems * metrics.em()));
        Map<Node, Line> conclusions = new HashMap<>();
        shown.nodes()
                .forEach(node -> conclusions.put(
                        node,
                        node.content().kind() == Node.Kind.HOLE
                                ? Line.symbol("?").beside(names.conclusion(node))
                                : names.conclusion(node)));
        List<Line> legend = names.legend();
        return new Unarranged(conclusions, Figure.of(title, List.of(), legend, shown.notes(), metrics, width));
    }

    private Candidate search(Room room) {
        boolean thorough = shown.nodes().size() <= SEARCHED;
        Candidate best = null;
        for (double scale : room.shrinks() ? SCALES : new double[] {1}) {
            for (double share : SHARES) {
                if (thorough || (best == null && share <= LARGE_TREE_SHARE)) {
                    double judgment = share * room.part().width() / scale;
                    double allowed = thorough ? judgment : Math.min(judgment, LARGE_TREE_EMS * metrics.em());
                    Candidate candidate = attempt(budget(allowed), room.part(), scale, true);
                    best = candidate != null && (best == null || candidate.cost() < best.cost()) ? candidate : best;
                }
            }
        }
        if (best == null) {
            throw new Unreadable("some step is wider than " + (room.asked() ? "--width" : "the page")
                    + " even with all its parts named; give a greater --width");
        }
        return best;
    }

    /** Names only what nobody would read in full. */
    private Abbreviations.Budget generous() {
        return budget(Double.POSITIVE_INFINITY);
    }

    private Abbreviations.Budget budget(double judgment) {
        double longContext = shown.style().folds().contains(Style.Fold.CONTEXTS) ? 7 : 60;
        return new Abbreviations.Budget(
                Math.min(0.4 * judgment, longContext * metrics.em()), Math.min(0.6 * judgment, 60 * metrics.em()));
    }

    private @Nullable Candidate attempt(Abbreviations.Budget budget, Room.Extent room, double scale, boolean splits) {
        Room.Extent scaled = new Room.Extent(room.width() / scale, room.levels());
        Abbreviations names = new Abbreviations(shown, metrics, budget);
        Splitter splitter = new Splitter(shown, names, metrics, scaled, splits);
        List<Figure.Part> parts = splitter.parts().orElse(null);
        if (parts == null) {
            return null;
        }
        List<String> notes =
                Stream.concat(splitter.notes().stream(), shown.notes().stream()).toList();
        List<Line> legend = names.legend();
        Figure figure = Figure.of(title, parts, legend, notes, metrics, scaled.width());
        // Counted in lines: a reader pays for each line, and again for each name that must be looked up.
        double lines = parts.stream().mapToInt(part -> part.tree().levels() + 4).sum()
                + 1.5 * legend.size()
                + 4 * splitter.bareNames();
        return figure.width() > scaled.width()
                ? null
                : new Candidate(figure.scaled(scale), lines * (3 - 2 * scale), names.wasCut());
    }
}
