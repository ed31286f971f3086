package notnot.formats.trees;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** The leaves of a subtree that wait for a step to discharge them. */
final class Assumptions {
    /** One leaf. */
    static final class Leaf {
        final Expr entry;
        final @Nullable String mark;
        private boolean discharged;
        private @Nullable String label;

        Leaf(Expr entry, @Nullable String mark) {
            this.entry = entry;
            this.mark = mark;
        }

        boolean isDischarged() {
            return discharged;
        }

        /** The label of the step that discharges it, if the leaf has a mark. */
        @Nullable
        String label() {
            return label;
        }
    }

    private record Key(Expr entry, @Nullable String mark) {}

    private final Map<Key, List<Leaf>> waiting = new LinkedHashMap<>();
    private int size;

    void add(Leaf leaf) {
        waiting.computeIfAbsent(new Key(leaf.entry, leaf.mark), key -> new ArrayList<>())
                .add(leaf);
        size++;
    }

    /** Both sets as one. The smaller goes into the larger, so a whole tree takes n log n. */
    Assumptions with(Assumptions other) {
        if (other.size > size) {
            return other.with(this);
        }
        other.waiting.values().forEach(leaves -> leaves.forEach(this::add));
        return this;
    }

    List<Expr> entries() {
        return waiting.keySet().stream().map(Key::entry).distinct().toList();
    }

    /** How many leaves a step with this label would discharge as these entries. */
    int count(List<Expr> entries, Label label) {
        return keys(entries, label).stream()
                .mapToInt(key -> waiting.getOrDefault(key, List.of()).size())
                .sum();
    }

    void discharge(List<Expr> entries, Label label) {
        keys(entries, label).forEach(key -> discharge(key, label));
    }

    /** What a wrong step or a hole discharges is unknown, so it takes every leaf that has one of its marks. */
    void excuse(Label label) {
        if (!label.marks().isEmpty()) {
            waiting.keySet().stream()
                    .filter(key -> key.mark() != null && label.marks().contains(key.mark()))
                    .toList()
                    .forEach(key -> discharge(key, label));
        }
    }

    private void discharge(Key key, Label label) {
        List<Leaf> leaves = waiting.remove(key);
        for (Leaf leaf : leaves == null ? List.<Leaf>of() : leaves) {
            leaf.discharged = true;
            leaf.label = leaf.mark == null ? null : label.joined();
            size--;
        }
    }

    private static List<Key> keys(List<Expr> entries, Label label) {
        List<Key> keys = new ArrayList<>();
        for (Expr entry : entries) {
            keys.add(new Key(entry, null));
            label.marks().forEach(mark -> keys.add(new Key(entry, mark)));
        }
        return keys;
    }
}
