package io.cinnabar.maps;

import static io.cinnabar.testkit.Fixtures.require;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.cinnabar.sets.PersistentSet;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Serialization;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.tuple.Pair;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.junit.jupiter.api.Test;

class DigraphTest {
    @Property(tries = 200, seed = "1")
    void agreesWithJGraphT(@ForAll boolean sorted, @ForAll boolean acyclic, @ForAll long seed) {
        Random random = new Random(seed);
        int universe = random.nextInt(1, 40);
        Digraph<Integer> graph = sorted ? Digraph.empty(Comparator.<Integer>reverseOrder()) : Digraph.empty();
        Graph<Integer, DefaultEdge> model = new DefaultDirectedGraph<>(DefaultEdge.class);
        List<Pair<Digraph<Integer>, Set<Pair<Integer, Integer>>>> history = new ArrayList<>();
        for (int step = random.nextInt(3 * universe); step >= 0; step--) {
            int a = random.nextInt(universe);
            int b = random.nextInt(universe);
            switch (acyclic && a >= b ? random.nextInt(3) : random.nextInt(15)) {
                case 0 -> {
                    graph = graph.withoutVertex(a);
                    model.removeVertex(a);
                }
                case 1 -> {
                    graph = graph.withoutEdges(List.of(Pair.of(b, a)));
                    model.removeEdge(b, a);
                }
                case 2 -> {
                    graph = graph.withVertex(a);
                    model.addVertex(a);
                }
                default -> {
                    graph = graph.withEdge(a, b);
                    Graphs.addEdgeWithVertices(model, a, b);
                }
            }
            history.add(Pair.of(
                    graph,
                    model.edgeSet().stream()
                            .map(edge -> Pair.of(model.getEdgeSource(edge), model.getEdgeTarget(edge)))
                            .collect(Collectors.toSet())));
        }
        history.forEach(old -> assertEquals(old.getRight(), edges(old.getLeft())));
        assertEquals(model.vertexSet(), graph.vertices());
        assertEquals(graph.toString(), Serialization.copy(graph).toString());
        checkComponents(graph, model);
        checkOrder(graph, model);
        checkClosures(graph, model);
    }

    /** Checks the invariants too. */
    private static <V> Set<Pair<V, V>> edges(Digraph<V> graph) {
        Set<Pair<V, V>> edges = graph.edges().collect(Collectors.toSet());
        require(edges.size() == graph.edgeCount(), "the count is right");
        require(
                graph.vertices().equals(graph.inverse().vertices())
                        && edges.equals(graph.inverse()
                                .edges()
                                .map(edge -> Pair.of(edge.getRight(), edge.getLeft()))
                                .collect(Collectors.toSet())),
                "the maps are converses");
        return edges;
    }

    private static void checkComponents(Digraph<Integer> graph, Graph<Integer, DefaultEdge> model) {
        assertEquals(
                Set.copyOf(new GabowStrongConnectivityInspector<>(model).stronglyConnectedSets()),
                Set.copyOf(graph.strongComponents()));
        assertEquals(
                Set.copyOf(new ConnectivityInspector<>(model).connectedSets()), Set.copyOf(graph.weakComponents()));
        Digraph.Condensation<Integer> condensed = graph.condensation();
        assertThat(condensed.indexOf())
                .allSatisfy((vertex, index) ->
                        assertThat(condensed.components().get(index)).contains(vertex));
        assertThat(edges(condensed.graph()))
                .hasSize(new GabowStrongConnectivityInspector<>(model)
                        .getCondensation()
                        .edgeSet()
                        .size())
                .allMatch(edge -> edge.getLeft() < edge.getRight());
    }

    private static void checkOrder(Digraph<Integer> graph, Graph<Integer, DefaultEdge> model) {
        assertEquals(
                new CycleDetector<>(model).detectCycles(), graph.findCycle().isPresent());
        assertThat(graph.postorder()).containsExactlyInAnyOrderElementsOf(model.vertexSet());
        graph.findCycle()
                .ifPresentOrElse(
                        cycle -> {
                            assertThat(cycle).doesNotHaveDuplicates();
                            assertThat(Fixtures.range(0, cycle.size()))
                                    .allMatch(i -> model.containsEdge(cycle.get(i), cycle.get((i + 1) % cycle.size())));
                            assertThrows(IllegalStateException.class, graph::topologicalOrder);
                        },
                        () -> {
                            List<Integer> order = graph.topologicalOrder();
                            List<Integer> post = graph.postorder();
                            assertThat(order).containsExactlyInAnyOrderElementsOf(model.vertexSet());
                            assertThat(edges(graph))
                                    .allMatch(edge -> order.indexOf(edge.getLeft()) < order.indexOf(edge.getRight())
                                            && post.indexOf(edge.getLeft()) > post.indexOf(edge.getRight()));
                        });
    }

    private static void checkClosures(Digraph<Integer> graph, Graph<Integer, DefaultEdge> model) {
        Set<Pair<Integer, Integer>> reflexive = new HashSet<>();
        Set<Pair<Integer, Integer>> transitive = new HashSet<>();
        Set<Pair<Integer, Integer>> twoSteps = new HashSet<>();
        for (Integer vertex : model.vertexSet()) {
            Set<Integer> reached = new HashSet<>();
            new BreadthFirstIterator<>(model, vertex).forEachRemaining(reached::add);
            assertEquals(reached, graph.reachableFrom(vertex));
            reached.forEach(to -> reflexive.add(Pair.of(vertex, to)));
            for (Integer from : Graphs.predecessorListOf(model, vertex)) {
                reached.forEach(to -> transitive.add(Pair.of(from, to)));
                Graphs.successorListOf(model, vertex).forEach(to -> twoSteps.add(Pair.of(from, to)));
            }
        }
        assertEquals(transitive, edges(graph.transitiveClosure()));
        assertEquals(reflexive, edges(graph.reflexiveTransitiveClosure()));
        assertEquals(twoSteps, edges(graph.compose(graph)));
        assertEquals(graph.withEdges(edges(graph.inverse())), graph.symmetricClosure());
    }

    @Test
    void theCheckerCanFail() {
        Digraph<Integer> graph = Digraph.<Integer>empty().withEdge(1, 2);
        Fixtures.assertBroken(
                "converses",
                () -> assertNotNull(edges(new Digraph<>(graph.asMap(), graph.asMap(), PersistentSet.empty(), 1))));
    }

    @Test
    void aPathOfAMillionVerticesNeedsNoStack() throws Exception {
        Fixtures.onSmallStack(() -> {
            List<Integer> path = Fixtures.range(0, 1_000_000);
            Digraph<Integer> graph = Digraph.<Integer>empty()
                    .withEdges(
                            path.stream().skip(1).map(to -> Pair.of(to - 1, to)).toList());
            assertEquals(path, graph.topologicalOrder());
            assertThatThrownBy(() -> graph.withEdge(999_999, 0).topologicalOrder())
                    .hasMessageEndingWith("... (1000000 vertices)");
        });
    }

    @Test
    void errorsNameTheCause() {
        Digraph<String> graph = Digraph.copyOf(Map.of("a", List.of("b"), "b", List.of("c", "a"), "d", List.of()));
        assertThatThrownBy(graph::topologicalOrder).hasMessage("the graph has a cycle: a -> b -> a");
        assertThatThrownBy(() -> graph.reachableFrom("x"))
                .isInstanceOf(NoSuchElementException.class)
                .hasMessage("there is no vertex x");
        assertSame(graph, graph.withEdge("a", "b"));
        assertThat(graph.withoutEdge("a", "b").topologicalOrder())
                .containsSubsequence("b", "a")
                .contains("d");
    }
}
