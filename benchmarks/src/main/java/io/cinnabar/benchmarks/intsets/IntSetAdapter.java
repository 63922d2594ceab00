package io.cinnabar.benchmarks.intsets;

import io.cinnabar.benchmarks.model.Adapter;
import java.util.List;

/** An int set type. No method changes its arguments, and none boxes unless the library must. */
interface IntSetAdapter<S> extends Adapter<S> {
    S build(int[] values);

    boolean contains(S set, int value);

    long size(S set);

    S with(S set, int value);

    S without(S set, int value);

    S union(S left, S right);

    S intersect(S left, S right);

    S difference(S left, S right);

    default S unionAll(List<S> sets) {
        return sets.stream().reduce(this::union).orElseThrow();
    }

    @Override
    default S build(List<Object> keys) {
        return build(keys.stream().mapToInt(Integer.class::cast).toArray());
    }
}
