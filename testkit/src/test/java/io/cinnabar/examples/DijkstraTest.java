package io.cinnabar.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.cinnabar.queues.Prioritized;
import io.cinnabar.queues.PrioritySearchQueue;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Shortest paths with a priority search queue, checked against Bellman and Ford's algorithm on arrays. */
class DijkstraTest {
    record Edge(int from, int to, long length) {}

    static Map<Integer, Long> distancesFrom(int source, List<Edge> edges) {
        Map<Integer, List<Edge>> leaving = edges.stream().collect(Collectors.groupingBy(Edge::from));
        Map<Integer, Long> settled = new HashMap<>();
        PrioritySearchQueue<Integer, Long> frontier =
                PrioritySearchQueue.<Integer, Long>empty().with(source, 0L);
        while (!frontier.isEmpty()) {
            Prioritized<Integer, Long> nearest = frontier.first();
            frontier = frontier.withoutFirst();
            settled.put(nearest.item(), nearest.priority());
            for (Edge edge : leaving.getOrDefault(nearest.item(), List.of())) {
                long distance = nearest.priority() + edge.length();
                if (!settled.containsKey(edge.to())
                        && distance < frontier.findPriority(edge.to()).orElse(Long.MAX_VALUE)) {
                    frontier = frontier.with(edge.to(), distance);
                }
            }
        }
        return settled;
    }

    @Property(tries = 50, seed = "1")
    void findsTheShortestDistances(@ForAll long seed, @ForAll @IntRange(min = 1, max = 500) int vertices) {
        Random random = new Random(seed);
        List<Edge> edges = Stream.generate(
                        () -> new Edge(random.nextInt(vertices), random.nextInt(vertices), random.nextInt(20)))
                .limit(3L * vertices)
                .toList();
        long unreached = Long.MAX_VALUE / 2;
        long[] expected = new long[vertices];
        Arrays.fill(expected, 1, vertices, unreached);
        for (int round = 0; round < vertices; round++) {
            edges.forEach(
                    edge -> expected[edge.to()] = Math.min(expected[edge.to()], expected[edge.from()] + edge.length()));
        }
        Map<Integer, Long> distances = distancesFrom(0, edges);
        assertThat(IntStream.range(0, vertices)
                        .mapToLong(vertex -> distances.getOrDefault(vertex, unreached))
                        .toArray())
                .isEqualTo(expected);
    }
}
