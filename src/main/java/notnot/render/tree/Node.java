package notnot.render.tree;

import java.util.List;
import java.util.stream.Stream;
import notnot.render.line.Line;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/** A distinct subderivation of what is shown. Equal subderivations are one node, so the nodes form a graph. */
public final class Node {
    /**
     * All that tells one node from another.
     *
     * @param cited for the use of a lemma whose hypotheses are discharged here, the lemma; the premises are then those
     *     hypotheses
     */
    record Content(
            Judgment judgment,
            Kind kind,
            Line label,
            Look look,
            List<Node> premises,
            @Nullable Node cited,
            int weakenings) {}

    enum Kind {
        STEP,
        BRACKETED,
        HOLE
    }

    private static final long MANY = Long.MAX_VALUE / 4;

    private final Content content;
    private final int index;
    private final long steps;
    private int uses;
    private @Nullable String lemma;

    Node(Content content, int index) {
        this.content = content;
        this.index = index;
        long sum = 1;
        for (Node premise : content.premises()) {
            sum = Math.min(MANY, sum + premise.steps);
        }
        this.steps = sum;
    }

    /** Less than the index of any node below it. */
    public int index() {
        return index;
    }

    public Line label() {
        return content.label();
    }

    public Look look() {
        return content.look();
    }

    /** Its premises, and the lemma that it cites. */
    public List<Node> above() {
        Node cited = content.cited();
        return cited == null
                ? content.premises()
                : Stream.concat(content.premises().stream(), Stream.of(cited)).toList();
    }

    /** How many times it is a premise of a distinct node. */
    public int uses() {
        return uses;
    }

    Content content() {
        return content;
    }

    /** Counted as a tree. */
    long steps() {
        return steps;
    }

    @Nullable
    String lemma() {
        return lemma;
    }

    void usedOnceMore() {
        uses++;
    }

    void isLemma(String name) {
        lemma = lemma == null ? name : lemma;
    }
}
