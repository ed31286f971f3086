package notnot.render.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import notnot.render.tree.Node;
import notnot.render.tree.Shown;
import notnot.render.tree.Style;
import notnot.testing.RandomProofs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphPartsTest {
    private static final double BOX = 100;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void eachNodeLiesInOnePartAfterItsPremisesAndNoPartBranchesWhereOneBoxFits(int seed) {
        List<Node> nodes = new Shown(RandomProofs.of("nj", seed, 30).verdict(), Style.PLAIN, false).nodes();
        List<List<Node>> parts = new GraphParts(node -> BOX).within(nodes, 1.9 * BOX);
        List<Node> inTurn = parts.stream().flatMap(List::stream).toList();

        assertThat(parts).hasSizeGreaterThan(1).hasSizeLessThan(nodes.size());
        assertThat(inTurn).containsExactlyInAnyOrderElementsOf(nodes);
        for (List<Node> part : parts) {
            for (Node node : part) {
                assertThat(node.above()).allMatch(premise -> inTurn.indexOf(premise) < inTurn.indexOf(node));
            }
            assertThat(part.stream().filter(node -> node.above().stream().noneMatch(part::contains)))
                    .hasSize(1);
        }
    }
}
