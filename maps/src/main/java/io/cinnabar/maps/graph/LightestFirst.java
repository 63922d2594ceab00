package io.cinnabar.maps.graph;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;

/**
 * Dijkstra's search, for one use.
 *
 * @param best an empty map, for the lightest way yet to each vertex. A step in the queue that is not here is outdated.
 */
public record LightestFirst<V>(
        Function<V, Iterable<V>> next, ToDoubleBiFunction<? super V, ? super V> weight, Map<V, Step<V>> best) {
    /** Returns the last step of a lightest path. */
    public Optional<Step<V>> findPath(V from, V to) {
        Queue<Step<V>> queue = new PriorityQueue<>(Comparator.comparingDouble(Step::distance));
        offer(new Step<>(from, null, 0), queue);
        for (Step<V> step = queue.poll(); step != null; step = queue.poll()) {
            if (step == best.get(to)) {
                return Optional.of(step);
            }
            if (step == best.get(step.vertex())) {
                leave(step, queue);
            }
        }
        return Optional.empty();
    }

    private void leave(Step<V> step, Queue<Step<V>> queue) {
        for (V vertex : next.apply(step.vertex())) {
            double edge = weight.applyAsDouble(step.vertex(), vertex);
            if (edge < 0 || Double.isNaN(edge)) {
                throw new IllegalArgumentException("the edge " + step.vertex() + " -> " + vertex + " has the weight "
                        + edge + ", and a weight must be 0 or more");
            }
            if (edge < Double.POSITIVE_INFINITY) {
                offer(new Step<>(vertex, step, step.distance() + edge), queue);
            }
        }
    }

    private void offer(Step<V> step, Queue<Step<V>> queue) {
        Step<V> known = best.get(step.vertex());
        if (known == null || step.distance() < known.distance()) {
            best.put(step.vertex(), step);
            queue.add(step);
        }
    }
}
