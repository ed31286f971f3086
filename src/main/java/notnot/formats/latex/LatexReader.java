package notnot.formats.latex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import notnot.formats.Document;
import notnot.formats.Entry;
import notnot.formats.ReadOptions;
import notnot.formats.trees.Figure;
import notnot.formats.trees.Parts;
import notnot.formats.trees.Trees;
import notnot.limits.DeepStack;
import notnot.text.Place;
import notnot.text.Source;
import org.jspecify.annotations.Nullable;

/** Reads the bussproofs and ebproof trees of a LaTeX or Markdown file. */
public final class LatexReader {
    private final Source source;
    private final SystemChoice systems;
    private final List<FoundTree> trees;
    private final List<FoundTree> named;

    private LatexReader(Source source, SystemChoice systems, List<FoundTree> trees) {
        this.source = source;
        this.systems = systems;
        this.trees = trees;
        this.named = trees.stream().filter(tree -> tree.name != null).toList();
    }

    /** A named tree that another one uses is checked as a part of that, where its hypotheses may be discharged. */
    public static List<Entry> entries(Source source, boolean markdown, ReadOptions options) {
        SystemChoice systems = new SystemChoice(source, options);
        return DeepStack.call(
                () -> new LatexReader(source, systems, TreeFinder.find(source, markdown, options.macros(), systems))
                        .entries());
    }

    private List<Entry> entries() {
        Set<FoundTree> parts = new HashSet<>();
        Set<FoundTree> wholes = new HashSet<>();
        // Unnamed trees go first, so that no tree is lost in a cycle of names.
        for (boolean withName : List.of(false, true)) {
            for (int i = trees.size() - 1; i >= 0; i--) {
                FoundTree tree = trees.get(i);
                if ((tree.name != null) == withName && !parts.contains(tree)) {
                    wholes.add(tree);
                    collectParts(tree, tree, parts);
                }
            }
        }
        List<Entry> entries = new ArrayList<>();
        for (FoundTree tree : trees) {
            if (wholes.contains(tree) && !tree.settings.containsKey("skip")) {
                String number = Integer.toString(entries.size() + 1);
                entries.add(new Entry(source.at(tree.offset), number, () -> DeepStack.call(() -> read(tree))));
            }
        }
        return entries;
    }

    private void collectParts(FoundTree tree, FoundTree whole, Set<FoundTree> parts) {
        for (String name : tree.stack.partNames()) {
            FoundTree part = part(name, whole);
            if (part != null && parts.add(part)) {
                collectParts(part, whole, parts);
            }
        }
    }

    /** The last tree of this name before the user, or else the first after it. */
    private @Nullable FoundTree part(String name, FoundTree user) {
        FoundTree found = null;
        for (FoundTree tree : named) {
            if (name.equals(tree.name) && !tree.equals(user) && (found == null || tree.offset < user.offset)) {
                found = tree;
            }
        }
        return found;
    }

    private Document read(FoundTree tree) {
        Figure figure = Parts.spliced(tree.figure(), name -> {
            FoundTree part = part(name, tree);
            return part == null ? null : part.figure();
        });
        Place place = source.at(tree.offset);
        Document document =
                Trees.read(place, figure, tree.legends(), systems.options().in(systems.of(tree.settings)));
        TexToken title = tree.settings.get("title");
        return title == null
                ? document
                : Document.of(place, document.requireDerivation().titled(title.text(), null));
    }
}
