package io.cinnabar.benchmarks.queues;

import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Dijkstra's algorithm on a random graph, with a vertex for each key. The frontier holds a distance and a vertex in
 * each {@code Long}.
 */
final class ShortestPaths {
    private static final int DEGREE = 4;

    private ShortestPaths() {}

    static <Q> Task task(QueueAdapter<Q> queues, Workload workload) {
        int size = workload.size();
        Random random = new Random(1);
        int[] ends = random.ints((long) DEGREE * size, 0, size).toArray();
        int[] lengths = random.ints(ends.length, 1, 100).toArray();
        Q start = queues.build(List.of(0L));
        return sink -> {
            long[] distances = new long[size];
            Arrays.fill(distances, 1, size, Long.MAX_VALUE);
            Q frontier = start;
            Served served = new Served();
            for (int waiting = 1; waiting > 0; waiting--) {
                frontier = queues.serve(frontier, served);
                int vertex = (int) served.last;
                long distance = served.last >>> Integer.SIZE;
                for (int edge = DEGREE * vertex;
                        edge < DEGREE * (vertex + 1) && distance == distances[vertex];
                        edge++) {
                    if (distance + lengths[edge] < distances[ends[edge]]) {
                        distances[ends[edge]] = distance + lengths[edge];
                        frontier = queues.with(frontier, (distances[ends[edge]] << Integer.SIZE) | ends[edge]);
                        waiting++;
                    }
                }
            }
            sink.number(Arrays.hashCode(distances));
        };
    }

    private static final class Served extends Sink.Deaf {
        long last;

        @Override
        public void value(Object value) {
            last = (Long) value;
        }
    }
}
