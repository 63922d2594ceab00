package io.cinnabar.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.maps.Digraph.WeightedPath;
import io.cinnabar.testkit.Fixtures;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.BellmanFordShortestPath;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

class ShortestPathTest {
    private static final Digraph<String> ROADS =
            Digraph.<String>empty().withEdge("a", "b").withEdge("b", "c").withEdge("a", "c");

    @Property(tries = 150, seed = "1")
    void agreesWithJGraphT(@ForAll boolean sorted, @ForAll long seed) {
        Random random = new Random(seed);
        int size = random.nextInt(1, 60);
        Digraph<Integer> graph = sorted ? Digraph.empty(Comparator.<Integer>reverseOrder()) : Digraph.empty();
        Graph<Integer, DefaultWeightedEdge> model = new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        ToDoubleBiFunction<Integer, Integer> weight = (from, to) -> (from * 31 + to * 17) % 11 / 4.0;
        for (int edges = random.nextInt(3 * size); edges >= 0; edges--) {
            int from = random.nextInt(size);
            int to = random.nextInt(size);
            if (!graph.containsEdge(from, to)) {
                graph = graph.withEdge(from, to);
                Graphs.addEdgeWithVertices(model, from, to, weight.applyAsDouble(from, to));
            }
        }
        int from = graph.vertices().iterator().next();
        var fewest = new BFSShortestPath<>(model).getPaths(from);
        var lightest = new BellmanFordShortestPath<>(model).getPaths(from);
        for (int to : graph.vertices()) {
            Optional<List<Integer>> path = graph.findShortestPath(from, to);
            assertEquals(
                    Optional.ofNullable(fewest.getPath(to)).map(GraphPath::getLength),
                    path.map(vertices -> vertices.size() - 1));
            Set<List<Integer>> asked = new HashSet<>();
            Optional<WeightedPath<Integer>> weighted = graph.findShortestPath(from, to, (start, end) -> {
                assertTrue(asked.add(List.of(start, end)));
                return weight.applyAsDouble(start, end);
            });
            assertEquals(path.isPresent(), weighted.isPresent());
            if (path.isPresent()) {
                assertEquals(path.get().size() - 1, walk(graph, from, to, path.get(), (start, end) -> 1));
                assertEquals(lightest.getWeight(to), weighted.get().weight());
                assertEquals(
                        lightest.getWeight(to),
                        walk(graph, from, to, weighted.get().vertices(), weight));
            }
        }
    }

    private static double walk(
            Digraph<Integer> graph, int from, int to, List<Integer> path, ToDoubleBiFunction<Integer, Integer> weight) {
        assertThat(path).startsWith(from).endsWith(to).doesNotHaveDuplicates();
        double sum = 0;
        for (int i = 1; i < path.size(); i++) {
            assertTrue(graph.containsEdge(path.get(i - 1), path.get(i)));
            sum += weight.applyAsDouble(path.get(i - 1), path.get(i));
        }
        return sum;
    }

    @Test
    void anInfiniteWeightBarsAnEdge() {
        double barred = Double.POSITIVE_INFINITY;
        assertEquals(
                Optional.of(new WeightedPath<>(List.of("a", "b", "c"), 2)),
                ROADS.findShortestPath("a", "c", (from, to) -> (from + to).equals("ac") ? barred : 1));
        assertEquals(Optional.empty(), ROADS.findShortestPath("a", "c", (from, to) -> barred));
        assertEquals(
                Optional.of(new WeightedPath<>(List.of("a", "b"), 0)),
                ROADS.findShortestPath("a", "b", (from, to) -> -0.0));
    }

    @Test
    void badInputIsNamed() {
        for (double bad : new double[] {-1, Double.NaN, Double.NEGATIVE_INFINITY}) {
            assertThatThrownBy(() -> ROADS.findShortestPath("b", "c", (from, to) -> bad))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("b -> c has the weight " + bad);
        }
        assertThatThrownBy(() -> ROADS.findShortestPath("a", "z")).hasMessage("there is no vertex z");
        assertThrows(NoSuchElementException.class, () -> ROADS.findShortestPath("z", "z", (from, to) -> 1));
    }

    @Test
    void aPathHasTheGraphsOwnVertices() {
        Digraph<String> graph = Digraph.empty(String.CASE_INSENSITIVE_ORDER).withEdge("Oak", "Ash");
        assertEquals(Optional.of(List.of("Oak", "Ash")), graph.findShortestPath("OAK", "ash"));
        assertEquals(Optional.of(List.of("Oak")), graph.findShortestPath("OAK", "oak"));
        assertEquals(
                Optional.of(new WeightedPath<>(List.of("Oak", "Ash"), 3)),
                graph.findShortestPath("oak", "ASH", (from, to) -> from.length()));
    }

    @Test
    void aLongPathNeedsLittleStack() throws Exception {
        Fixtures.onSmallStack(() -> {
            Digraph<Integer> chain = Digraph.empty();
            for (int i = 0; i < 50_000; i++) {
                chain = chain.withEdge(i, i + 1);
            }
            assertEquals(Optional.of(Fixtures.range(0, 50_001)), chain.findShortestPath(0, 50_000));
            assertEquals(
                    Optional.of(new WeightedPath<>(Fixtures.range(0, 50_001), 25_000)),
                    chain.findShortestPath(0, 50_000, (from, to) -> 0.5));
        });
    }
}
