package io.cinnabar.benchmarks.model;

import java.util.List;
import java.util.stream.IntStream;

/** Where the keys come from. */
public interface KeySource extends Input {
    /** The largest container that can be measured. */
    int MAX_SIZE = 5_000_000;

    /** The elements that the containers of a small cell have in all: more than a branch predictor can learn. */
    int CYCLED_ELEMENTS = 8192;

    /** Returns how many containers a cell of a size cycles over. */
    static int containers(int size) {
        return Math.max(1, Math.min(Probes.LENGTH / Probes.BATCH, CYCLED_ELEMENTS / size));
    }

    /** Returns the keys for a container of a size. Those of each number, from 0 up, are another draw. */
    Workload workload(int size, int number);

    default Workload workload(int size) {
        return workload(size, 0);
    }

    /** Returns other keys to send through the same code first. */
    default List<KeySource> predecessors() {
        return List.of();
    }

    /** Returns how many keys a container can have. */
    default int limit() {
        return MAX_SIZE;
    }

    /** Returns the class to name in a declaration. */
    default Class<?> keyClass() {
        return workload(1).keys().get(0).getClass();
    }

    /** Returns whether a subject can hold every key. */
    default boolean suits(Subject<?> subject) {
        return true;
    }

    @Override
    default Task prepare(Group<?> group, String subject, String operation, int size) {
        int count = group.operation(operation).cycles() ? containers(size) : 1;
        return Task.inTurn(IntStream.range(0, count)
                .mapToObj(number ->
                        group.prepare(subject, operation, workload(size, number).oneOf(count, number)))
                .toList());
    }

    @Override
    default List<Task> warmups(Group<?> group, String subject, String operation) {
        return predecessors().stream()
                .map(other ->
                        group.prepare(subject, operation, other.workload(1000).oneOf(16, 0)))
                .toList();
    }

    @Override
    default Specimen specimen(Subject<? extends Adapter<?>> subject, int size) {
        List<Workload> workloads = IntStream.range(0, containers(size))
                .mapToObj(number -> workload(size, number))
                .toList();
        Workload first = workloads.get(0);
        Adapter<?> adapter = subject.adapter(first.order());
        return new Specimen(
                workloads.stream().map(workload -> workload.container(adapter)).toList(),
                List.of(
                        workloads.stream().map(Workload::keys).toList(),
                        adapter.build(first.keys().subList(0, 1))),
                (long) size * workloads.size());
    }
}
