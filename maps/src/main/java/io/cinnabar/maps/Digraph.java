package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.Sequences;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.iteration.Compact;
import io.cinnabar.maps.graph.BreadthFirst;
import io.cinnabar.maps.graph.DepthFirst;
import io.cinnabar.maps.graph.LightestFirst;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.sets.PersistentSortedSet;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.tuple.Pair;
import org.jspecify.annotations.Nullable;

/**
 * A directed graph whose vertices are your own values: Mercury's {@code digraph}. It allows loops, and has at most one
 * edge from one vertex to another. Edges carry no data: keep that in a map.
 *
 * <p>It is two maps of sets, hashed by default and sorted on request. Wherever a result may come in several orders it
 * follows theirs, so a sorted graph gives the same one in every run. Costs are in lookups, for n vertices and e edges,
 * and hold for every version. No traversal uses the stack.
 *
 * @param <V> the type of the vertices
 */
public final class Digraph<V> implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private static final int PRINTED_CYCLE = 20;

    // Both have every vertex as a key, and each is the other's converse.
    private final transient PersistentMap<V, PersistentSet<V>> successors;
    private final transient PersistentMap<V, PersistentSet<V>> predecessors;

    /** The empty set of vertices, which has their order if there is one. */
    private final transient PersistentSet<V> none;

    private final transient long edgeCount;

    /**
     * A graph with each strong component drawn together into one vertex.
     *
     * @param components the strong components, so ordered that every edge between two leads to a later one
     * @param indexOf the index of each vertex's component
     * @param graph the edges between those indexes, without loops
     * @param <V> the type of the vertices
     */
    public record Condensation<V>(
            List<PersistentSet<V>> components, PersistentMap<V, Integer> indexOf, Digraph<Integer> graph) {}

    /**
     * A path, with the sum of its edges' weights.
     *
     * @param vertices the vertices from its start to its end
     * @param weight the sum, which is 0 for a path without an edge
     * @param <V> the type of the vertices
     */
    public record WeightedPath<V>(List<V> vertices, double weight) {}

    Digraph(
            PersistentMap<V, PersistentSet<V>> successors,
            PersistentMap<V, PersistentSet<V>> predecessors,
            PersistentSet<V> none,
            long edgeCount) {
        this.successors = successors;
        this.predecessors = predecessors;
        this.none = none;
        this.edgeCount = edgeCount;
    }

    /** O(1). Returns the empty graph of hashed vertices. */
    public static <V> Digraph<V> empty() {
        return new Digraph<V>(PersistentMap.empty(), PersistentMap.empty(), PersistentSet.empty(), 0);
    }

    /** O(1). Returns the empty graph whose vertices are in an order. */
    public static <V> Digraph<V> empty(Comparator<? super V> order) {
        PersistentMap<V, PersistentSet<V>> map = PersistentSortedMap.empty(order);
        return new Digraph<V>(map, map, PersistentSortedSet.empty(order), 0);
    }

    /** O(n + e). Returns the hashed graph of each key of a map, with an edge to each of its values. */
    public static <V> Digraph<V> copyOf(Map<? extends V, ? extends Iterable<? extends V>> successors) {
        return Digraph.<V>empty().withAdjacent(successors);
    }

    /** O(1). Returns a view of the vertices. */
    public PersistentSet<V> vertices() {
        return successors.keySet();
    }

    /** O(1). Returns the edges, each as the pair of its start and its end. */
    public Stream<Pair<V, V>> edges() {
        return successors.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream().map(to -> Pair.of(entry.getKey(), to)));
    }

    /** O(1). Returns the number of edges. */
    public long edgeCount() {
        return edgeCount;
    }

    /** O(1). Returns whether there is no vertex. */
    public boolean isEmpty() {
        return successors.isEmpty();
    }

    /** O(1). Returns the map from each vertex to its successors. */
    public PersistentMap<V, PersistentSet<V>> asMap() {
        return successors;
    }

    /** O(1). Returns whether there is an edge. Its ends may be unknown. */
    public boolean containsEdge(V from, V to) {
        return successors.find(from).orElse(none).contains(to);
    }

    /**
     * O(1). Returns the ends of the edges that start at a vertex.
     *
     * @throws NoSuchElementException if the vertex is unknown
     */
    public PersistentSet<V> successors(V vertex) {
        return successors.find(vertex).orElseThrow(() -> new NoSuchElementException("there is no vertex " + vertex));
    }

    /**
     * O(1). Returns the starts of the edges that end at a vertex.
     *
     * @throws NoSuchElementException if the vertex is unknown
     */
    public PersistentSet<V> predecessors(V vertex) {
        return inverse().successors(vertex);
    }

    /** O(1). Returns this graph with a vertex. */
    public Digraph<V> withVertex(V vertex) {
        return successors.containsKey(Errors.checkElement(vertex))
                ? this
                : new Digraph<>(successors.with(vertex, none), predecessors.with(vertex, none), none, edgeCount);
    }

    /** O(1). Returns this graph with an edge, and with its ends if they are new. */
    public Digraph<V> withEdge(V from, V to) {
        if (containsEdge(Errors.checkElement(from), Errors.checkElement(to))) {
            return this;
        }
        V start = stored(from);
        V end = stored(to);
        return new Digraph<>(linked(successors, start, end), linked(predecessors, end, start), none, edgeCount + 1);
    }

    /** O(m). Returns this graph with m edges, each from a key to a value. */
    public Digraph<V> withEdges(Iterable<? extends Map.Entry<? extends V, ? extends V>> edges) {
        Digraph<V> graph = this;
        for (Map.Entry<? extends V, ? extends V> edge : requireNonNull(edges, "edges")) {
            graph = graph.withEdge(edge.getKey(), edge.getValue());
        }
        return graph;
    }

    /** O(1). Returns this graph without an edge, which may be absent. Its ends stay. */
    public Digraph<V> withoutEdge(V from, V to) {
        return containsEdge(from, to)
                ? new Digraph<>(
                        successors.adjust(from, ends -> ends.without(to)),
                        predecessors.adjust(to, starts -> starts.without(from)),
                        none,
                        edgeCount - 1)
                : this;
    }

    /** O(m). Returns this graph without m edges, each from a key to a value. */
    public Digraph<V> withoutEdges(Iterable<? extends Map.Entry<? extends V, ? extends V>> edges) {
        Digraph<V> graph = this;
        for (Map.Entry<? extends V, ? extends V> edge : requireNonNull(edges, "edges")) {
            graph = graph.withoutEdge(edge.getKey(), edge.getValue());
        }
        return graph;
    }

    /** O(its edges). Returns this graph without a vertex, which may be absent, and without its edges. */
    public Digraph<V> withoutVertex(V vertex) {
        if (!successors.containsKey(vertex)) {
            return this;
        }
        Digraph<V> bare = predecessors(vertex)
                .fold(
                        successors(vertex).fold(this, (graph, to) -> graph.withoutEdge(vertex, to)),
                        (graph, from) -> graph.withoutEdge(from, vertex));
        return new Digraph<>(bare.successors.without(vertex), bare.predecessors.without(vertex), none, bare.edgeCount);
    }

    /** O(1). Returns the graph with every edge turned round. */
    public Digraph<V> inverse() {
        return new Digraph<>(predecessors, successors, none, edgeCount);
    }

    /**
     * O(what it reaches). Returns the vertices at the end of any path from one, with that one itself.
     *
     * @throws NoSuchElementException if the vertex is unknown
     */
    public PersistentSet<V> reachableFrom(V vertex) {
        return none.union(postorder(vertex));
    }

    /**
     * O(n + e) at worst; it searches from both ends until they meet. Returns the vertices of a path with the fewest
     * edges, from its start to its end, if there is any. The path from a vertex to itself is that vertex alone.
     *
     * @throws NoSuchElementException if either vertex is unknown
     */
    public Optional<List<V>> findShortestPath(V from, V to) {
        return BreadthFirst.findPath(
                known(from), this::successors, known(to), inverse()::successors, this::newMutableMap);
    }

    /**
     * O(e log n) at worst; it searches outwards from the start until it has the end. Returns a path of the least
     * weight, if there is any.
     *
     * @param weight gives the weight of the edge from one vertex to another: 0 or more, or infinity to bar the edge. It
     *     is asked at most once about an edge, and only about those that the search meets.
     * @throws NoSuchElementException if either vertex is unknown
     * @throws IllegalArgumentException if it meets a weight that is negative or NaN; the message names the edge
     */
    public Optional<WeightedPath<V>> findShortestPath(V from, V to, ToDoubleBiFunction<? super V, ? super V> weight) {
        return new LightestFirst<V>(this::successors, requireNonNull(weight, "weight"), newMutableMap())
                .findPath(known(from), known(to))
                .map(end -> new WeightedPath<>(end.path(), end.distance()));
    }

    /**
     * O(what it reaches). Returns the vertices in the order in which a depth-first search from one finishes with them.
     *
     * @throws NoSuchElementException if the vertex is unknown
     */
    public List<V> postorder(V start) {
        return Collections.unmodifiableList(search(this::successors).from(List.of(start)));
    }

    /** O(n + e). Returns all the vertices, in the order in which a depth-first search finishes with them. */
    public List<V> postorder() {
        return Collections.unmodifiableList(search(this::successors).from(vertices()));
    }

    /**
     * O(n + e). Returns the vertices, so ordered that every edge leads to a later one.
     *
     * @throws IllegalStateException if there is a cycle; the message shows one
     */
    public List<V> topologicalOrder() {
        List<List<V>> components = strongLists();
        cycleIn(components).ifPresent(cycle -> {
            throw new IllegalStateException("the graph has a cycle: "
                    + cycle.stream()
                            .limit(PRINTED_CYCLE)
                            .map(vertex -> vertex + " -> ")
                            .collect(Collectors.joining())
                    + (cycle.size() > PRINTED_CYCLE ? "... (" + cycle.size() + " vertices)" : cycle.get(0)));
        });
        return components.stream().map(component -> component.get(0)).toList();
    }

    /**
     * O(n + e). Returns the vertices of a cycle, if there is any, each once. An edge leads from the last to the first.
     */
    public Optional<List<V>> findCycle() {
        return cycleIn(strongLists());
    }

    /**
     * O(n + e). Returns the greatest sets of vertices that all reach each other, so ordered that every edge between two
     * leads to a later one.
     */
    public List<PersistentSet<V>> strongComponents() {
        return strongLists().stream().map(none::union).toList();
    }

    /** O(n + e). Returns the sets of vertices that edges connect, whichever way they point. */
    public List<PersistentSet<V>> weakComponents() {
        return search(vertex -> Stream.concat(successors(vertex).stream(), predecessors(vertex).stream())
                        .toList())
                .trees(vertices())
                .stream()
                .map(none::union)
                .toList();
    }

    /** O(n + e). Returns the graph of the strong components. */
    public Condensation<V> condensation() {
        List<PersistentSet<V>> components = strongComponents();
        MapBuilder<V, Integer, PersistentMap<V, Integer>> indexes =
                new BufferedMapBuilder<>(successors.withOnly(none).<Integer>mapValues(ends -> 0));
        Digraph<Integer> graph = empty(Comparator.<Integer>naturalOrder());
        for (int i = 0; i < components.size(); i++) {
            graph = graph.withVertex(i);
            for (V vertex : components.get(i)) {
                indexes.put(vertex, i);
            }
        }
        PersistentMap<V, Integer> indexOf = indexes.build();
        return new Condensation<>(
                components,
                indexOf,
                graph.withEdges(
                        edges().map(edge -> Pair.of(indexOf.lookup(edge.getLeft()), indexOf.lookup(edge.getRight())))
                                .filter(edge -> !edge.getLeft().equals(edge.getRight()))
                                .toList()));
    }

    /**
     * O(the paths). Returns the graph with an edge for each path of one edge here and then one there. Its vertices are
     * their ends.
     */
    public Digraph<V> compose(Digraph<V> next) {
        Digraph<V> result = new Digraph<>(successors.withOnly(none), predecessors.withOnly(none), none, 0);
        for (Map.Entry<V, PersistentSet<V>> entry : successors.entrySet()) {
            PersistentSet<V> ends =
                    none.unionAll(next.successors.withOnly(entry.getValue()).values());
            result = ends.fold(result, (graph, to) -> graph.withEdge(entry.getKey(), to));
        }
        return result;
    }

    /** O(n + e). Returns this graph with the inverse of every edge too. */
    public Digraph<V> symmetricClosure() {
        PersistentMap<V, PersistentSet<V>> both = successors.union(predecessors, PersistentSet::union);
        return withMaps(both, both);
    }

    /**
     * O(n + e) unions. Returns this graph with an edge for every path. A vertex gets a loop only if it is on a cycle.
     */
    public Digraph<V> transitiveClosure() {
        return withMaps(reach(), inverse().reach());
    }

    /** O(n + e) unions. Returns the transitive closure, with a loop at every vertex. */
    public Digraph<V> reflexiveTransitiveClosure() {
        return withMaps(
                reach().mapValuesWithKey((vertex, ends) -> ends.with(vertex)),
                inverse().reach().mapValuesWithKey((vertex, starts) -> starts.with(vertex)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Digraph<?> graph && successors.equals(graph.successors);
    }

    @Override
    public int hashCode() {
        return successors.hashCode();
    }

    @Override
    public String toString() {
        return successors.toString();
    }

    private PersistentMap<V, PersistentSet<V>> linked(PersistentMap<V, PersistentSet<V>> map, V from, V to) {
        return map.withIfAbsent(to, none).withMerged(from, none.with(to), (ends, one) -> ends.with(to));
    }

    /** Under an order, a vertex may be named by a value that is not equal to it. */
    private V stored(V vertex) {
        return (successors instanceof PersistentSortedMap<V, ?> sorted && sorted.containsKey(vertex))
                ? requireNonNull(sorted.floorKey(vertex))
                : vertex;
    }

    private V known(V vertex) {
        var unused = successors(vertex);
        return stored(vertex);
    }

    private Digraph<V> withAdjacent(Map<? extends V, ? extends Iterable<? extends V>> adjacent) {
        Digraph<V> graph = this;
        for (Map.Entry<? extends V, ? extends Iterable<? extends V>> entry : adjacent.entrySet()) {
            graph = graph.withVertex(entry.getKey())
                    .withEdgesFrom(entry.getKey(), Errors.checkValue(entry.getValue(), entry.getKey()));
        }
        return graph;
    }

    private Digraph<V> withEdgesFrom(V from, Iterable<? extends V> ends) {
        Iterable<? extends V> given =
                ends instanceof Collection<?> all ? Elements.<Collection<V>>cast(Compact.standInFor(all)) : ends;
        Supplier<Digraph<V>> result =
                () -> Elements.fold(given.iterator(), this, (graph, to) -> graph.withEdge(from, to));
        // Anything but a set may be mostly repeats, which take no room.
        return given instanceof Set ? Limits.makeFrom(given, Limits.BOXED_BYTES, result) : result.get();
    }

    /** The maps have all of this graph's edges, and maybe more. */
    private Digraph<V> withMaps(PersistentMap<V, PersistentSet<V>> ends, PersistentMap<V, PersistentSet<V>> starts) {
        long count = ends.values().stream().mapToLong(Set::size).sum();
        return count == edgeCount ? this : new Digraph<>(ends, starts, none, count);
    }

    /**
     * Returns the ends of the paths from each vertex. Sets are made from those of later components, and share memory
     * with them.
     */
    private PersistentMap<V, PersistentSet<V>> reach() {
        List<List<V>> components = strongLists();
        PersistentMap<V, PersistentSet<V>> reach = successors;
        for (int i = components.size() - 1; i >= 0; i--) {
            PersistentSet<V> members = none.union(components.get(i));
            PersistentSet<V> direct = none.unionAll(successors.withOnly(members).values());
            PersistentSet<V> ends = none.unionAll(
                            reach.withOnly(direct.difference(members)).values())
                    .union(direct);
            reach = members.fold(reach, (map, member) -> map.with(member, ends));
        }
        return reach;
    }

    /** Kosaraju's algorithm. The first search starts from the last vertex, so that unrelated ones come out in order. */
    private List<List<V>> strongLists() {
        List<V> starts = new ArrayList<>(vertices());
        Collections.reverse(starts);
        List<V> finished = search(this::successors).from(starts);
        Collections.reverse(finished);
        return search(inverse()::successors).trees(finished);
    }

    /** Within a strong component, a walk can go on until it meets itself. */
    private Optional<List<V>> cycleIn(List<List<V>> components) {
        return components.stream()
                .filter(component -> component.size() > 1 || containsEdge(component.get(0), component.get(0)))
                .findFirst()
                .map(none::union)
                .map(members -> {
                    Set<V> seen = newMutableSet();
                    List<V> walk = new ArrayList<>();
                    V vertex = members.iterator().next();
                    for (;
                            seen.add(vertex);
                            vertex = successors(vertex)
                                    .intersect(members)
                                    .iterator()
                                    .next()) {
                        walk.add(vertex);
                    }
                    return List.copyOf(
                            walk.subList(Sequences.indexWhere(walk, none.with(vertex)::contains), walk.size()));
                });
    }

    private DepthFirst<V> search(Function<V, Iterable<V>> next) {
        return new DepthFirst<>(next, newMutableSet());
    }

    private Set<V> newMutableSet() {
        return Collections.newSetFromMap(newMutableMap());
    }

    private <T> Map<V, T> newMutableMap() {
        return MapCollectors.mutableLike(successors);
    }

    @Serial
    private Object writeReplace() {
        return new SerialForm<>(successors);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    private record SerialForm<V>(PersistentMap<V, PersistentSet<V>> successors) implements Serializable {
        @Serial
        private Object readResolve() throws InvalidObjectException {
            return SerialElements.construct(() -> {
                Digraph<V> empty = successors instanceof SortedMap<?, ?> sorted
                        ? empty(Elements.<Comparator<V>>cast(Objects.<Object>requireNonNullElse(
                                sorted.comparator(), Comparator.<String>naturalOrder())))
                        : empty();
                return empty.withAdjacent(successors);
            });
        }
    }
}
