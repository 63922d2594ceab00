package io.cinnabar.benchmarks.model;

import java.util.function.ObjIntConsumer;

/** Like {@link Probes}, for indexes and other numbers that must not be boxed. */
public final class NumberProbes {
    private final int[] cycle;
    private int next;

    /** For a cycle whose length is a multiple of the batch. */
    public NumberProbes(int[] cycle) {
        this.cycle = cycle;
    }

    /** Returns the task that gives each number of the next batch to an action. */
    public Task each(ObjIntConsumer<Sink> action) {
        return sink -> {
            int start = next;
            next = start + Probes.BATCH == cycle.length ? 0 : start + Probes.BATCH;
            for (int i = start; i < start + Probes.BATCH; i++) {
                action.accept(sink, cycle[i]);
            }
        };
    }
}
