package io.cinnabar.benchmarks.model;

import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A long cycle of arguments that is handed out in short batches, so that neither caches nor branch predictors learn it. */
public final class Probes {
    /** The arguments that one run of a task takes. */
    public static final int BATCH = 64;

    /** A multiple of the batch. */
    static final int LENGTH = 1 << 16;

    private final Object[] cycle;
    private int next;

    Probes(IntFunction<Object> probe) {
        cycle = IntStream.range(0, LENGTH).mapToObj(probe).toArray();
    }

    /** Returns the same probes, which must be {@code Integer}s, as ints. */
    public NumberProbes unboxed() {
        return new NumberProbes(Stream.of(cycle).mapToInt(Integer.class::cast).toArray());
    }

    /** Returns the task that gives each probe of the next batch to an action. */
    public Task each(BiConsumer<Object, Sink> action) {
        return sink -> {
            int start = next;
            next = (start + BATCH) % LENGTH;
            for (int i = start; i < start + BATCH; i++) {
                action.accept(cycle[i], sink);
            }
        };
    }
}
