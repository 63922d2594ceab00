package io.cinnabar.benchmarks.queues;

import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.model.CommonOperations;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Operation.Per;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The columns of {@code bench compare queues}. */
final class QueueOperations {
    private QueueOperations() {}

    static List<Operation<QueueAdapter<?>>> all() {
        return List.of(
                of(
                        "fill-drain",
                        "adding all the keys one by one, then serving them; for each element",
                        Per.ELEMENT,
                        QueueOperations::fillThenDrain),
                of("window", "adding one key and serving one, at a steady size", Per.ELEMENT, QueueOperations::window),
                of(
                        "reuse",
                        "serving two from the same old version, which was filled one by one; two lists are reversed each time",
                        Per.CALL,
                        QueueOperations::reuse),
                CommonOperations.build(),
                CommonOperations.iterate());
    }

    /** Not the window: a priority queue would come to hold the greatest keys, and serve each new one at once. */
    static List<Operation<QueueAdapter<?>>> ofPriorityQueues() {
        return Stream.concat(
                        all().stream().filter(operation -> !operation.name().equals("window")),
                        Stream.of(
                                of(
                                                "find",
                                                "whether a key is there; half of them miss",
                                                Per.PROBE,
                                                QueueOperations::find)
                                        .onRequest(),
                                of(
                                                "shortest-paths",
                                                "Dijkstra's algorithm, for each vertex",
                                                Per.ELEMENT,
                                                ShortestPaths::task)
                                        .onRequest()))
                .toList();
    }

    private static Operation<QueueAdapter<?>> of(
            String name, String description, Per per, BiFunction<QueueAdapter<?>, Workload, Task> prepare) {
        return Operation.of(name, description, per, prepare);
    }

    private static <Q> Task fillThenDrain(QueueAdapter<Q> queues, Workload workload) {
        Q empty = queues.build(List.of());
        Object[] keys = workload.keys().toArray();
        return sink -> {
            Q queue = fill(queues, empty, keys);
            for (int i = 0; i < keys.length; i++) {
                queue = queues.serve(queue, sink);
            }
            sink.container(queue);
        };
    }

    /** The window slides on from run to run, so that every queue pays its amortised costs. */
    private static <Q> Task window(QueueAdapter<Q> queues, Workload workload) {
        Object[] keys = workload.absentKeys().toArray();
        AtomicReference<Q> current = new AtomicReference<>(queues.build(workload.keys()));
        return sink -> {
            Q queue = requireNonNull(current.get());
            for (Object key : keys) {
                queue = queues.serve(queues.with(queue, key), sink);
            }
            current.set(queue);
        };
    }

    private static <Q> Task reuse(QueueAdapter<Q> queues, Workload workload) {
        Q old = queues.with(
                fill(queues, queues.build(List.of()), workload.keys().toArray()),
                workload.absentKeys().get(0));
        return sink -> sink.container(queues.serve(queues.serve(old, sink), sink));
    }

    private static <Q> Q fill(QueueAdapter<Q> queues, Q empty, Object[] keys) {
        Q queue = empty;
        for (Object key : keys) {
            queue = queues.with(queue, key);
        }
        return queue;
    }

    private static <Q> Task find(QueueAdapter<Q> queues, Workload workload) {
        Q queue = queues.build(workload.keys());
        return workload.hitsAndMisses().each((key, sink) -> sink.flag(queues.holds(queue, key)));
    }
}
