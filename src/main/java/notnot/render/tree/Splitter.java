package notnot.render.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import notnot.render.line.Line;
import org.jspecify.annotations.Nullable;

/** Lays a derivation out from its leaves down, and names a subderivation wherever the tree outgrows its room. */
final class Splitter {
    /** A smaller subderivation takes less room than its name would. */
    private static final int WORTH_NAMING = 4;

    private static final int TRUNK = 12;

    private static final Pattern MADE_UP_NAME = Pattern.compile("[\\p{L}]{0,1}_?[0-9₀-₉]+|lemma_?[0-9]+");

    private final Shown shown;
    private final Abbreviations names;
    private final Metrics metrics;
    private final Room.Extent room;
    private final boolean splits;
    private final double heading;
    private final Set<Node> apart;
    private final Map<Node, Tree> trees = new HashMap<>();
    private final Map<Node, Line> partNames = new HashMap<>();
    private final List<Figure.Part> parts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** The root and the steps up to its first branching. They are seldom named, so they keep no room for a heading. */
    private final Set<Node> trunk = new HashSet<>();

    private int bareNames;

    /** Unless it {@code splits}, only lemmas are named. The nodes that are {@code apart} are named in any case, in turn. */
    Splitter(Shown shown, Abbreviations names, Metrics metrics, Room.Extent room, boolean splits, Set<Node> apart) {
        this.apart = apart;
        this.shown = shown;
        this.names = names;
        this.metrics = metrics;
        this.room = room;
        this.splits = splits;
        this.heading = Figure.Part.indent(Figure.Part.name(shown.nodes().size()).defined(), metrics);
    }

    /** The named parts and then the main tree; or nothing if some step cannot be made to fit. */
    Optional<List<Figure.Part>> parts() {
        for (Node node = shown.root(); trunk.add(node) && node.above().size() == 1 && trunk.size() < TRUNK; ) {
            node = node.above().get(0);
        }
        Optional<List<Figure.Part>> found = laidOut();
        if (found.isEmpty() && trunk.stream().anyMatch(partNames::containsKey)) {
            trunk.retainAll(Set.of(shown.root()));
            partNames.clear();
            parts.clear();
            notes.clear();
            bareNames = 0;
            return laidOut();
        }
        return found;
    }

    private Optional<List<Figure.Part>> laidOut() {
        for (Node node : shown.nodes()) {
            Tree tree = fitted(node);
            if (tree == null) {
                return Optional.empty();
            }
            trees.put(node, tree);
            if (apart.contains(node)) {
                part(node);
            }
        }
        boolean fits = parts.stream().allMatch(part -> part.width(metrics) <= room.width());
        parts.add(new Figure.Part(Line.EMPTY, tree(shown.root())));
        return fits ? Optional.of(parts) : Optional.empty();
    }

    /** The nodes that became named parts. */
    Set<Node> named() {
        return partNames.keySet();
    }

    /** Which parts are the author's lemmas. */
    List<String> notes() {
        return notes;
    }

    /** How many premises had room only for their name, without their conclusion. */
    int bareNames() {
        return bareNames;
    }

    private Tree tree(Node node) {
        return Objects.requireNonNull(trees.get(node));
    }

    private @Nullable Tree fitted(Node node) {
        boolean isRoot = node.equals(shown.root());
        double width = room.width() - (splits && !trunk.contains(node) ? heading : 0);
        Line conclusion = isRoot
                ? names.conclusionInFull(
                        node,
                        Math.min(width - metrics.width(node.label()) - 3 * metrics.em(), Namer.LONGEST * metrics.em()))
                : names.conclusion(node);
        List<Node> premises = node.content().premises();
        List<Tree> above = new ArrayList<>();
        for (Node premise : premises) {
            boolean named = standsApart(premise) || (splits && tree(premise).levels() >= room.levels());
            above.add(named ? reference(premise, part(premise), false) : tree(premise));
        }
        Tree tree = step(node, conclusion, above);
        for (int bare = 0; splits && bare < 2; bare++) {
            while (tree.width() > width && nameOne(node, conclusion, above, bare == 1)) {
                tree = step(node, conclusion, above);
            }
        }
        return tree.width() <= width && tree.levels() <= room.levels() ? tree : null;
    }

    private boolean standsApart(Node node) {
        if (node.steps() < WORTH_NAMING) {
            return apart.contains(node) && node.uses() == 1;
        }
        return apart.contains(node) || (node.uses() > 1 ? splits || node.lemma() != null : hasAuthorsName(node));
    }

    private static boolean hasAuthorsName(Node node) {
        return node.lemma() != null && !MADE_UP_NAME.matcher(node.lemma()).matches();
    }

    /** Replaces the premise whose naming narrows the step most, and says whether any does. */
    private boolean nameOne(Node node, Line conclusion, List<Tree> above, boolean bare) {
        List<Node> premises = node.content().premises();
        double narrowest = Double.POSITIVE_INFINITY;
        int best = -1;
        for (int i = 0; i < above.size() && node.content().cited() == null; i++) {
            Tree kept = above.get(i);
            if (!bare && kept.levels() == 1) {
                continue;
            }
            Tree named = reference(
                    premises.get(i), partNames.getOrDefault(premises.get(i), Figure.Part.name(parts.size() + 1)), bare);
            if (named.width() < kept.width()) {
                above.set(i, named);
                double width = step(node, conclusion, above).width();
                above.set(i, kept);
                best = width < narrowest ? i : best;
                narrowest = Math.min(narrowest, width);
            }
        }
        if (best >= 0) {
            above.set(best, reference(premises.get(best), part(premises.get(best)), bare));
            bareNames += bare ? 1 : 0;
        }
        return best >= 0;
    }

    private Tree step(Node node, Line conclusion, List<Tree> above) {
        Node cited = node.content().cited();
        List<Tree> premises = above;
        if (cited != null) {
            premises = List.of(Tree.unbarred(part(cited), above, metrics));
        } else if (node.content().kind() == Node.Kind.HOLE) {
            premises = List.of(Tree.unbarred(Line.symbol("⋮"), above, metrics));
        }
        return new Tree(conclusion, node.label(), node.look(), premises, metrics);
    }

    private Tree reference(Node node, Line name, boolean bare) {
        Tree named = Tree.unbarred(name, List.of(), metrics);
        return bare ? named : Tree.unbarred(tree(node).conclusion(), List.of(named), metrics);
    }

    /** The name of the node's part, which is made now if it has none. */
    private Line part(Node node) {
        return partNames.computeIfAbsent(node, unused -> {
            Line name = Figure.Part.name(parts.size() + 1);
            parts.add(new Figure.Part(name.defined(), tree(node)));
            if (hasAuthorsName(node)) {
                notes.add(name.plain() + " is the lemma " + node.lemma() + ".");
            }
            return name;
        });
    }
}
