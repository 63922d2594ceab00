package io.cinnabar.benchmarks.queues;

import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.Sink;

/** A queue type. In a priority queue each key is its own priority. No method changes its arguments. */
interface QueueAdapter<Q> extends Adapter<Q> {
    Q with(Q queue, Object key);

    /** Hands over the first element, and returns the rest. */
    Q serve(Q queue, Sink sink);
}
