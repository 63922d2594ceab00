package io.cinnabar.benchmarks.model;

import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/**
 * An operation that a mixed workload can name.
 *
 * @param growth what it adds to the size: 1, 0 or -1
 * @param hits whether its key is present; that of another step which leaves the size alone is so half of the time
 * @param move builds whatever operands it needs
 * @param <C> the container type
 */
public record Step<C>(String name, int growth, boolean hits, Supplier<Move<C>> move) {
    /**
     * The timed part of a step.
     *
     * @param <C> the container type
     */
    @FunctionalInterface
    public interface Move<C> {
        /** Returns the container to go on with. The key is absent if the step adds one, and the index is in bounds. */
        C apply(C container, Object key, int index, Sink sink);
    }

    /**
     * A move that leaves the container as it is.
     *
     * @param <C> the container type
     */
    @FunctionalInterface
    public interface Query<C> {
        void run(C container, Object key, int index, Sink sink);
    }

    public static <C> Step<C> update(String name, int growth, Move<C> move) {
        return new Step<>(name, growth, growth < 0, () -> move);
    }

    /** Returns a step that changes what a present key has. */
    public static <C> Step<C> overwrite(String name, Move<C> move) {
        return new Step<>(name, 0, true, () -> move);
    }

    public static <C> Step<C> query(String name, Query<C> query) {
        return update(name, 0, (container, key, index, sink) -> {
            query.run(container, key, index, sink);
            return container;
        });
    }

    public static <C> Step<C> iterate(Adapter<C> adapter) {
        return query("iterate", (container, key, index, sink) -> adapter.iterate(container, sink));
    }

    /** Returns a step with a container of the same size that has half of the keys. Its result is not kept. */
    public static <C> Step<C> binary(String name, Adapter<C> adapter, Workload workload, BinaryOperator<C> operation) {
        return new Step<>(name, 0, false, () -> {
            C right = workload.container(adapter, workload.halfOverlapping(workload.size()));
            return (container, key, index, sink) -> {
                sink.container(operation.apply(container, right));
                return container;
            };
        });
    }
}
