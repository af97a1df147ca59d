package io.pinchline.flowsheet.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.junit.jupiter.api.Test;

class GraphsTest {
    @Test
    void randomGraphsHaveTheComponentsThatJGraphTFinds() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int size = 1 + random.nextInt(25);
            Digraph.Builder builder = new Digraph.Builder(size);
            Graph<Integer, DefaultEdge> other = new DefaultDirectedGraph<>(DefaultEdge.class);
            IntStream.range(0, size).forEach(other::addVertex);
            for (int edges = random.nextInt(2 * size); edges > 0; edges--) {
                int from = random.nextInt(size);
                int to = random.nextInt(size);
                builder.add(from, to);
                other.addEdge(from, to);
            }
            Digraph graph = builder.build();
            List<Set<Integer>> expected = new KosarajuStrongConnectivityInspector<>(other).stronglyConnectedSets();
            List<List<Integer>> components = Graphs.components(graph);
            assertThat(components.stream().map(Set::copyOf)).containsExactlyInAnyOrderElementsOf(expected);
            int[] place = new int[size];
            components.forEach(each -> each.forEach(vertex -> place[vertex] = components.indexOf(each)));
            assertThat(other.edgeSet())
                    .allMatch(edge -> place[other.getEdgeSource(edge)] <= place[other.getEdgeTarget(edge)]);
            assertThat(Graphs.cycles(graph))
                    .containsExactlyInAnyOrderElementsOf(components.stream()
                            .filter(each -> each.size() > 1 || other.containsEdge(each.get(0), each.get(0)))
                            .toList());
            List<Integer> reached = new ArrayList<>();
            new BreadthFirstIterator<>(other, 0).forEachRemaining(reached::add);
            assertThat(Graphs.reachable(graph, List.of(0)).stream().boxed())
                    .containsExactlyInAnyOrderElementsOf(reached);
            assertThat(Graphs.depthFirstOrder(graph, 0)).startsWith(0).containsExactlyInAnyOrderElementsOf(reached);
        }
    }
}
