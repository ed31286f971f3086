package notnot.render.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import notnot.limits.Limit;
import notnot.render.line.Line;
import notnot.render.tree.Naming.Named;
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

    /** {@code needed} has the names of its legend, in the order in which a reader meets them. */
    private record Candidate(Figure figure, Abbreviations names, List<Named> needed, Set<Node> apart, double cost) {}

    /** With more distinct steps than these, the first figure that fits is taken. */
    private static final int SEARCHED = 400;
    /** Each name is tried without, as long as the lines that are set for that stay below this number. */
    private static final int SPARING_EFFORT = 12_000;
    /** The widths allowed to one formula and to one context, as shares of the room. */
    private static final double[] FORMULA_SHARES = {2, 0.7, 0.45, 0.3, 0.2, 0.12, 0};

    private static final double[] CONTEXT_SHARES = {2, 0.25, 0.12, 0};
    /** The widths in ems that a large tree allows one formula. */
    private static final double[] LARGE_TREE_EMS = {10, 5, 0};

    private static final double FOLDED_CONTEXT_EMS = 7;

    // What a reader pays, in lines of a tree, for each thing that must be looked up.
    private static final double PART_COST = 8;
    private static final double BARE_NAME_COST = 5;
    private static final double DEFINITION_COST = 1.5;
    private static final double WRAPPED_LINE_COST = 2;
    private static final double FORMULA_NAME_COST = 0.6;
    private static final double CONTEXT_NAME_COST = 0.1;

    /** Smaller type makes every line dearer. This comes on top, so that a small figure rather keeps its size. */
    private static final double SHRINKING_COST = 25;

    private final Shown shown;
    private final Metrics metrics;
    private final Namer namer;
    private final String title;
    private final Consumer<String> warnings;

    /** The title is drawn unless it is empty. */
    public Fitter(Shown shown, Metrics metrics, String title, Consumer<String> warnings) {
        this.shown = shown;
        this.metrics = metrics;
        this.namer = new Namer(shown, metrics);
        this.title = title;
        this.warnings = warnings;
    }

    public Figure fit(Room room) {
        boolean mayBeWhole = Double.isInfinite(room.whole().width())
                ? shown.root().steps() <= Limit.PICTURE.value()
                : shown.nodes().size() <= 5 * SEARCHED;
        Candidate best = mayBeWhole ? whole(room.whole()) : null;
        if (best == null) {
            best = split(room);
            if (!room.asked()) {
                warnings.accept("the tree is too large to draw whole, so it has " + remedies(best.figure())
                        + "; --width chooses the width"
                        + (shown.couldBeFolded() ? ", and --fold leaves the bookkeeping out" : ""));
            }
        }
        if (best.names().wasCut()) {
            warnings.accept("a formula is too long to print in full, so its definition ends in an ellipsis");
        }
        Figure figure = best.figure();
        return figure.scale() < 1 ? figure.scaled(Math.min(1, room.part().width() / figure.width())) : figure;
    }

    /** For a picture in which something else places the nodes; no conclusion is much wider than {@code ems}. */
    public Unarranged unarranged(double ems, double width) {
        Abbreviations names = abbreviations(naming(0.6 * ems * metrics.em(), 0.4 * ems * metrics.em()));
        Map<Node, Line> conclusions = new LinkedHashMap<>();
        for (Node node : shown.nodes()) {
            Line line = names.conclusion(node);
            conclusions.put(
                    node,
                    node.content().kind() == Node.Kind.HOLE ? Line.symbol("?").beside(line) : line);
        }
        List<Line> legend = names.legend(names.neededBy(List.copyOf(conclusions.values())));
        List<String> notes = new ArrayList<>(shown.notes());
        if (shown.nodes().stream().anyMatch(node -> node.uses() > 1)) {
            notes.add(0, "Grey steps are used more than once.");
        }
        return new Unarranged(conclusions, Figure.of(title, List.of(), legend, notes, metrics, width));
    }

    private static String remedies(Figure figure) {
        List<String> remedies = new ArrayList<>();
        if (figure.parts().size() > 1 || figure.legend().isEmpty()) {
            remedies.add(Words.count(figure.parts().size() - 1, "named subderivation"));
        }
        if (!figure.legend().isEmpty()) {
            remedies.add(Words.count(figure.legend().size(), "abbreviation"));
        }
        return Words.and(remedies);
    }

    /** Names only what nobody would read in full. */
    private @Nullable Candidate whole(Room.Extent room) {
        Naming generous = naming(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        Candidate whole = attempt(abbreviations(generous), room, 1, false);
        return whole == null ? null : inReadingOrder(whole, room, false);
    }

    private Candidate split(Room room) {
        Candidate best = shown.nodes().size() <= SEARCHED ? cheapest(room) : firstThatFits(room);
        if (best == null) {
            throw new Unreadable("some step is wider than " + (room.asked() ? "--width" : "the page")
                    + " even with all its parts named; give a greater --width");
        }
        return inReadingOrder(best, room.part(), true);
    }

    private @Nullable Candidate firstThatFits(Room room) {
        for (double scale : room.scales()) {
            for (double ems : LARGE_TREE_EMS) {
                double formula = Math.min(ems * metrics.em(), 0.2 * room.part().width());
                Candidate found = attempt(abbreviations(naming(formula, 0.6 * formula)), room.part(), scale, true);
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private @Nullable Candidate cheapest(Room room) {
        Set<Naming> tried = new HashSet<>();
        Candidate best = null;
        for (double formula : FORMULA_SHARES) {
            for (double context : CONTEXT_SHARES) {
                Naming naming = naming(
                        formula * room.part().width(), context * room.part().width());
                Abbreviations names = abbreviations(naming);
                for (double scale : tried.add(naming) ? room.scales() : List.<Double>of()) {
                    Candidate found = attempt(names, room.part(), scale, true);
                    best = cheaper(best, found);
                    if (found != null && found.apart().isEmpty()) {
                        break;
                    }
                }
            }
        }
        return best == null ? null : withFewerNames(best, room.part());
    }

    /** A budget holds for the whole tree, so it also names things where there is room for them. */
    private Candidate withFewerNames(Candidate start, Room.Extent room) {
        Candidate best = start;
        boolean keepsContexts = shown.style().folds().contains(Style.Fold.CONTEXTS);
        Map<Named, Integer> uses = new HashMap<>();
        conclusions(start.figure().parts())
                .forEach(line -> start.names().namesIn(line).forEach(named -> uses.merge(named, 1, Integer::sum)));
        List<Named> rarestFirst = start.needed().stream()
                .filter(named -> !(keepsContexts && named instanceof Naming.NamedContext))
                .sorted(Comparator.comparing(named -> uses.getOrDefault(named, 0)))
                .limit(SPARING_EFFORT
                        / (shown.nodes().size() + 4L * start.needed().size()))
                .toList();
        for (Named named : rarestFirst) {
            Abbreviations fewer = abbreviations(best.names().naming().without(named));
            best = Objects.requireNonNull(
                    cheaper(best, attempt(fewer, room, best.figure().scale(), true)));
        }
        return best;
    }

    /** Numbers the parts, and then the names. Other numbers have other widths, so each time it is laid out anew. */
    private Candidate inReadingOrder(Candidate found, Room.Extent room, boolean splits) {
        Candidate ordered = found;
        boolean worthwhile = found.needed().size() + found.apart().size() > 1
                && found.needed().size() + shown.nodes().size() <= 5 * SEARCHED;
        for (int pass = 0; worthwhile && pass < 3; pass++) {
            Abbreviations names = ordered.names().renumbered(ordered.needed());
            Candidate next = attempt(names, room, found.figure().scale(), splits, ordered.apart());
            worthwhile = next != null
                    && !(next.needed().equals(ordered.needed()) && next.apart().equals(ordered.apart()));
            ordered = Objects.requireNonNullElse(next, ordered);
        }
        return ordered;
    }

    private static @Nullable Candidate cheaper(@Nullable Candidate first, @Nullable Candidate second) {
        return second != null && (first == null || second.cost() < first.cost()) ? second : first;
    }

    private Naming naming(double formula, double context) {
        boolean folded = shown.style().folds().contains(Style.Fold.CONTEXTS);
        return namer.within(formula, folded ? Math.min(context, FOLDED_CONTEXT_EMS * metrics.em()) : context);
    }

    private Abbreviations abbreviations(Naming naming) {
        return new Abbreviations(shown.typesetter(), metrics, namer, naming);
    }

    private @Nullable Candidate attempt(Abbreviations names, Room.Extent room, double scale, boolean splits) {
        return attempt(names, room, scale, splits, Set.of());
    }

    private @Nullable Candidate attempt(
            Abbreviations names, Room.Extent room, double scale, boolean splits, Set<Node> apart) {
        Room.Extent scaled = new Room.Extent(room.width() / scale, room.levels());
        Splitter splitter = new Splitter(shown, names, metrics, scaled, splits, apart);
        List<Figure.Part> parts = splitter.parts().orElse(null);
        if (parts == null) {
            return null;
        }
        List<Line> conclusions = conclusions(parts);
        List<Named> needed = names.neededBy(conclusions);
        List<String> notes =
                Stream.concat(splitter.notes().stream(), shown.notes().stream()).toList();
        Figure figure = Figure.of(title, parts, names.legend(needed), notes, metrics, scaled.width());
        double cost = BARE_NAME_COST * splitter.bareNames();
        for (List<Line> definition : figure.legend()) {
            cost += DEFINITION_COST + WRAPPED_LINE_COST * (definition.size() - 1);
        }
        for (Figure.Part part : parts) {
            cost += part.tree().levels() + PART_COST;
        }
        if (shown.nodes().size() <= SEARCHED) {
            cost += lookUps(conclusions, names);
            for (List<Line> definition : figure.legend()) {
                cost += lookUps(definition, names);
            }
        }
        return figure.width() > scaled.width()
                ? null
                : new Candidate(
                        figure.scaled(scale),
                        names,
                        needed,
                        splitter.named(),
                        cost + (1 - scale) * (cost + SHRINKING_COST));
    }

    private static double lookUps(List<Line> lines, Abbreviations names) {
        double cost = 0;
        for (Line line : lines) {
            for (Named named : names.namesIn(line)) {
                cost += named instanceof Naming.NamedContext ? CONTEXT_NAME_COST : FORMULA_NAME_COST;
            }
        }
        return cost;
    }

    private static List<Line> conclusions(List<Figure.Part> parts) {
        List<Line> lines = new ArrayList<>();
        parts.forEach(part -> part.tree().visit(0, (step, x, level) -> lines.add(step.conclusion())));
        return lines;
    }
}
