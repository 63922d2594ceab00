package io.cinnabar.benchmarks.structures;

import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.CommonOperations;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import io.cinnabar.maps.Digraph;
import java.util.List;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** A graph type. Each key is a vertex, with edges to two random ones. */
interface Graphs<G> extends Adapter<G> {
    G empty();

    /** Returns the graph to go on with. */
    G withEdge(G graph, Object from, Object to);

    int strongComponents(G graph);

    @Override
    default G build(List<Object> keys) {
        G graph = empty();
        Random random = new Random(1);
        for (int i = 0; i < 2 * keys.size(); i++) {
            graph = withEdge(graph, keys.get(i / 2), keys.get(random.nextInt(keys.size())));
        }
        return graph;
    }

    static Group<Graphs<?>> group() {
        return new Group<>(
                "Graphs",
                List.of(
                        Subject.of("Digraph", Role.ALTERNATIVE, Ours::new),
                        Subject.of("jgrapht.DirectedGraph", Role.REFERENCE, JGraphT::new)),
                List.of(
                        Operation.<Graphs<?>>of(
                                "components",
                                "finding the strong ones, for each vertex",
                                Operation.Per.ELEMENT,
                                Graphs::searching),
                        CommonOperations.build()));
    }

    private static <G> Task searching(Graphs<G> graphs, Workload workload) {
        G graph = workload.container(graphs);
        return sink -> sink.number(graphs.strongComponents(graph));
    }

    /** {@link Digraph}. */
    final class Ours implements Graphs<Digraph<Object>> {
        @Override
        public Digraph<Object> empty() {
            return Digraph.empty();
        }

        @Override
        public Digraph<Object> withEdge(Digraph<Object> graph, Object from, Object to) {
            return graph.withEdge(from, to);
        }

        @Override
        public int strongComponents(Digraph<Object> graph) {
            return graph.strongComponents().size();
        }

        @Override
        public void iterate(Digraph<Object> graph, Sink sink) {
            sink.number(graph.edgeCount());
        }
    }

    /** JGraphT's mutable graph, which keeps no old version. */
    final class JGraphT implements Graphs<Graph<Object, DefaultEdge>> {
        @Override
        public Graph<Object, DefaultEdge> empty() {
            return new DefaultDirectedGraph<>(DefaultEdge.class);
        }

        @Override
        public Graph<Object, DefaultEdge> withEdge(Graph<Object, DefaultEdge> graph, Object from, Object to) {
            org.jgrapht.Graphs.addEdgeWithVertices(graph, from, to);
            return graph;
        }

        @Override
        public int strongComponents(Graph<Object, DefaultEdge> graph) {
            return new GabowStrongConnectivityInspector<>(graph)
                    .stronglyConnectedSets()
                    .size();
        }

        @Override
        public void iterate(Graph<Object, DefaultEdge> graph, Sink sink) {
            sink.number(graph.edgeSet().size());
        }
    }
}
