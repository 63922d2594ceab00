package io.cinnabar.benchmarks.model;

import java.util.List;
import java.util.function.BinaryOperator;

/** The operations that several clusters share. */
public final class CommonOperations {
    public static final String GROW = "grow";
    public static final String GROW_ASCENDING = "grow-ascending";

    private CommonOperations() {}

    public static <A extends MemberAdapter<?>> Operation<A> grow() {
        return Operation.of(
                GROW,
                "from empty by single updates, in random order, for each element",
                Operation.Per.ELEMENT,
                (adapter, workload) -> grow((MemberAdapter<?>) adapter, workload.keys()));
    }

    public static <A extends MemberAdapter<?>> Operation<A> growAscending() {
        return Operation.<A>of(
                        GROW_ASCENDING,
                        "the same in ascending order, as ids and times arrive",
                        Operation.Per.ELEMENT,
                        (adapter, workload) -> grow(
                                (MemberAdapter<?>) adapter,
                                workload.keys().stream()
                                        .sorted(workload.order())
                                        .toList()))
                .onRequest();
    }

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
                "by iterator, reading each element",
                Operation.Per.ELEMENT,
                (adapter, workload) -> iterate((Adapter<?>) adapter, workload));
    }

    public static <A extends MemberAdapter<?>> Operation<A> contains() {
        return Operation.of(
                "contains",
                "one lookup; half of them miss",
                Operation.Per.PROBE,
                (adapter, workload) -> contains((MemberAdapter<?>) adapter, workload));
    }

    public static <A extends MemberAdapter<?>> Operation<A> with() {
        return Operation.of(
                "with",
                "adding one absent key, and keeping the old version",
                Operation.Per.PROBE,
                (adapter, workload) -> with((MemberAdapter<?>) adapter, workload));
    }

    public static <A extends MemberAdapter<?>> Operation<A> without() {
        return Operation.of(
                "without",
                "removing one present key, and keeping the old version",
                Operation.Per.PROBE,
                (adapter, workload) -> without((MemberAdapter<?>) adapter, workload));
    }

    /** Returns the task of an operation on a container and another that shares half of its own keys with it. */
    public static <C> Task binary(Adapter<C> adapter, Workload workload, int rightSize, BinaryOperator<C> operation) {
        C left = workload.container(adapter);
        C right = workload.container(adapter, workload.halfOverlapping(rightSize));
        return sink -> sink.container(operation.apply(left, right));
    }

    /** Returns the task of reading at random indexes. */
    public static <L> Task get(IndexedAdapter<L> lists, Workload workload) {
        L list = workload.container(lists);
        return workload.numbersBelow(workload.size()).each((sink, index) -> sink.value(lists.get(list, index)));
    }

    private static <C> Task grow(MemberAdapter<C> adapter, List<Object> all) {
        C empty = adapter.build(List.of());
        Object[] keys = all.toArray();
        return sink -> {
            C container = empty;
            for (Object key : keys) {
                container = adapter.with(container, key);
            }
            sink.container(container);
        };
    }

    private static <C> Task iterate(Adapter<C> adapter, Workload workload) {
        C container = workload.container(adapter);
        return sink -> adapter.iterate(container, sink);
    }

    private static <C> Task contains(MemberAdapter<C> adapter, Workload workload) {
        C container = workload.container(adapter);
        return workload.hitsAndMisses().each((key, sink) -> sink.flag(adapter.contains(container, key)));
    }

    private static <C> Task with(MemberAdapter<C> adapter, Workload workload) {
        C container = workload.container(adapter);
        return workload.misses().each((key, sink) -> sink.container(adapter.with(container, key)));
    }

    private static <C> Task without(MemberAdapter<C> adapter, Workload workload) {
        C container = workload.container(adapter);
        return workload.hits().each((key, sink) -> sink.container(adapter.without(container, key)));
    }
}
