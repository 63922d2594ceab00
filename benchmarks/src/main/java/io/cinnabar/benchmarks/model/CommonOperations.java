package io.cinnabar.benchmarks.model;

import java.util.function.BinaryOperator;

/** The operations that need no more than every {@link Adapter} has. */
public final class CommonOperations {
    private CommonOperations() {}

    public static <A extends Adapter<?>> Operation<A> build() {
        return Operation.of(
                "build",
                "from a list in random order, for each element",
                Operation.Per.ELEMENT,
                (adapter, workload) -> sink -> sink.container(adapter.build(workload.keys())));
    }

    public static <A extends Adapter<?>> Operation<A> iterate() {
        return Operation.of(
                "iterate",
                "by iterator, for each element",
                Operation.Per.ELEMENT,
                (adapter, workload) -> iterate((Adapter<?>) adapter, workload));
    }

    /** Returns the task of an operation on a container and another that shares half of its own keys with it. */
    public static <C> Task binary(Adapter<C> adapter, Workload workload, int rightSize, BinaryOperator<C> operation) {
        C left = adapter.build(workload.keys());
        C right = adapter.build(workload.halfOverlapping(rightSize));
        return sink -> sink.container(operation.apply(left, right));
    }

    private static <C> Task iterate(Adapter<C> adapter, Workload workload) {
        C container = adapter.build(workload.keys());
        return sink -> adapter.iterate(container, sink);
    }
}
