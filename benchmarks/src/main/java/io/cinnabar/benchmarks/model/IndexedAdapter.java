package io.cinnabar.benchmarks.model;

import java.util.List;

/** A list or an array. */
public interface IndexedAdapter<L> extends Adapter<L> {
    Object get(L list, int index);

    /** Leaves the argument as it was, unless the type's group is one of mutable containers. */
    L withReplaced(L list, int index, Object element);

    @Override
    default List<Step<L>> steps(Workload workload) {
        return List.of(
                Step.query("get", (list, key, index, sink) -> sink.value(get(list, index))),
                // A new box, since writing the element that is there already costs nothing.
                Step.update(
                        "withReplaced",
                        0,
                        (list, key, index, sink) -> withReplaced(list, index, Long.MIN_VALUE + index)),
                Step.iterate(this));
    }
}
