package io.cinnabar.benchmarks.sets;

import io.cinnabar.benchmarks.model.MemberAdapter;
import io.cinnabar.benchmarks.model.Step;
import io.cinnabar.benchmarks.model.Workload;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A set type. No method changes its arguments. */
interface SetAdapter<S> extends MemberAdapter<S> {

    int size(S set);

    S union(S left, S right);

    S intersect(S left, S right);

    S difference(S left, S right);

    @Override
    default List<Step<S>> steps(Workload workload) {
        return Stream.concat(
                        MemberAdapter.super.steps(workload).stream(),
                        Stream.<Step<S>>of(
                                Step.query("size", (set, key, index, sink) -> sink.number(size(set))),
                                Step.binary("union", this, workload, this::union),
                                Step.binary("intersect", this, workload, this::intersect),
                                Step.binary("difference", this, workload, this::difference)))
                .toList();
    }

    /** For a type that is a {@code java.util.Set}. */
    interface OfJavaSet<S extends Set<Object>> extends SetAdapter<S> {
        @Override
        default boolean contains(S set, Object key) {
            return set.contains(key);
        }

        @Override
        default int size(S set) {
            return set.size();
        }
    }
}
