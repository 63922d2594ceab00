package io.cinnabar.maps.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A breadth-first search, which goes a level at a time. Two of them find a path with the fewest edges. */
public final class BreadthFirst<V> {
    private final Function<V, Iterable<V>> next;
    private final Map<V, Step<V>> reached;
    private List<Step<V>> level;

    private BreadthFirst(V start, Function<V, Iterable<V>> next, Map<V, Step<V>> reached) {
        Step<V> first = new Step<>(start, null, 0);
        this.next = next;
        this.reached = reached;
        this.level = List.of(first);
        reached.put(start, first);
    }

    /**
     * Searches forwards from one vertex and backwards from another, always on the side with the smaller level. Until
     * they meet no vertex is on both sides, so the first that is lies on a shortest path.
     */
    public static <V> Optional<List<V>> findPath(
            V from,
            Function<V, Iterable<V>> successors,
            V to,
            Function<V, Iterable<V>> predecessors,
            Supplier<Map<V, Step<V>>> newMap) {
        BreadthFirst<V> forwards = new BreadthFirst<>(from, successors, newMap.get());
        BreadthFirst<V> backwards = new BreadthFirst<>(to, predecessors, newMap.get());
        V meeting = forwards.reached.containsKey(to) ? from : null;
        while (meeting == null) {
            if (forwards.level.isEmpty() || backwards.level.isEmpty()) {
                return Optional.empty();
            }
            meeting = forwards.level.size() <= backwards.level.size()
                    ? forwards.advance(backwards)
                    : backwards.advance(forwards);
        }
        List<V> path = new ArrayList<>(forwards.pathTo(meeting));
        List<V> rest = backwards.pathTo(meeting);
        for (int i = rest.size() - 2; i >= 0; i--) {
            path.add(rest.get(i));
        }
        return Optional.of(Collections.unmodifiableList(path));
    }

    /** Goes one level further, or stops at a vertex that the other search has reached and returns it. */
    private @Nullable V advance(BreadthFirst<V> other) {
        List<Step<V>> further = new ArrayList<>();
        for (Step<V> last : level) {
            for (V vertex : next.apply(last.vertex())) {
                Step<V> step = new Step<>(vertex, last, last.distance() + 1);
                if (reached.putIfAbsent(vertex, step) == null) {
                    if (other.reached.containsKey(vertex)) {
                        return vertex;
                    }
                    further.add(step);
                }
            }
        }
        level = further;
        return null;
    }

    private List<V> pathTo(V vertex) {
        return requireNonNull(reached.get(vertex)).path();
    }
}
