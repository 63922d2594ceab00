package io.cinnabar.benchmarks.model;

import java.util.List;

/** A container of keys. Where a key needs a value, it is its own. No method changes its arguments. */
public interface MemberAdapter<C> extends Adapter<C> {
    boolean contains(C container, Object key);

    C with(C container, Object key);

    C without(C container, Object key);

    @Override
    default C grow(List<Object> keys) {
        return Adapter.fold(build(List.of()), keys, this::with);
    }

    @Override
    default List<Step<C>> steps(Workload workload) {
        return List.of(
                Step.query("contains", (container, key, index, sink) -> sink.flag(contains(container, key))),
                Step.update("with", 1, (container, key, index, sink) -> with(container, key)),
                Step.update("without", -1, (container, key, index, sink) -> without(container, key)),
                Step.iterate(this));
    }
}
