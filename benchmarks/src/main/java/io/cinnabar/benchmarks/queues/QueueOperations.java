package io.cinnabar.benchmarks.queues;

import io.cinnabar.benchmarks.model.CommonOperations;
import io.cinnabar.benchmarks.model.Current;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Operation.Per;
import io.cinnabar.benchmarks.model.Probes;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import java.util.List;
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
                of("window", "adding one key and serving one, at a steady size", Per.PROBE, QueueOperations::window)
                        .onOneContainer(),
                of(
                        "reuse",
                        "serving two from one old version that was filled one by one; two lists reverse each time",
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
                                        .onItsOwnKeys()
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
        Current<Q> current = new Current<>(workload.container(queues));
        int[] next = {0};
        return sink -> {
            Q queue = current.get();
            int at = next[0];
            for (int i = 0; i < Probes.BATCH; i++) {
                queue = queues.serve(queues.with(queue, keys[at]), sink);
                at = at + 1 == keys.length ? 0 : at + 1;
            }
            next[0] = at;
            sink.container(current.set(queue));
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
        Q queue = workload.container(queues);
        return workload.hitsAndMisses().each((key, sink) -> sink.flag(queues.holds(queue, key)));
    }
}
