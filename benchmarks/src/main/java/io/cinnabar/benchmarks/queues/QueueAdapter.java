package io.cinnabar.benchmarks.queues;

import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Step;
import io.cinnabar.benchmarks.model.Workload;
import java.util.List;

/** A queue type. In a priority queue each key is its own priority. No method changes its arguments. */
interface QueueAdapter<Q> extends Adapter<Q> {
    Q with(Q queue, Object key);

    /** Hands over the first element, and returns the rest. */
    Q serve(Q queue, Sink sink);

    /** Returns whether the queue holds a key, by a scan unless it can search. */
    default boolean holds(Q queue, Object key) {
        boolean[] found = {false};
        iterate(queue, new Sink.Deaf() {
            @Override
            public void value(Object value) {
                found[0] |= value.equals(key);
            }
        });
        return found[0];
    }

    @Override
    default Q grow(List<Object> keys) {
        return Adapter.fold(build(List.of()), keys, this::with);
    }

    @Override
    default List<Step<Q>> steps(Workload workload) {
        return List.of(
                Step.update("with", 1, (queue, key, index, sink) -> with(queue, key)),
                Step.update("withoutFirst", -1, (queue, key, index, sink) -> serve(queue, sink)),
                Step.query("contains", (queue, key, index, sink) -> sink.flag(holds(queue, key))),
                Step.iterate(this));
    }
}
