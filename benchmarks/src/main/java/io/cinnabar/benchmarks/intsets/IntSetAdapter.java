package io.cinnabar.benchmarks.intsets;

import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.Step;
import io.cinnabar.benchmarks.model.Workload;
import java.util.List;
import java.util.function.Supplier;

/** An int set type. No method changes its arguments, and none boxes unless the library must. */
public interface IntSetAdapter<S> extends Adapter<S> {
    S build(int[] values);

    /** Returns the building of a set, by the route that is fastest for these values. Choosing it is not timed. */
    default Supplier<S> building(int[] values, boolean ascending) {
        return () -> build(values);
    }

    boolean contains(S set, int value);

    long size(S set);

    S with(S set, int value);

    S without(S set, int value);

    S union(S left, S right);

    S intersect(S left, S right);

    S difference(S left, S right);

    default long intersectionCount(S left, S right) {
        return size(intersect(left, right));
    }

    default S unionAll(List<S> sets) {
        return sets.stream().reduce(this::union).orElseThrow();
    }

    @Override
    default S build(List<Object> keys) {
        return build(keys.stream().mapToInt(Integer.class::cast).toArray());
    }

    @Override
    default S grow(List<Object> keys) {
        return Adapter.fold(build(new int[0]), keys, (set, key) -> with(set, (Integer) key));
    }

    @Override
    default List<Step<S>> steps(Workload workload) {
        return List.of(
                Step.query("contains", (set, key, index, sink) -> sink.flag(contains(set, (Integer) key))),
                Step.update("with", 1, (set, key, index, sink) -> with(set, (Integer) key)),
                Step.update("without", -1, (set, key, index, sink) -> without(set, (Integer) key)),
                Step.iterate(this),
                Step.query("size", (set, key, index, sink) -> sink.number(size(set))),
                Step.binary("union", this, workload, this::union),
                Step.binary("intersect", this, workload, this::intersect),
                Step.binary("difference", this, workload, this::difference));
    }
}
