package io.cinnabar.benchmarks.model;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A long cycle of arguments, handed out in short batches, so that neither caches nor branch predictors learn it. */
public final class Probes {
    /** The arguments that one run of a task takes. */
    public static final int BATCH = 64;

    /** The probes of all the containers of a cell. A multiple of the batch. */
    public static final int LENGTH = 1 << 16;

    private final Object[] cycle;
    private int next;

    Probes(int length, Supplier<Object> probe) {
        cycle = new Object[length];
        Arrays.setAll(cycle, unused -> probe.get());
    }

    /** Returns the same probes, which must be {@code Integer}s, as ints. */
    public NumberProbes unboxed() {
        return new NumberProbes(Stream.of(cycle).mapToInt(Integer.class::cast).toArray());
    }

    /** Returns the task that gives each probe of the next batch to an action. */
    public Task each(BiConsumer<Object, Sink> action) {
        return sink -> {
            int start = next;
            next = start + BATCH == cycle.length ? 0 : start + BATCH;
            for (int i = start; i < start + BATCH; i++) {
                action.accept(cycle[i], sink);
            }
        };
    }
}
